using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Sets lines one below the other in a picture. No ink is cut: the picture grows above and below to hold it.</summary>
internal static class TextPicture
{
    public static DotPicture Compose(
        AssetFile font,
        ITypeface face,
        IReadOnlyList<(DrawnLine Line, LineAlignment Align)> lines,
        ShapedTextOptions options
    )
    {
        int widest = lines.Max(entry => entry.Line.Width);
        if (widest > options.Width)
        {
            throw font.Error(
                ProblemKind.BadOption,
                $"has a syllable of {widest} dots in this text, which does not fit in Width = {options.Width}. Set Width to {widest} or more, or use a smaller Size."
            );
        }

        int width = options.Width ?? widest;
        int descent = face.LineHeight - face.Ascent;
        int lineHeight = options.LineHeight ?? ((options.Ascent ?? face.Ascent) + descent);
        int ascent = options.Ascent ?? Outline.Round((double)face.Ascent * lineHeight / face.LineHeight);

        // From here on, heights are measured up from the top of the first line.
        var pieces = new List<PlacedDots>();
        for (int i = 0; i < lines.Count; i++)
        {
            (DrawnLine line, LineAlignment align) = lines[i];
            int left = Indent(align, width - line.Width) - line.Left;
            int baseline = -ascent - (i * lineHeight);
            pieces.AddRange(line.Pieces.Select(piece => piece.Move(left, baseline)));
        }

        if (pieces.Count == 0)
        {
            throw font.Error(ProblemKind.NoCharacters, "has only blank glyphs for this text. Use another font.");
        }

        var ink = new Box(
            pieces.Min(piece => piece.Left),
            pieces.Max(piece => piece.Top),
            pieces.Max(piece => piece.Right()),
            pieces.Min(piece => piece.Bottom())
        );
        Box box = ink;
        if (!options.Trim)
        {
            box = box with { Top = Math.Max(ink.Top, 0), Bottom = Math.Min(ink.Bottom, -lines.Count * lineHeight) };
        }

        if (!options.Trim || options.Width is not null)
        {
            box = box with { Left = 0, Right = width };
        }

        return Paint(font, pieces, box);
    }

    private static int Indent(LineAlignment align, int room) =>
        align switch
        {
            LineAlignment.Center => room / 2,
            LineAlignment.Right => room,
            _ => 0,
        };

    private static DotPicture Paint(AssetFile font, List<PlacedDots> pieces, Box box)
    {
        int width = box.Right - box.Left;
        int height = box.Top - box.Bottom;
        int pages = (height + 7) / 8;
        if ((long)width * pages > ImageLimits.MaxBitmapBytes)
        {
            throw font.Error(
                ProblemKind.OverLimit,
                $"would draw this text in {width}x{height} dots, which is too large: the limit is 256 KB. Use a smaller Size or Width, or split the text."
            );
        }

        var picture = new DotPicture(width, height);
        foreach (Dot dot in pieces.SelectMany(piece => piece.DarkDots()))
        {
            picture[dot.X - box.Left, box.Top - dot.Y] = true;
        }

        return picture;
    }

    private sealed record Box(int Left, int Top, int Right, int Bottom);
}
