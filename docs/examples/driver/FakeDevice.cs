namespace Vendor;

/// <summary>Stands in for the vendor's own library: a detector that sends a numbered packet of counts for each second.</summary>
internal sealed class FakeDevice
{
    public const int RateHertz = 20;
    public const double PicoampsPerCount = 0.001;

    private const double SigmaSeconds = 1.5;
    private static readonly (double Seconds, double Area)[] Peaks = [(45, 120), (90, 300), (140, 60)];

    private readonly Random _noise = new(1);
    private int _packets;

    public bool IsFlameLit { get; private set; }

    public void Start() => (IsFlameLit, _packets) = (true, 0);

    public void Stop() => IsFlameLit = false;

    /// <summary>The next packet. A real device would take a second over it.</summary>
    public async Task<(int Number, int[] Counts)> ReceiveAsync(CancellationToken cancellationToken)
    {
        await Task.Delay(1, cancellationToken);
        int number = _packets++;
        return (number, [.. Enumerable.Range(number * RateHertz, RateHertz).Select(point => CountAt((double)point / RateHertz))]);
    }

    private int CountAt(double seconds)
    {
        double peaks = Peaks.Sum(peak => peak.Area * Gaussian(seconds - peak.Seconds));
        return (int)Math.Round((12 + peaks) / PicoampsPerCount) + _noise.Next(-20, 21);
    }

    private static double Gaussian(double seconds) =>
        Math.Exp(-0.5 * Math.Pow(seconds / SigmaSeconds, 2)) / (SigmaSeconds * Math.Sqrt(2 * Math.PI));
}
