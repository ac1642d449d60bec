using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen.Tables;

/// <summary>Characters that draw nothing and take no room, even in a font that holds a picture of them.</summary>
internal static class Invisible
{
    public const int SoftHyphen = 0x00AD;

    /// <summary>Unicode's Default_Ignorable_Code_Point.</summary>
    public static bool Is(int character) =>
        character switch
        {
            SoftHyphen => true,
            0x034F => true, // Grapheme joiner
            0x061C or (>= 0x202A and <= 0x202E) => true, // Direction marks
            0x115F or 0x1160 or 0x3164 or 0xFFA0 => true, // Hangul fillers
            0x17B4 or 0x17B5 => true, // Khmer inherent vowels
            >= 0x180B and <= 0x180F => true, // Mongolian selectors
            >= 0x200B and <= 0x200F => true, // Zero-width space, joiners and direction marks
            >= 0x2060 and <= 0x206F => true, // Word joiner, invisible operators and isolates
            >= 0xFE00 and <= 0xFE0F => true, // Variation selectors
            0xFEFF => true, // Byte-order mark
            >= 0xFFF0 and <= 0xFFF8 => true, // Reserved
            (>= 0x1BCA0 and <= 0x1BCA3) or (>= 0x1D173 and <= 0x1D17A) => true, // Shorthand and music controls
            >= 0xE0000 and <= 0xE0FFF => true, // Tags and more variation selectors
            _ => false,
        };

    /// <summary>Unicode's line and paragraph separators, which end a line as '\n' does.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    public static bool IsSeparator(int character) => character is 0x2028 or 0x2029;
}
