using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>The code points that Characters and Ranges ask for, and how messages show code points.</summary>
internal sealed class CharacterSet
{
    public const int LastCodePoint = 0x10FFFF;

    private const int MaxListed = 20;
    private const int MaxRunSpelledOut = 10;

    /// <summary>A longer range in the private use area is taken to mean "all the icons here", so its gaps are no loss.</summary>
    private const int MaxRangeOfChosenIcons = 16;

    private static readonly Regex RangePattern = new(
        @"^(?:[Uu]\+|0[Xx])([0-9A-Fa-f]{1,6})(?:(?:-|–|\.\.)(?:[Uu]\+|0[Xx])?([0-9A-Fa-f]{1,6}))?$",
        RegexOptions.CultureInvariant
    );

    /// <summary>Those of Characters, as they were written.</summary>
    private readonly List<int> _typed;

    // These are in ascending order.
    private readonly List<int> _inRanges;
    private readonly List<int> _codePoints;

    /// <summary>Those that were named alone or in a short range.</summary>
    private readonly List<int> _singledOut;

    private CharacterSet(List<int> typed, List<(int First, int Last)> ranges)
    {
        // A letter and an accent that were typed apart also ask for the whole letter.
        IEnumerable<int> composed = new Composer(holds: _ => true).Compose(typed);
        List<(int First, int Last)> all =
        [
            .. typed.Concat(composed).Select(codePoint => (codePoint, codePoint)),
            .. ranges,
        ];
        _typed = typed;
        _inRanges = Expand(ranges);
        _codePoints = Expand(all);
        _singledOut = Expand(all.Where(range => range.Last - range.First < MaxRangeOfChosenIcons));
    }

    /// <summary>Control codes included, in ascending order.</summary>
    public IReadOnlyList<int> CodePoints => _codePoints;

    public static CharacterSet Parse(AssetFile file, FontOptions options) =>
        new([.. ParseCharacters(file, options.Characters ?? "")], [.. ParseRanges(file, options.Ranges ?? "")]);

    /// <summary>Reads one code point written as in Ranges, or gives null.</summary>
    public static int? ParseCodePoint(string text)
    {
        Match match = RangePattern.Match(text);
        return match.Success && !match.Groups[2].Success ? Hex(match.Groups[1]) : null;
    }

    /// <summary>Half of a surrogate pair is given as it is.</summary>
    public static IEnumerable<int> CodePointsOf(string text)
    {
        int at = 0;
        while (at < text.Length)
        {
            bool isPair = char.IsSurrogatePair(text, at);
            yield return isPair ? char.ConvertToUtf32(text, at) : text[at];
            at += isPair ? 2 : 1;
        }
    }

    /// <summary>A character as messages show it. Those that may be invisible or break the line show their number only.</summary>
    public static string Describe(int codePoint)
    {
        bool showsWell =
            CodePointKind.IsAssigned(codePoint)
            && !CodePointKind.IsInvisible(codePoint)
            && !CodePointKind.IsPrivateUse(codePoint);
        return showsWell ? $"'{char.ConvertFromUtf32(codePoint)}' (U+{codePoint:X4})" : $"U+{codePoint:X4}";
    }

    /// <summary>A bounded list of ascending code points, in which long runs are written as ranges.</summary>
    public static string List(IReadOnlyList<int> codePoints)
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

            if (run > MaxRunSpelledOut)
            {
                items.Add($"U+{codePoints[at]:X4}-U+{codePoints[at + run - 1]:X4}");
                at += run;
            }
            else
            {
                items.Add(Describe(codePoints[at]));
                at++;
            }
        }

        return string.Join(", ", items) + (at < codePoints.Count ? $" and {codePoints.Count - at} more" : "");
    }

    public bool Contains(int codePoint) => _codePoints.BinarySearch(codePoint) >= 0;

    /// <summary>Whether the user should hear if no font has this code point.</summary>
    public bool Expects(int codePoint)
    {
        List<int> asked = CodePointKind.IsPrivateUse(codePoint) ? _singledOut : _codePoints;
        return CodePointKind.NeedsGlyph(codePoint)
            && CodePointKind.IsAssigned(codePoint)
            && asked.BinarySearch(codePoint) >= 0;
    }

    /// <summary>The expected code points that a table lacks, in ascending order.</summary>
    public List<int> MissingFrom(Func<int, bool> holds)
    {
        IEnumerable<int> needed = new Composer(holds).Compose(_typed).Concat(_inRanges);
        return
        [
            .. needed
                .Where(codePoint => Expects(codePoint) && !holds(codePoint))
                .Distinct()
                .OrderBy(codePoint => codePoint),
        ];
    }

    private static List<int> Expand(IEnumerable<(int First, int Last)> ranges)
    {
        var codePoints = new List<int>();
        int next = 0;
        foreach ((int first, int last) in ranges.OrderBy(range => range.First))
        {
            for (next = Math.Max(next, first); next <= last; next++)
            {
                codePoints.Add(next);
            }
        }

        return codePoints;
    }

    /// <summary>Tabs and line ends only lay the option out.</summary>
    private static IEnumerable<int> ParseCharacters(AssetFile file, string text)
    {
        foreach (int codePoint in CodePointsOf(text).Where(codePoint => codePoint is not ('\t' or '\n' or '\r')))
        {
            if (CodePointKind.IsSurrogate(codePoint))
            {
                throw file.Error(
                    ProblemKind.BadOption,
                    $"has half of a surrogate pair (U+{codePoint:X4}) in Characters. Write the whole character."
                );
            }

            yield return codePoint;
        }
    }

    private static IEnumerable<(int First, int Last)> ParseRanges(AssetFile file, string text)
    {
        string singleSpaced = string.Join(" ", text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        string tightDashes = Regex.Replace(singleSpaced, @" ?(-|–|\.\.) ?", "$1");
        return tightDashes
            .Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(item => ParseRange(file, item));
    }

    private static (int First, int Last) ParseRange(AssetFile file, string item)
    {
        Match match = RangePattern.Match(item);
        if (!match.Success)
        {
            throw file.Error(
                ProblemKind.BadOption,
                $"has {Quotation.Of(item)} in Ranges, which is no range. Write ranges as in \"U+0400-U+04FF, U+20AC\"."
            );
        }

        int first = Hex(match.Groups[1]);
        int last = match.Groups[2].Success ? Hex(match.Groups[2]) : first;
        if (first > last || last > LastCodePoint)
        {
            throw file.Error(
                ProblemKind.BadOption,
                $"has '{item}' in Ranges, which runs backwards or beyond U+10FFFF. Write the lower end first, and stay within Unicode."
            );
        }

        return (first, last);
    }

    private static int Hex(Group digits) =>
        int.Parse(digits.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
}
