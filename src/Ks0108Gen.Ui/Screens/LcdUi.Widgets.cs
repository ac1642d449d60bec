namespace Ks0108Gen.Ui;

// Widgets take no keys, so they also work outside a pass. They add dark dots to the canvas, and honour its origin and clip.
public sealed partial class LcdUi
{
    /// <summary>Draws a dark bar along the top of the canvas.</summary>
    /// <param name="title">The text at the left. It ends in an ellipsis if the status leaves too little room.</param>
    /// <param name="status">A short text at the right, such as the time.</param>
    /// <returns>The part of the canvas below the bar.</returns>
    public Area TitleBar(UiText title, UiText status = default) =>
        Ui.TitleBar.Draw(_painter, title.Read(_painter.LabelBuffer), status.Read(_painter.ValueBuffer));

    /// <summary>Draws a bar that fills from the left, or from the bottom if it is higher than it is wide.</summary>
    /// <param name="area">The place of the bar's frame.</param>
    /// <param name="fraction">From 0 to 1. NaN counts as 0.</param>
    public void ProgressBar(Area area, double fraction) => Ui.ProgressBar.Draw(Canvas, area, fraction);

    /// <summary>Draws a dial that fills clockwise, as large as fits. It suits an area of 4 by 3.</summary>
    /// <param name="area">The place of the dial.</param>
    /// <param name="value">The reading. NaN leaves the dial empty.</param>
    /// <param name="min">The reading of an empty dial.</param>
    /// <param name="max">The reading of a full dial.</param>
    /// <param name="text">The text in the middle.</param>
    public void Gauge(Area area, double value, double min, double max, UiText text = default) =>
        Ui.Gauge.Draw(_painter, area, Fraction.Of(value, min, max), text.Read(_painter.LabelBuffer));

    /// <summary>Draws a line through values, on a scale that fits them. The scale's ends are written if there is room.</summary>
    /// <param name="area">The place of the chart. The values are spread over its width.</param>
    /// <param name="values">From the oldest to the newest. NaN and infinity leave a gap.</param>
    public void Chart(Area area, ReadOnlySpan<double> values) => Ui.Chart.Draw(_painter, area, values);

    /// <summary>Draws a line of text, which goes round and round if it is wider than its area.</summary>
    public void Marquee(Area area, UiText text) =>
        Ui.Marquee.Draw(_painter, area, text.Read(_painter.LabelBuffer), _pass.IsRunning ? _pass.Time : Now);
}
