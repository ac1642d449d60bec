using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>A character and a combining mark that Unicode also has as one character, as e and U+0301 are é.</summary>
internal readonly record struct Composition(char First, char Mark, char Composed)
{
    private static readonly Lazy<ILookup<char, Composition>> ByComposed = new(() =>
        ReadPairs().ToLookup(composition => composition.Composed)
    );

    public uint Key => FontLayout.Key(First, Mark);

    /// <summary>
    /// The compositions that lead to a font's characters. Some lead there through a character that the font lacks:
    /// e becomes ẹ before it becomes ệ.
    /// </summary>
    public static List<Composition> NeededBy(Func<int, bool> holds)
    {
        var reached = new HashSet<char>(ByComposed.Value.Select(group => group.Key).Where(letter => holds(letter)));
        var waiting = new Queue<char>(reached);
        List<Composition> needed = [];
        while (waiting.Count > 0)
        {
            foreach (Composition composition in ByComposed.Value[waiting.Dequeue()])
            {
                needed.Add(composition);
                if (reached.Add(composition.First))
                {
                    waiting.Enqueue(composition.First);
                }
            }
        }

        return needed;
    }

    private static IEnumerable<Composition> ReadPairs() =>
        CompositionPairs.All.Select(pair => new Composition(pair.First, pair.Mark, pair.Composed));
}
