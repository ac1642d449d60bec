namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Rewrites a text in the characters that a font expects, which SixLabors.Fonts does not do.</summary>
/// <param name="available">The characters that the font has.</param>
internal sealed class Spelling(ICollection<int> available)
{
    public bool CanDraw(int codePoint) => available.Contains(codePoint) || Characters.IsJoinControl(codePoint);

    /// <param name="clusters">Those of one run, in the order of typing.</param>
    public List<int> Spell(IEnumerable<string> clusters) =>
        [
            .. clusters
                .SelectMany(Characters.Of)
                .Where(codePoint => !Characters.IsInvisible(codePoint) || Characters.IsJoinControl(codePoint)),
        ];
}
