namespace Metrology.Water.Chromatography.Spectra;

/// <summary>Ion chromatograms for any number of targets in one pass over the scans.</summary>
internal static class IonExtractor
{
    public static double[][] Extract(IReadOnlyList<MassSpectrum> scans, IonSelection[] targets, CancellationToken cancellationToken)
    {
        int[][] wanted = Array.ConvertAll(targets, target => target.Masses.ToArray());
        double[][] traces = Array.ConvertAll(targets, _ => new double[scans.Count]);

        // Binning a whole scan and then picking from it costs no branch for each ion, however many targets there are.
        double[] bins = new double[wanted.Length == 0 ? 0 : wanted.Max(masses => masses.Max()) + 1];
        for (int scan = 0; scan < scans.Count; scan++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Bin(scans[scan], bins);
            for (int target = 0; target < wanted.Length; target++)
            {
                double sum = 0;
                foreach (int mass in wanted[target])
                {
                    sum += bins[mass];
                }

                traces[target][scan] = sum;
            }
        }

        return traces;
    }

    private static void Bin(MassSpectrum scan, Span<double> bins)
    {
        ReadOnlySpan<double> masses = scan.Masses, intensities = scan.Intensities;
        bins.Clear();
        for (int i = 0; i < masses.Length; i++)
        {
            int mass = NominalMass.Of(masses[i]);
            if (mass >= bins.Length)
            {
                break;
            }

            bins[mass] += intensities[i];
        }
    }
}
