using Ks0108Gen.Emulator;

namespace Ks0108Gen.Tool;

/// <summary>One of several pictures that are shown together.</summary>
internal sealed record LabelledPicture(string Label, Screenshot Picture)
{
    private const int Gap = 4;
    private const int LabelRows = 10;

    /// <summary>One picture of them all, side by side under their labels.</summary>
    public static Screenshot Join(IReadOnlyList<LabelledPicture> pictures)
    {
        var columns = pictures
            .Select(item => (item.Picture, Caption: Caption(item.Label)))
            .SelectMany(item =>
                Enumerable
                    .Range(0, Math.Max(item.Picture.Width, item.Caption.Width) + Gap)
                    .Select(x => (item.Picture, item.Caption, X: x))
            )
            .ToList();
        return new Screenshot(columns.Count - Gap, LabelRows + pictures.Max(item => item.Picture.Height), (x, y) =>
            columns[x].Caption.GetPixel(columns[x].X, y) || columns[x].Picture.GetPixel(columns[x].X, y - LabelRows)
        );
    }

    private static Canvas Caption(string label)
    {
        var canvas = new Canvas(LcdFont.Default.Measure(label).Width, LcdFont.Default.LineHeight);
        canvas.DrawText(LcdFont.Default, 0, 0, label);
        return canvas;
    }
}
