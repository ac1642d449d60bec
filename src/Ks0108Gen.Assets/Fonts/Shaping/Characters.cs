using System.Globalization;
using SixLabors.Fonts.Unicode;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>What kind of character a code point is. The data are those of SixLabors.Fonts, which are the same on every machine.</summary>
internal static class Characters
{
    public const char NonJoiner = '\u200C';
    public const char Joiner = '\u200D';

    public static IEnumerable<int> Of(string text) => CharacterSet.CodePointsOf(text);

    /// <summary>Each character of a text with its marks: Unicode's grapheme clusters.</summary>
    public static List<string> Clusters(string text)
    {
        var clusters = new List<string>();
        foreach (ReadOnlySpan<char> cluster in new SpanGraphemeEnumerator(text.AsSpan()))
        {
            clusters.Add(cluster.ToString());
        }

        return clusters;
    }

    public static string ToText(IEnumerable<int> codePoints) => string.Concat(codePoints.Select(char.ConvertFromUtf32));

    public static bool IsSpace(int codePoint) => CodePointKind.Category(codePoint) == UnicodeCategory.SpaceSeparator;

    public static bool IsBlank(int codePoint) => IsSpace(codePoint) || !CodePointKind.NeedsGlyph(codePoint);

    /// <summary>Whether it is drawn over, under or around the character before it.</summary>
    public static bool IsMark(int codePoint) =>
        CodePointKind.Category(codePoint) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark;

    public static bool IsJoinControl(int codePoint) => codePoint is Joiner or NonJoiner;

    /// <summary>What stands for a character in right-to-left text, as ')' does for '('. Most stand for themselves.</summary>
    public static int Mirror(int codePoint) =>
        CodePoint.TryGetBidiMirror(new CodePoint(codePoint), out CodePoint mirror) ? mirror.Value : codePoint;
}
