using Metrology.Water.Reporting;

namespace Metrology.Water.Cli;

/// <summary><c>--plot</c>: gathers the plots of one run of a command, and writes them as one SVG file.</summary>
internal sealed class PlotFile(string? path, Terminal terminal)
{
    private readonly List<Plot> plots = [];

    public static OutputFile NewOption() => new("--plot", "Also draw an SVG file. Several plots stand one below another.", ".svg");

    /// <summary>Adds a plot, which is made only if the file is wanted.</summary>
    public void Add(Func<Plot> plot)
    {
        if (path is not null)
        {
            plots.Add(plot());
        }
    }

    public void Write()
    {
        if (path is not null && plots.Count > 0)
        {
            Plot.Stack(plots).Write(path, terminal.Language);
        }
        else if (path is not null)
        {
            terminal.Error(LocalizedText.Format($"There is nothing to plot, so '{path}' is not written.", $"Строить нечего, поэтому файл «{path}» не записан."));
        }
    }
}
