using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>One picture that stands for an asset in its documentation.</summary>
internal static class TablePreview
{
    private const int MaxColumns = 128;

    /// <summary>The bitmap, or a sheet's first cells side by side.</summary>
    public static DotPicture Of(BitmapTable table) =>
        Compose(
            table
                .Image.Frames.Take(Math.Max(MaxColumns / (table.Width + 1), 1))
                .Select((cell, index) => (cell.Dots, index * (table.Width + 1), 0))
        );

    /// <summary>A few of the font's glyphs on their baseline, letters and figures first.</summary>
    public static DotPicture Of(FontTable table)
    {
        List<(DotPicture, int, int)> parts = [];
        int pen = 0;
        foreach (
            Glyph glyph in table
                .Font.Glyphs.Where(glyph => glyph.Ink.Width > 0)
                .OrderBy(glyph =>
                    glyph.CodePoint is (>= 'A' and <= 'C') or (>= 'e' and <= 'g') or (>= '0' and <= '3') ? 0 : 1
                )
                .Take(10)
        )
        {
            parts.Add((glyph.Ink, pen + glyph.Left, -glyph.Top));
            pen += glyph.Advance;
        }

        return parts.Count == 0 ? new DotPicture(0, 0) : Compose(parts);
    }

    private static DotPicture Compose(IEnumerable<(DotPicture Dots, int X, int Y)> pieces)
    {
        (DotPicture Dots, int X, int Y)[] parts = [.. pieces];
        (int left, int top) = (parts.Min(part => part.X), parts.Min(part => part.Y));
        var whole = new DotPicture(
            parts.Max(part => part.X + part.Dots.Width) - left,
            parts.Max(part => part.Y + part.Dots.Height) - top
        );
        foreach ((DotPicture dots, int x, int y) in parts)
        {
            for (int i = 0; i < dots.Width * dots.Height; i++)
            {
                whole[x - left + (i % dots.Width), y - top + (i / dots.Width)] |= dots[i % dots.Width, i / dots.Width];
            }
        }

        return whole;
    }
}
