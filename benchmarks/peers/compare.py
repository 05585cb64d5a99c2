"""Times the SDK, SciPy and OpenMS on the same simulated traces. Usage: compare.py BENCHMARKS_DLL [OPENMS_DRIVER]

The programs take turns, and each keeps its least processor time, so a busy machine changes the ratios little.
"""
import json
import math
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.signal import find_peaks, savgol_filter

STEP = 0.1
TURN_SECONDS = 0.15
# Points, rounds, and for each trace the sigma of its narrowest peak and the correlation and size of its noise.
SIZES = [(24_000, 6, [(5, 0, 10), (8, 0.5, 0.3), (12, 0.8, 0.01)]), (240_000, 4, [(8, 0.5, 0.3)]), (2_400_000, 4, [(8, 0.5, 0.3)])]
LONGEST_FOR_OPENMS = 240_000
CHECKS = Path(__file__).resolve().parents[3] / "shared" / "checks"
CHECK_SEEDS = range(12)
trapezoid = getattr(np, "trapezoid", None) or np.trapz


def scipy_areas(y):
    """A recipe whose window and widths are set for these traces."""
    smooth = savgol_filter(y, 15, 2)
    noise = 1.4826 * np.median(np.abs(y[8:] - y[:-8])) / 2**0.5
    apexes, found = find_peaks(smooth, prominence=8 * noise, width=6, wlen=301)
    areas = []
    for k, (apex, width) in enumerate(zip(apexes, found["widths"])):
        a, b = max(int(apex - 2 * width), 0), min(int(apex + 3 * width), len(y) - 1)
        base = np.linspace(smooth[a], smooth[b], b - a + 1)
        lo = apexes[k - 1] + np.argmin(smooth[apexes[k - 1]:apex]) if k and apexes[k - 1] > a - width else a
        hi = apex + np.argmin(smooth[apex:apexes[k + 1]]) if k + 1 < len(apexes) and apexes[k + 1] < b + width else b
        if (lo, hi) != (a, b):  # fused: drop lines to the lower foot
            areas.append(trapezoid(y[lo:hi + 1] - min(base[0], base[-1]), dx=STEP))
        else:
            areas.append(trapezoid(y[a:b + 1] - base, dx=STEP))
    return areas


def least_seconds(job):
    least, start = math.inf, time.perf_counter()
    while time.perf_counter() - start < TURN_SECONDS:
        before = time.thread_time()
        job()
        least = min(least, time.thread_time() - before)
    return least


def ask(sdk, *request):
    print(*request, file=sdk.stdin, flush=True)
    return json.loads(sdk.stdout.readline() or sys.exit("The SDK's side stopped."))


def openms_seconds(file, points):
    if len(sys.argv) < 3 or points > LONGEST_FOR_OPENMS:
        return math.inf
    runs = max(240_000 // points, 2)
    return float(subprocess.run([sys.argv[2], file, "31", "1", str(runs)], capture_output=True, text=True, check=True).stdout.split()[-1])


def nanoseconds_a_point(sdk, points, rounds, request, true_areas=None):
    """The least times of the SDK, SciPy and OpenMS on one trace."""
    reply = ask(sdk, *request)
    true_areas = true_areas or reply["trueAreas"]
    errors = [abs(area / true - 1) for area, true in zip(reply["areas"], true_areas)]
    if len(reply["areas"]) != len(true_areas) or np.median(errors) > 0.005:
        sys.exit(f"The SDK's areas are wrong on {reply['file']}, so its time means nothing.")
    y = np.loadtxt(reply["file"], delimiter=",", skiprows=1, usecols=1)
    turns = [(ask(sdk, *request)["seconds"], least_seconds(lambda: scipy_areas(y)), openms_seconds(reply["file"], points)) for _ in range(rounds)]
    return 1e9 * np.min(turns, axis=0) / points


def on_check_traces(sdk, folder):
    """The mean times on the isolated peaks that known_peaks.py scores, which also vary in rate and offset; None where that check is absent."""
    if not (CHECKS / "synthetic.py").exists():
        return None
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(CHECKS))
    import synthetic
    times = []
    for seed in CHECK_SEEDS:
        trace = synthetic.make("isolated", seed)
        synthetic.write_csv(trace, f"{folder}/{seed}.csv")
        times.append(nanoseconds_a_point(sdk, len(trace.signal), 2, [f"{seed}.csv"], [area for _, area, _ in trace.peaks]))
    return np.mean(times, axis=0)


def cell(value, form):
    return format(value, form) if math.isfinite(value) else "not run"


def main():
    with tempfile.TemporaryDirectory() as folder:
        with subprocess.Popen(["dotnet", sys.argv[1], "--beside-peers", folder], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as sdk:
            rows = [(points, trace, nanoseconds_a_point(sdk, points, rounds, [points, *trace])) for points, rounds, traces in SIZES for trace in traces]
            checked = on_check_traces(sdk, folder)
    print("| Points | Peak σ, points | Noise | SDK, ns a point | SciPy | OpenMS | Times SciPy | Times OpenMS |\n|--:|--:|--:|--:|--:|--:|--:|--:|")
    usual = np.mean([times for points, _, times in rows if points == 24_000], axis=0)
    labelled = [(points, f"{sigma}–{2 * sigma} | {noise}", times) for points, (sigma, _, noise), times in rows]
    means = [(24_000, "mean of the three | ", usual)] + ([] if checked is None else [(24_000, f"mean of the check's {len(CHECK_SEEDS)} | ", checked)])
    for points, label, (ours, scipy, openms) in labelled[:3] + means + labelled[3:]:
        print(f"| {points:,} | {label} | {ours:.2f} | {scipy:.1f} | {cell(openms, '.0f')} | {scipy / ours:.1f} | {cell(openms / ours, '.0f')} |".replace(",", " "))
    ours, scipy, openms = usual
    print("\nAt 24 000 points:")
    if math.isfinite(openms):
        print(f"{openms / ours:.0f} times OpenMS" + ("" if checked is None else f" ({checked[2] / checked[0]:.0f} on the check's traces)"))
    print(f"{scipy / ours:.1f} times SciPy")


if __name__ == "__main__":
    main()
