using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>Joins decomposed accents and Korean letters as the runtime does for a font.</summary>
/// <param name="holds">Whether the font has a character.</param>
internal sealed class Composer(Func<int, bool> holds)
{
    /// <summary>No character below this composes with the one before it.</summary>
    private const int FirstMark = 0x0300;

    private Dictionary<(int First, int Mark), int>? _compositions;

    /// <returns>The characters that the runtime looks up for a text.</returns>
    public IEnumerable<int> Compose(IEnumerable<int> text)
    {
        List<int> characters = [.. text];
        int index = 0;
        while (index < characters.Count)
        {
            yield return ReadComposed(characters, ref index);
        }
    }

    private int ReadComposed(List<int> characters, ref int index)
    {
        int character = characters[index];
        index++;
        int composed = character;
        for (int next = index; next < characters.Count && composed != 0; next++)
        {
            composed = ComposePair(composed, characters[next]);
            if (composed != 0 && (holds(composed) || !holds(character)))
            {
                character = composed;
                index = next + 1;
            }
        }

        return character;
    }

    /// <returns>The character that two make, or 0.</returns>
    private int ComposePair(int first, int second)
    {
        if (second < FirstMark)
        {
            return 0;
        }

        _compositions ??= Composition
            .NeededBy(holds)
            .ToDictionary(pair => ((int)pair.First, (int)pair.Mark), pair => (int)pair.Composed);
        return _compositions.TryGetValue((first, second), out int composed) ? composed : Hangul.Compose(first, second);
    }
}
