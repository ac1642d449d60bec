using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>The characters that the options ask for.</summary>
internal sealed class CharacterSet
{
    public const int LastCodePoint = 0x10FFFF;

    private const int MaxListed = 20;

    private static readonly Regex RangePattern = new(
        @"^(?:[Uu]\+|0[Xx])([0-9A-Fa-f]{1,6})(?:(?:-|–|\.\.)(?:[Uu]\+|0[Xx])?([0-9A-Fa-f]{1,6}))?$",
        RegexOptions.CultureInvariant
    );

    private readonly AssetFile _file;

    /// <summary>In ascending order; null where the options leave the choice to the font.</summary>
    private readonly List<int>? _asked;

    private CharacterSet(AssetFile file, List<int>? asked) => (_file, _asked) = (file, asked);

    public static CharacterSet Parse(AssetFile file, FontOptions options)
    {
        if (options is { Characters: null, Ranges: null })
        {
            return new CharacterSet(file, null);
        }

        var asked = new List<int>();
        int next = 0;
        foreach (
            (int first, int last) in ParseCharacters(file, options.Characters ?? "")
                .Concat(ParseRanges(file, options.Ranges ?? ""))
                .OrderBy(range => range.First)
        )
        {
            for (next = Math.Max(next, first); next <= last; next++)
            {
                if (CanHaveGlyph(next))
                {
                    asked.Add(next);
                }
            }
        }

        return asked.Count > 0
            ? new CharacterSet(file, asked)
            : throw file.Error(
                ProblemKind.NoCharacters,
                "would hold no character: Characters and Ranges name nothing printable. Name some, or remove both options."
            );
    }

    /// <summary>A character as messages show it. Those that may be invisible or break the line show their number only.</summary>
    public static string Describe(int codePoint) =>
        codePoint
            is <= 0x20
                or 0xA0
                or 0xAD
                or (>= 0x2000 and <= 0x200F)
                or (>= 0x2028 and <= 0x202F)
                or (>= 0x205F and <= 0x206F)
                or (>= 0xE000 and <= 0xF8FF)
                or (>= 0xFE00 and <= 0xFE0F)
                or 0xFEFF
                or (>= 0xFFF0 and <= 0xFFFF)
                or >= 0xE0000
            ? $"U+{codePoint:X4}"
            : $"'{char.ConvertFromUtf32(codePoint)}' (U+{codePoint:X4})";

    /// <summary>The wanted characters that a font has, in ascending order.</summary>
    public List<int> Select(ICollection<int> available, List<AssetProblem> warnings)
    {
        List<int> chosen = [.. (_asked ?? Enumerable.Range(0, 256).Where(CanHaveGlyph)).Where(available.Contains)];
        if (chosen.Count == 0)
        {
            List<int> offered = [.. available.Where(CanHaveGlyph).OrderBy(codePoint => codePoint)];
            string wanted = _asked is null
                ? "no ASCII or Latin-1 character"
                : $"none of the characters asked for: {List(_asked)}";
            throw _file.Error(
                ProblemKind.NoCharacters,
                offered.Count == 0
                    ? "has no glyph for any printable character. Use another font."
                    : $"has {wanted}. Set Characters or Ranges to some that it has: {List(offered)}."
            );
        }

        if (chosen.Count > FontLimits.MaxGlyphs)
        {
            throw _file.Error(
                ProblemKind.OverLimit,
                $"would hold {chosen.Count} glyphs: the limit is 20,000. Choose fewer with Characters or Ranges."
            );
        }

        if (_asked?.FindAll(codePoint => !available.Contains(codePoint)) is [_, ..] missing)
        {
            string count = missing.Count == 1 ? "a character that was" : $"{missing.Count} characters that were";
            warnings.Add(
                _file.Problem(
                    ProblemKind.MissingCharacters,
                    $"lacks {count} asked for: {List(missing)}. Change Characters or Ranges, or use another font."
                )
            );
        }

        return chosen;
    }

    private static bool CanHaveGlyph(int codePoint) =>
        codePoint is (>= 0x20 and < 0x7F) or (>= 0xA0 and < 0xD800) or (> 0xDFFF and <= LastCodePoint);

    private static IEnumerable<(int First, int Last)> ParseCharacters(AssetFile file, string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            int codePoint = char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i++) : text[i];
            yield return codePoint is >= 0xD800 and <= 0xDFFF
                ? throw file.Error(
                    ProblemKind.BadOption,
                    $"has half of a surrogate pair (U+{codePoint:X4}) in Characters. Write the whole character."
                )
                : (codePoint, codePoint);
        }
    }

    private static IEnumerable<(int First, int Last)> ParseRanges(AssetFile file, string text)
    {
        string spaced = string.Join(" ", text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        foreach (
            string item in Regex
                .Replace(spaced, @" ?(-|–|\.\.) ?", "$1")
                .Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)
        )
        {
            Match match = RangePattern.Match(item);
            if (!match.Success)
            {
                string shown = item.Length > 40 ? item.Substring(0, 40) + "..." : item;
                throw file.Error(
                    ProblemKind.BadOption,
                    $"has '{shown}' in Ranges, which is no range. Write ranges as in \"U+0400-U+04FF, U+20AC\"."
                );
            }

            int first = Hex(match.Groups[1]);
            int last = match.Groups[2].Success ? Hex(match.Groups[2]) : first;
            yield return first <= last && last <= LastCodePoint
                ? (first, last)
                : throw file.Error(
                    ProblemKind.BadOption,
                    $"has '{item}' in Ranges, which runs backwards or beyond U+10FFFF. Write the lower end first, and stay within Unicode."
                );
        }

        static int Hex(Group digits) => int.Parse(digits.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }

    /// <summary>A bounded list, in which long runs are written as ranges.</summary>
    private static string List(List<int> codePoints)
    {
        var items = new List<string>();
        int at = 0;
        while (at < codePoints.Count && items.Count < MaxListed)
        {
            int run = 1;
            while (at + run < codePoints.Count && codePoints[at + run] == codePoints[at] + run)
            {
                run++;
            }

            run = run > 10 ? run : 1;
            items.Add(run == 1 ? Describe(codePoints[at]) : $"U+{codePoints[at]:X4}-U+{codePoints[at + run - 1]:X4}");
            at += run;
        }

        return string.Join(", ", items) + (at < codePoints.Count ? $" and {codePoints.Count - at} more" : "");
    }
}
