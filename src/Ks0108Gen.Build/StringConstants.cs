using System.Text.RegularExpressions;

namespace Ks0108Gen.Build;

/// <summary>
/// Works out constant string expressions from C# text, before there is a compilation. It follows the project's constants
/// by their simple names, so an expression may have several values. One of them is the right one.
/// </summary>
internal sealed class StringConstants(IEnumerable<string> allSources)
{
    /// <summary>White space and comments.</summary>
    public const string Gap = @"(?>\s|//[^\n]*|/\*[\s\S]*?\*/)*";

    private const string Name = @"(?>(?:@?\w+\s*(?:\.|::)\s*)*)@?(?<name>\w+)";
    private const string Operand = $@"(?<literal>{StringLiteral.Pattern})|(?<nameof>nameof)\s*\(\s*{Name}\s*\)|{Name}";

    // These keep constants that refer to each other from growing without end.
    private const int MaxDepth = 16;
    private const int MaxValues = 64;
    private const int MaxLength = 4096;

    private static readonly Regex Declaration = new(@"\bconst\s+(?:global::)?(?:System\.)?[sS]tring\??\s");
    private static readonly Regex Declarator = new($@"\G{Gap},?{Gap}@?(?<name>\w+){Gap}=");

    // An operand of '+'. Brackets make no difference to the result, so they are skipped.
    private static readonly Regex Term = new($@"\G(?:{Gap}\()*{Gap}(?:{Operand})(?:{Gap}\))*{Gap}(?<more>\+)?");

    private readonly Lazy<ILookup<string, List<Match>>> _definitions = new(() =>
        allSources.SelectMany(DefinitionsIn).ToLookup(constant => constant.Name, constant => constant.Terms)
    );
    private readonly Dictionary<string, string[]> _values = [];

    /// <summary>The values of the expression that begins at a place in the text.</summary>
    public string[] ValuesAt(string source, int start) => Evaluate(TermsAt(source, start), depth: 0);

    private static IEnumerable<(string Name, List<Match> Terms)> DefinitionsIn(string source)
    {
        foreach (Match declaration in Declaration.Matches(source))
        {
            Match declarator = Declarator.Match(source, EndOf(declaration));
            while (declarator.Success)
            {
                List<Match> terms = TermsAt(source, EndOf(declarator));
                if (terms.Count == 0)
                {
                    break;
                }

                yield return (declarator.Groups["name"].Value, terms);
                declarator = Declarator.Match(source, EndOf(terms.Last()));
            }
        }
    }

    private static List<Match> TermsAt(string source, int start)
    {
        List<Match> terms = [];
        Match term = Term.Match(source, start);
        while (term.Success)
        {
            terms.Add(term);
            if (!term.Groups["more"].Success)
            {
                break;
            }

            term = Term.Match(source, EndOf(term));
        }

        return terms;
    }

    private static int EndOf(Match match) => match.Index + match.Length;

    /// <summary>Every way to join one value of each part.</summary>
    private static string[] Concatenate(IEnumerable<string[]> parts)
    {
        string[] joined = [""];
        foreach (string[] tails in parts)
        {
            IEnumerable<string> longer = joined.SelectMany(head => tails.Select(tail => head + tail));
            joined = [.. longer.Where(text => text.Length < MaxLength).Take(MaxValues)];
        }

        return joined;
    }

    private string[] Evaluate(List<Match> terms, int depth)
    {
        if (terms.Count == 0 || depth > MaxDepth)
        {
            return [];
        }

        return Concatenate(terms.Select(term => ValuesOfTerm(term, depth)));
    }

    private string[] ValuesOfTerm(Match term, int depth)
    {
        Group literal = term.Groups["literal"];
        if (literal.Success)
        {
            return ValuesOfLiteral(literal.Value, depth);
        }

        string name = term.Groups["name"].Value;
        return term.Groups["nameof"].Success ? [name] : ValuesOfConstant(name, depth);
    }

    private string[] ValuesOfLiteral(string literal, int depth)
    {
        List<string[]> parts = [];
        foreach ((string text, bool isExpression) in StringLiteral.Parts(literal))
        {
            parts.Add(isExpression ? Evaluate(TermsAt(text, 0), depth + 1) : [text]);
        }

        return Concatenate(parts);
    }

    private string[] ValuesOfConstant(string name, int depth)
    {
        if (_values.TryGetValue(name, out string[] known))
        {
            return known;
        }

        // One constant may be defined by another of the same simple name, which the second pass then knows.
        const int Passes = 2;
        _values[name] = [];
        for (int pass = 0; pass < Passes; pass++)
        {
            IEnumerable<string> values = _definitions.Value[name].SelectMany(terms => Evaluate(terms, depth + 1));
            _values[name] = [.. values.Distinct().Take(MaxValues)];
        }

        return _values[name];
    }
}
