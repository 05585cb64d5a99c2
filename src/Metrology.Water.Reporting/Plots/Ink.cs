namespace Metrology.Water.Reporting.Plots;

/// <summary>The colours of the plots. No meaning rests on colour alone, as reports are often printed in grey.</summary>
internal static class Ink
{
    public const string Text = "#1c2530";
    public const string Faint = "#5b6673";
    public const string Grid = "#e8ebef";
    public const string Frame = "#9aa4b0";
    public const string Data = "#17466f";
    public const string Shade = "#a9cbe8";
    public const string LightShade = "#d9e2ea";
    public const string Warning = "#b06f00";
    public const string Alarm = "#b3261e";
    public const string Paper = "#fff";
}
