using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Rewrites a text in the characters that a font expects, which SixLabors.Fonts does not do.</summary>
/// <param name="font">For errors.</param>
/// <param name="available">The characters that the font has.</param>
/// <param name="rules">The font's.</param>
internal sealed class Spelling(AssetFile font, ICollection<int> available, FontRules rules)
{
    /// <summary>Sinhala vowels, each followed by its parts. SixLabors.Fonts fails on the whole vowel.</summary>
    private static readonly string[] SinhalaVowels =
    [
        "\u0DDA\u0DD9\u0DCA",
        "\u0DDC\u0DD9\u0DCF",
        "\u0DDD\u0DD9\u0DCF\u0DCA",
        "\u0DDE\u0DD9\u0DDF",
    ];

    private WholeLetters? _wholeLetters;

    public bool CanDraw(int codePoint) => available.Contains(codePoint) || Characters.IsJoinControl(codePoint);

    /// <param name="run">In the order of typing.</param>
    public List<int> Spell(string run)
    {
        List<int> visible =
        [
            .. Characters
                .Of(run)
                .Where(codePoint => CodePointKind.NeedsGlyph(codePoint) || Characters.IsJoinControl(codePoint)),
        ];
        _wholeLetters ??= new WholeLetters(HasInSomeForm);
        string text = Characters.ToText(_wholeLetters.Choose(visible));
        foreach (string vowel in SinhalaVowels.Where(vowel => vowel.All(part => available.Contains(part))))
        {
            text = text.Replace(vowel[..1], vowel[1..]);
        }

        List<int> codePoints = [.. Characters.Of(SignOrder.Apply(text, available)).Select(StandInIfMissing)];
        if (rules.Substitutions is null)
        {
            RefuseConjuncts(codePoints);
        }

        return rules.JoinsLetters ? codePoints : ArabicForms.Join(codePoints, available, CannotJoin);
    }

    private bool HasInSomeForm(int codePoint) =>
        available.Contains(codePoint) || (!rules.JoinsLetters && ArabicForms.Of(codePoint).Any(available.Contains));

    private int StandInIfMissing(int codePoint)
    {
        int standIn = StandIn.For(codePoint);
        return !CanDraw(codePoint) && available.Contains(standIn) ? standIn : codePoint;
    }

    private void RefuseConjuncts(List<int> codePoints)
    {
        foreach (int codePoint in codePoints.Where(Scripts.HasConjuncts).Where(available.Contains))
        {
            if (CodePointKind.IsMark(codePoint))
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
