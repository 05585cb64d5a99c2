#!/usr/bin/env bash
# Times the integrator beside SciPy and OpenMS. Needs Debian's python3-scipy and g++; peers/build-openms installs OpenMS if it is absent.
set -euo pipefail
cd "$(dirname "$0")/.."
export DOTNET_NOLOGO=1 OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
output=artifacts/benchmarks
mkdir -p "$output"

Quick=true dotnet build benchmarks/Metrology.Water.Benchmarks -c Release -o "$output/bin" -v quiet >&2

openms=("$output/openms_peaks")
if [[ ! ${openms[0]} -nt benchmarks/peers/openms_peaks.cpp ]] && ! sh benchmarks/peers/build-openms "${openms[0]}" >&2; then
  echo "OpenMS could not be built, so it is left out." >&2
  openms=()
fi

"${PYTHON:-/usr/bin/python3}" benchmarks/peers/compare.py "$output/bin/Metrology.Water.Benchmarks.dll" "${openms[@]}"
