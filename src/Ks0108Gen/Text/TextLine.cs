using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>One line of a text, as indexes into it.</summary>
internal struct TextLine
{
    public const int NoMore = -1;

    /// <summary>Its first character.</summary>
    public int Start { get; set; }

    /// <summary>The index after its last character.</summary>
    public int End { get; set; }

    /// <summary>Where the next line begins, or <see cref="NoMore"/>.</summary>
    public int Next { get; set; }

    /// <summary>How far the pen moves, unscaled, with the <see cref="Ending"/>.</summary>
    public long Width { get; set; }

    /// <summary>No ink is more rows above the baseline than this. It tells cheaply that most lines have no tall accent.</summary>
    public int Reach { get; set; }

    public LineEnding Ending { get; set; }

    /// <summary>How many rows of tall accents do not fit in the line and the headroom above it.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    public readonly long RowsAbove(in Clusters text, int scale, long headroom)
    {
        int ascent = text.Glyphs.Ascent;
        if ((Reach - ascent) * scale <= headroom)
        {
            return 0;
        }

        GlyphPainter measurer = GlyphPainter.Measuring(scale);
        measurer.Draw(text, Start, End, pen: 0, baseline: headroom + (ascent * scale), out _);
        return Math.Max(-measurer.Dots.Top, 0);
    }
}
