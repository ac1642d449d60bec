using System.Text;
using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets;

/// <summary>An accented letter may be stored as one character, or as a letter and a mark. macOS often stores the second.</summary>
public static class UnicodeName
{
    // No character below this composes with the one before it.
    private const char FirstMark = '\u0300';

    private static readonly Lazy<Dictionary<(char First, char Mark), char>> Pairs = new(() =>
        CompositionPairs.All.ToDictionary(pair => (pair.First, pair.Mark), pair => pair.Composed)
    );

    /// <summary>The spelling with whole letters, as keyboards type it. Unlike string.Normalize, this works without ICU.</summary>
    public static string Composed(string name)
    {
        var composed = new StringBuilder(name.Length);
        foreach (char character in name)
        {
            char? joined = composed.Length == 0 ? null : Join(composed[composed.Length - 1], character);
            if (joined is null)
            {
                composed.Append(character);
            }
            else
            {
                composed[composed.Length - 1] = joined.Value;
            }
        }

        return composed.ToString();
    }

    private static char? Join(char first, char second)
    {
        if (second < FirstMark)
        {
            return null;
        }

        if (Pairs.Value.TryGetValue((first, second), out char letter))
        {
            return letter;
        }

        int syllable = Hangul.Compose(first, second);
        return syllable == 0 ? null : (char)syllable;
    }
}
