using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// Chooses between an accented letter and its parts: the whole letter if the font has it, and else the parts.
/// string.Normalize cannot serve. It does nothing in a process without ICU, so pictures would differ between machines.
/// </summary>
internal static class WholeLetters
{
    private static readonly List<Composition> All = Composition.NeededBy(_ => true);

    private static readonly ILookup<(int First, int Mark), int> Wholes = All.ToLookup(
        pair => ((int)pair.First, (int)pair.Mark),
        pair => (int)pair.Composed
    );

    private static readonly ILookup<int, Composition> Parts = All.ToLookup(pair => (int)pair.Composed);

    /// <param name="text">In the order of typing.</param>
    /// <param name="canDraw">Whether the font has a character.</param>
    public static List<int> Choose(IReadOnlyList<int> text, Func<int, bool> canDraw)
    {
        var chosen = new List<int>();
        int at = 0;
        while (at < text.Count)
        {
            // The way to a letter that the font has can lead through one that it lacks.
            int letter = text[at];
            int end = at + 1;
            int composed = letter;
            for (int next = end; next < text.Count && composed != 0; next++)
            {
                composed = Compose(composed, text[next]);
                if (composed != 0 && canDraw(composed))
                {
                    letter = composed;
                    end = next + 1;
                }
            }

            chosen.AddRange(Decompose(letter, canDraw) ?? [letter]);
            at = end;
        }

        return chosen;
    }

    /// <summary>0 if the two make no letter.</summary>
    private static int Compose(int first, int second) =>
        Wholes[(first, second)].DefaultIfEmpty(Hangul.Compose(first, second)).First();

    /// <summary>The fewest characters of the font that make a letter, or null.</summary>
    private static List<int>? Decompose(int letter, Func<int, bool> canDraw)
    {
        if (canDraw(letter))
        {
            return [letter];
        }

        foreach (Composition pair in Parts[letter].Where(pair => canDraw(pair.Mark)))
        {
            if (Decompose(pair.First, canDraw) is { } first)
            {
                return [.. first, pair.Mark];
            }
        }

        return null;
    }
}
