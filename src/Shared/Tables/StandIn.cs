using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen.Tables;

/// <summary>
/// What is drawn if a font lacks a character that number formats and word processors put into text on their own:
/// minus signs, apostrophes, hyphens and the spaces of other widths.
/// </summary>
internal static class StandIn
{
    /// <summary>No glyph and no advance.</summary>
    public const int Nothing = -1;

    /// <returns>Another character, <see cref="Nothing"/>, or the same one. A space that the font lacks is a blank.</returns>
    [MethodImpl(Inlining.ToSaveSpace)]
    public static int For(int character) =>
        character switch
        {
            0x2010 or 0x2011 or 0x2212 => '-',
            0x2019 => '\'',
            0x00A0 or (>= 0x2000 and <= 0x200A) or 0x202F or 0x205F or 0x3000 => ' ',
            _ => Invisible.Is(character) ? Nothing : character,
        };
}
