using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

internal enum MarkKind
{
    /// <summary>No combining mark, or one of a script that needs shaping. It is drawn as any other glyph.</summary>
    None,

    /// <summary>It is centred above or below its base, clear of the base and of earlier marks.</summary>
    Stacked,

    /// <summary>It touches, crosses or encloses its base, or sits to one side, so it stays where the font puts it.</summary>
    Fixed,
}

/// <summary>Places the combining marks of one base glyph, one after another.</summary>
internal struct MarkStack(GlyphRecord baseGlyph)
{
    private const int Gap = 1;

    // The rows above the baseline where the ink so far begins and ends.
    private int _top = baseGlyph.Top;
    private int _bottom = baseGlyph.Bottom;

    public static MarkKind KindOf(int character) =>
        character switch
        {
            < 0x0300 => MarkKind.None,
            0x0315 or 0x031B or 0x0321 or 0x0322 or 0x0328 or 0x0358 => MarkKind.Fixed, // Horns, hooks and the ogonek
            (>= 0x0334 and <= 0x0338) or (>= 0x035C and <= 0x0362) => MarkKind.Fixed, // Overlays and double marks
            <= 0x036F => MarkKind.Stacked, // Accents
            >= 0x0483 and <= 0x0487 => MarkKind.Stacked, // Cyrillic
            (>= 0x0591 and <= 0x05BD) or 0x05BF or 0x05C1 or 0x05C2 => MarkKind.Fixed, // Hebrew
            (>= 0x064B and <= 0x065F) or 0x0670 => MarkKind.Stacked, // Arabic
            0x0E31 or (>= 0x0E34 and <= 0x0E3A) or (>= 0x0E47 and <= 0x0E4E) => MarkKind.Fixed, // Thai
            0x0EB1 or (>= 0x0EB4 and <= 0x0EBC) or (>= 0x0EC8 and <= 0x0ECD) => MarkKind.Fixed, // Lao
            (>= 0x1AB0 and <= 0x1AFF) or (>= 0x1DC0 and <= 0x1DFF) => MarkKind.Stacked, // More accents
            0x20D0 or 0x20D1 or 0x20D6 or 0x20D7 => MarkKind.Stacked, // The arrows over vectors
            >= 0x20D2 and <= 0x20FF => MarkKind.Fixed, // Other marks for symbols
            0x3099 or 0x309A => MarkKind.Fixed, // Kana voicing
            >= 0xFE20 and <= 0xFE2F => MarkKind.Fixed, // Half marks
            _ => MarkKind.None,
        };

    /// <returns>The offset of the mark's ink from the base's pen.</returns>
    [MethodImpl(Inlining.ToSaveSpace)]
    public readonly int LeftOf(GlyphRecord mark, MarkKind kind)
    {
        // A font draws a mark either back from the pen after the base, or in a cell of its own to lay over the base's.
        bool reachesBack = mark.Left < 0;
        int designed = reachesBack ? baseGlyph.Advance + mark.Left : mark.Left;
        int centred = baseGlyph.Left + ((baseGlyph.Width - mark.Width + 1) >> 1);

        // An accent that the font puts one dot off centre leans that way on purpose.
        return kind == MarkKind.Fixed || Math.Abs(designed - centred) <= 1 ? designed : centred;
    }

    /// <summary>Adds a mark to the stack.</summary>
    /// <returns>How many rows above the baseline its ink begins.</returns>
    [MethodImpl(Inlining.ToSaveSpace)]
    public int Add(GlyphRecord mark, MarkKind kind)
    {
        if (kind == MarkKind.Fixed)
        {
            return mark.Top;
        }

        if (mark.Bottom > 0)
        {
            _top = mark.Bottom < _top ? _top + Gap + mark.Height : mark.Top;
            return _top;
        }

        int top = mark.Top <= 0 && mark.Top > _bottom ? _bottom - Gap : mark.Top;
        _bottom = Math.Min(_bottom, top - mark.Height);
        return top;
    }
}
