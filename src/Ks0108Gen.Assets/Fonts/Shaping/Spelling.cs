using SixLabors.Fonts.Unicode;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// Rewrites a text in the characters that a font expects, which SixLabors.Fonts does not do.
/// string.Normalize cannot serve: it does nothing in a process without ICU, so pictures would differ between machines.
/// </summary>
/// <param name="font">For errors.</param>
/// <param name="available">The characters that the font has.</param>
/// <param name="rules">The font's.</param>
internal sealed class Spelling(AssetFile font, ICollection<int> available, FontRules rules)
{
    /// <summary>Arabic letters with hamza or madda, each followed by its two parts. The whole letter is preferred.</summary>
    private static readonly string[] Composed =
    [
        "\u0622\u0627\u0653",
        "\u0623\u0627\u0654",
        "\u0624\u0648\u0654",
        "\u0625\u0627\u0655",
        "\u0626\u064A\u0654",
        "\u06C0\u06D5\u0654",
        "\u06C2\u06C1\u0654",
        "\u06D3\u06D2\u0654",
    ];

    /// <summary>Sinhala vowels, each followed by its parts. SixLabors.Fonts fails on the whole vowel.</summary>
    private static readonly string[] Decomposed =
    [
        "\u0DDA\u0DD9\u0DCA",
        "\u0DDC\u0DD9\u0DCF",
        "\u0DDD\u0DD9\u0DCF\u0DCA",
        "\u0DDE\u0DD9\u0DDF",
    ];

    public bool CanDraw(int codePoint) => available.Contains(codePoint) || Characters.IsJoinControl(codePoint);

    /// <param name="run">In the order of typing.</param>
    public List<int> Spell(string run)
    {
        string text = Characters.ToText(
            Characters
                .Of(run)
                .Where(codePoint => !Characters.IsInvisible(codePoint) || Characters.IsJoinControl(codePoint))
        );
        text = SignOrder.Apply(text, available);
        foreach (string entry in Composed.Concat(Decomposed))
        {
            string whole = entry[..1];
            string parts = entry[1..];
            if (available.Contains(entry[0]) && Composed.Contains(entry))
            {
                text = text.Replace(parts, whole);
            }
            else if (parts.All(part => available.Contains(part)))
            {
                text = text.Replace(whole, parts);
            }
        }

        List<int> codePoints = [.. Characters.Of(text).Select(StandIn)];
        if (rules.Substitutions is null)
        {
            RefuseConjuncts(codePoints);
        }

        return rules.JoinsLetters ? codePoints : ArabicForms.Join(codePoints, available, CannotJoin);
    }

    /// <summary>Many fonts have only the plain space and the plain hyphen.</summary>
    private int StandIn(int codePoint)
    {
        if (available.Contains(codePoint))
        {
            return codePoint;
        }

        bool isHyphen = codePoint is '\u2010' or '\u2011' or '\u2212';
        if (isHyphen && available.Contains('-'))
        {
            return '-';
        }

        return Characters.IsSpace(codePoint) ? ' ' : codePoint;
    }

    private void RefuseConjuncts(List<int> codePoints)
    {
        foreach (int codePoint in codePoints.Where(Scripts.HasConjuncts).Where(available.Contains))
        {
            if (CodePoint.IsMark(new CodePoint(codePoint)))
            {
                throw font.Error(
                    ProblemKind.UnusableFile,
                    $"has no rules for placing {CharacterSet.Describe(codePoint)}. Use an OpenType font that is made for this script, such as one of the Noto fonts."
                );
            }
        }
    }

    private AssetException CannotJoin(int letter) =>
        font.Error(
            ProblemKind.UnusableFile,
            $"has no joined forms of {CharacterSet.Describe(letter)}. Use an OpenType font that is made for this script, such as one of the Noto fonts."
        );
}
