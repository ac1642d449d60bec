namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// Chooses between an accented letter and its parts: the whole letter if the font has it, and else the parts.
/// string.Normalize cannot serve. It does nothing in a process without ICU, so pictures would differ between machines.
/// </summary>
/// <param name="canDraw">Whether the font has a character.</param>
internal sealed class WholeLetters(Func<int, bool> canDraw)
{
    private static readonly ILookup<int, Composition> Parts = Composition
        .NeededBy(_ => true)
        .ToLookup(pair => (int)pair.Composed);

    private readonly Composer _composer = new(canDraw);

    /// <param name="text">In the order of typing.</param>
    public IEnumerable<int> Choose(IEnumerable<int> text) =>
        _composer.Compose(text).SelectMany(letter => Decompose(letter) ?? [letter]);

    /// <summary>The fewest characters of the font that make a letter, or null.</summary>
    private List<int>? Decompose(int letter)
    {
        if (canDraw(letter))
        {
            return [letter];
        }

        foreach (Composition pair in Parts[letter].Where(pair => canDraw(pair.Mark)))
        {
            if (Decompose(pair.First) is { } first)
            {
                return [.. first, pair.Mark];
            }
        }

        return null;
    }
}
