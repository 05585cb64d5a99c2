namespace Metrology.Water.Reporting.Plots;

/// <summary>Calibration points with their function, above their residuals.</summary>
internal sealed class CalibrationFigure(
    LocalizedText title, LocalizedText xLabel, LocalizedText yLabel, IReadOnlyList<CalibrationPoint> points, Func<double, double> response, double width, double height)
    : Figure(title, width, height)
{
    private const int Steps = 60;

    public required LocalizedText Equation { get; init; }

    /// <summary>The 95 % confidence band of the function, where it has one.</summary>
    public Func<double, Interval>? Band { get; init; }

    protected override LocalizedText? Remark => Band is null ? null : new("shaded: 95 % confidence band", "заливка: доверительная полоса 95 %");

    protected override void DrawBody(Svg svg)
    {
        double low = points.Min(point => point.X), high = points.Max(point => point.X);

        // The function may bend at a level, so each level is a point of its line.
        double[] xs =
        [
            .. Enumerable.Range(0, Steps + 1).Select(step => (low * (Steps - step) / Steps) + (high * step / Steps))
                .Select(x => Math.Max(low, Math.Min(high, x))).Union(points.Count <= 1000 ? points.Select(point => point.X) : []).OrderBy(x => x),
        ];
        double split = Height - Panel.BottomMargin - (Height * 0.2);
        var across = Axis.Around([low > 0 && low < high / 3 ? 0 : low, high], xLabel, Width / 75, 0.04, 0.04);
        var up = Axis.Around(points.Select(point => point.Y).Concat(xs.Select(response)), yLabel, Height / 65, above: 0.14);
        var main = new Panel(Panel.LeftMargin, TopMargin, Width - RightMargin, split - 9, across, up);
        main.Draw(svg, () => DrawFunction(svg, main, xs), labelsAcross: false);

        bool falls = response(high) < response(low);
        svg.Text(new(falls ? main.Right - 7 : main.Left + 7, main.Top + 14), Svg.Fit(svg.Say(Equation), main.Right - main.Left, 10), falls ? Anchor.End : Anchor.Start, size: 10);
        DrawResiduals(svg, main with { Top = split, Bottom = Height - Panel.BottomMargin });
    }

    private void DrawFunction(Svg svg, Panel panel, double[] xs)
    {
        if (Band is { } band)
        {
            svg.Fill([xs.Select(x => panel.At(x, band(x).Upper)).Concat(Enumerable.Reverse(xs).Select(x => panel.At(x, band(x).Lower)))], Ink.Shade);
        }

        svg.Stroke([xs.Select(x => panel.At(x, response(x)))], Ink.Data, 1.1);
        svg.Dots(points.Select(point => panel.At(point.X, point.Y)), Ink.Data, Ink.Paper);
    }

    private void DrawResiduals(Svg svg, Panel place)
    {
        double[] residuals = [.. points.Select(point => point.Y - response(point.X))];

        // The rounding errors of a perfect fit are not magnified into a pattern.
        double reach = Math.Max(residuals.Max(Math.Abs), points.Max(point => Math.Abs(point.Y)) * 1e-3);
        Panel panel = place with { Up = Axis.Around([-reach, reach], new("Residual", "Остаток"), 3, 0.15, 0.15) };
        panel.Draw(svg, () =>
        {
            svg.Stroke([[new(panel.Left, panel.Y(0)), new(panel.Right, panel.Y(0))]], Ink.Data, 0.8);
            svg.Dots(points.Select((point, i) => panel.At(point.X, residuals[i])), Ink.Data, Ink.Paper, 2.2);
        });
    }
}
