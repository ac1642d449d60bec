using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>One picture that stands for an asset in its documentation.</summary>
internal static class TablePreview
{
    private const int MaxColumns = 128;
    private const int MaxGlyphs = 10;
    private const string FirstChoice = "ABCefg0123";

    /// <summary>The bitmap, or a sheet's first cells side by side.</summary>
    public static DotPicture Of(BitmapTable table)
    {
        int pitch = table.Width + 1;
        int count = Math.Max(MaxColumns / pitch, 1);
        return Compose([
            .. table.Image.Frames.Take(count).Select((cell, index) => new Part(cell.Dots, index * pitch, 0)),
        ]);
    }

    /// <summary>A few of the font's glyphs on their baseline, letters and figures first.</summary>
    public static DotPicture Of(FontTable table)
    {
        IEnumerable<Glyph> chosen = table
            .Font.Glyphs.Where(glyph => glyph.Ink.Width > 0)
            .OrderByDescending(glyph => FirstChoice.Any(character => character == glyph.CodePoint))
            .Take(MaxGlyphs);
        List<Part> parts = [];
        int pen = 0;
        foreach (Glyph glyph in chosen)
        {
            parts.Add(new Part(glyph.Ink, pen + glyph.Left, -glyph.Top));
            pen += glyph.Advance;
        }

        return parts.Count == 0 ? new DotPicture(0, 0) : Compose(parts);
    }

    private static DotPicture Compose(List<Part> parts)
    {
        int left = parts.Min(part => part.X);
        int top = parts.Min(part => part.Y);
        int right = parts.Max(part => part.X + part.Dots.Width);
        int bottom = parts.Max(part => part.Y + part.Dots.Height);
        var whole = new DotPicture(right - left, bottom - top);
        foreach (Part part in parts)
        {
            for (int y = 0; y < part.Dots.Height; y++)
            {
                for (int x = 0; x < part.Dots.Width; x++)
                {
                    whole[part.X - left + x, part.Y - top + y] |= part.Dots[x, y];
                }
            }
        }

        return whole;
    }

    private sealed record Part(DotPicture Dots, int X, int Y);
}
