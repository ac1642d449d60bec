using System.Globalization;
using Ks0108Gen.Tables;
using SixLabors.Fonts.Unicode;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>
/// What Unicode says of a code point. The data is that of SixLabors.Fonts, because the data of .NET depends on the
/// runtime that hosts the compiler.
/// </summary>
internal static class CodePointKind
{
    public const int LastAscii = 0x7E;
    public const int LastLatin1 = 0xFF;

    /// <summary>The codes below the space, which text never draws.</summary>
    public static bool IsLowControl(int codePoint) => codePoint is >= 0 and < ' ';

    /// <summary>Codes 127 to 159, where icon fonts and fonts from DOS and Windows keep glyphs.</summary>
    public static bool IsHighControl(int codePoint) => codePoint is >= 0x7F and <= 0x9F;

    public static bool IsSurrogate(int codePoint) => codePoint is >= 0xD800 and <= 0xDFFF;

    public static bool IsPrintable(int codePoint) =>
        codePoint is >= ' ' and <= CharacterSet.LastCodePoint && !IsHighControl(codePoint) && !IsSurrogate(codePoint);

    /// <summary>False for what the runtime draws as nothing or as a line end, whether or not a font has it.</summary>
    public static bool NeedsGlyph(int codePoint) =>
        IsPrintable(codePoint) && !Invisible.Is(codePoint) && !Invisible.IsSeparator(codePoint);

    public static bool IsAssigned(int codePoint) => Category(codePoint) != UnicodeCategory.OtherNotAssigned;

    public static bool IsPrivateUse(int codePoint) => Category(codePoint) == UnicodeCategory.PrivateUse;

    public static bool IsFigure(int codePoint) => Category(codePoint) == UnicodeCategory.DecimalDigitNumber;

    public static bool IsMark(int codePoint) =>
        Category(codePoint)
            is UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.EnclosingMark;

    /// <summary>Whether a glyph without ink is right for it, as for a space.</summary>
    public static bool IsInvisible(int codePoint)
    {
        const int BlankBraille = 0x2800;
        bool isSpaceOrControl =
            Category(codePoint)
            is UnicodeCategory.SpaceSeparator
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.Surrogate;
        return isSpaceOrControl || codePoint == BlankBraille || Invisible.Is(codePoint);
    }

    public static UnicodeCategory Category(int codePoint)
    {
        if (IsSurrogate(codePoint))
        {
            return UnicodeCategory.Surrogate;
        }

        return CodePoint.IsValid(codePoint)
            ? CodePoint.GetGeneralCategory(new CodePoint(codePoint))
            : UnicodeCategory.OtherNotAssigned;
    }
}
