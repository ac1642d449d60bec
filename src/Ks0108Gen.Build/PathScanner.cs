using System.Text.RegularExpressions;

namespace Ks0108Gen.Build;

/// <summary>
/// Works out the paths in asset attributes from C# text, before there is a compilation. It follows the project's string
/// constants by their simple names. Too many paths do no harm, and the generator warns of one that was missed.
/// </summary>
internal sealed class PathScanner(IEnumerable<string> allSources)
{
    private const int MaxDepth = 16;
    private const int MaxValues = 64;
    private const string Gap = @"(?>\s|//[^\n]*|/\*[\s\S]*?\*/)*";
    private const string Name = @"(?>(?:@?\w+\s*(?:\.|::)\s*)*)@?(?<name>\w+)";

    private static readonly Regex Attribute = new(
        $@"Lcd(?:Bitmap|Font|Animation)(?:Attribute)?{Gap}\({Gap}(?:path{Gap}:(?!:))?"
    );
    private static readonly Regex Declaration = new(@"\bconst\s+(?:global::)?(?:System\.)?[sS]tring\??\s");
    private static readonly Regex Declarator = new($@"\G{Gap},?{Gap}@?(?<name>\w+){Gap}=");
    private static readonly Regex Term = new(
        $@"\G(?:{Gap}\()*{Gap}(?:(?<literal>{StringLiteral.Pattern})|(?<nameof>nameof)\s*\(\s*{Name}\s*\)|{Name})(?:{Gap}\))*{Gap}(?<more>\+)?"
    );

    private readonly Lazy<ILookup<string, List<Match>>> _constants = new(() =>
        allSources.SelectMany(ConstantsIn).ToLookup(constant => constant.Name, constant => constant.Terms)
    );
    private readonly Dictionary<string, string[]> _values = [];

    public IEnumerable<string> PathsIn(string source) =>
        source.Contains("Lcd")
            ? Attribute
                .Matches(source)
                .Cast<Match>()
                .SelectMany(attribute => Evaluate(TermsAt(source, attribute.Index + attribute.Length), 0))
            : [];

    private static IEnumerable<(string Name, List<Match> Terms)> ConstantsIn(string source)
    {
        foreach (Match declaration in Declaration.Matches(source))
        {
            int at = declaration.Index + declaration.Length;
            while (
                Declarator.Match(source, at) is { Success: true } declarator
                && TermsAt(source, at + declarator.Length) is { Count: > 0 } terms
            )
            {
                yield return (declarator.Groups["name"].Value, terms);
                at = terms.Last().Index + terms.Last().Length;
            }
        }
    }

    /// <summary>The operands of a chain of '+'. Brackets make no difference to it.</summary>
    private static List<Match> TermsAt(string source, int at)
    {
        List<Match> terms = [];
        for (Match term = Term.Match(source, at); term.Success; term = Term.Match(source, term.Index + term.Length))
        {
            terms.Add(term);
            if (!term.Groups["more"].Success)
            {
                break;
            }
        }

        return terms;
    }

    private static string[] Concatenate(IEnumerable<string[]> parts) =>
        parts.Aggregate<string[], string[]>([""], (heads, tails) =>
            [
                .. heads
                    .SelectMany(head => tails.Select(tail => head + tail))
                    .Where(text => text.Length < 4096)
                    .Take(MaxValues),
            ]
        );

    private string[] Evaluate(List<Match> terms, int depth) =>
        terms.Count == 0 || depth > MaxDepth
            ? []
            : Concatenate(
                terms.Select(term =>
                    term.Groups["literal"].Success
                        ? Concatenate(
                            StringLiteral
                                .Parts(term.Groups["literal"].Value)
                                .Select(part => part.IsHole ? Evaluate(TermsAt(part.Text, 0), depth + 1) : [part.Text])
                        )
                    : term.Groups["nameof"].Success ? [term.Groups["name"].Value]
                    : ValuesOf(term.Groups["name"].Value, depth)
                )
            );

    private string[] ValuesOf(string constant, int depth)
    {
        if (!_values.TryGetValue(constant, out string[] values))
        {
            // One constant may be defined by another of the same simple name, which a second pass then knows.
            _values[constant] = [];
            for (int pass = 0; pass < 2; pass++)
            {
                values = _values[constant] = [
                    .. _constants
                        .Value[constant]
                        .SelectMany(terms => Evaluate(terms, depth + 1))
                        .Distinct()
                        .Take(MaxValues),
                ];
            }
        }

        return values;
    }
}
