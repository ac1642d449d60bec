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
        List<(Screenshot Picture, Canvas Caption, int X)> columns = [];
        foreach (LabelledPicture item in pictures)
        {
            Canvas caption = Caption(item.Label);
            int width = Math.Max(item.Picture.Width, caption.Width) + Gap;
            columns.AddRange(Enumerable.Range(0, width).Select(x => (item.Picture, caption, x)));
        }

        int height = LabelRows + pictures.Max(item => item.Picture.Height);
        return new Screenshot(columns.Count - Gap, height, IsDark);

        bool IsDark(int column, int y)
        {
            (Screenshot picture, Canvas caption, int x) = columns[column];
            return caption.GetPixel(x, y) || picture.GetPixel(x, y - LabelRows);
        }
    }

    private static Canvas Caption(string label)
    {
        var canvas = new Canvas(LcdFont.Default.Measure(label).Width, LcdFont.Default.LineHeight);
        canvas.DrawText(LcdFont.Default, 0, 0, label);
        return canvas;
    }
}
