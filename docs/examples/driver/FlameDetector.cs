using System.Runtime.CompilerServices;
using Metrology.Water.Chromatography;
using Metrology.Water.Hardware;

namespace Vendor;

/// <summary>The driver only talks to its device. An <see cref="Acquisition"/> keeps the state, and notices gaps and silence.</summary>
internal sealed class FlameDetector(FakeDevice device) : ISignalDetector
{
    public const string Unit = "pA";

    public DetectorCapabilities Capabilities { get; } = new("Example FID", DetectorKind.FlameIonization)
    {
        Ranges = [new(RunSetting.RateHertz, FakeDevice.RateHertz, FakeDevice.RateHertz)],
    };

    public async IAsyncEnumerable<SignalBlock> ReadAsync(RunProgramme programme, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        device.Start();
        try
        {
            // The acquisition stops asking once a block reaches the programme's duration.
            while (device.IsFlameLit)
            {
                (int number, int[] counts) = await device.ReceiveAsync(cancellationToken);
                double[] signal = [.. counts.Select(count => count * FakeDevice.PicoampsPerCount)];

                // Counting from the device's own packet number is what lets a lost packet show.
                int firstPoint = number * counts.Length;
                const double Interval = 1.0 / FakeDevice.RateHertz;
                yield return new SignalBlock(firstPoint, Chromatogram.Uniform(signal, Interval, startSeconds: firstPoint * Interval, Unit));
            }

            throw new DetectorException(FaultKind.Instrument, "The flame went out.");
        }
        finally
        {
            device.Stop();
        }
    }
}
