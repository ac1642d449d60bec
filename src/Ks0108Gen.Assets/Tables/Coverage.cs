using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Tables;

/// <summary>Tells from a font's ranges what the runtime will draw as the replacement box.</summary>
public static class Coverage
{
    private const int Malformed = 0xFFFD;

    /// <returns>One character for each box, in the text's order.</returns>
    public static IEnumerable<int> MissingFrom(string text, IReadOnlyList<(int First, int Last)> ranges)
    {
        var font = new HeldCharacters(ranges);
        List<int> characters = [.. CharactersOf(text)];
        int index = 0;
        while (index < characters.Count)
        {
            int character = font.ReadComposed(characters, ref index);
            if (!font.Draws(character))
            {
                yield return character;
            }
        }
    }

    private static IEnumerable<int> CharactersOf(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                yield return char.ConvertToUtf32(text, i);
                i++;
            }
            else
            {
                yield return char.IsSurrogate(text[i]) ? Malformed : text[i];
            }
        }
    }

    private sealed class HeldCharacters(IReadOnlyList<(int First, int Last)> ranges)
    {
        /// <summary>No character below this composes with the one before it.</summary>
        private const int FirstMark = 0x0300;

        private Dictionary<(int First, int Mark), int>? _compositions;

        public bool Draws(int character)
        {
            int standIn = StandIn.For(character);
            bool needsNoGlyph = standIn is StandIn.Nothing or ' ' or '\t' or '\n' or '\r';
            return needsNoGlyph || Invisible.IsSeparator(character) || Holds(character) || Holds(standIn);
        }

        /// <summary>Reads the character at an index with those that it composes with, as the runtime's Clusters does.</summary>
        public int ReadComposed(List<int> characters, ref int index)
        {
            int character = characters[index];
            index++;
            int composed = character;
            for (int next = index; next < characters.Count && composed != 0; next++)
            {
                composed = Compose(composed, characters[next]);
                if (composed != 0 && (Holds(composed) || !Holds(character)))
                {
                    character = composed;
                    index = next + 1;
                }
            }

            return character;
        }

        private bool Holds(int character) => ranges.Any(range => character >= range.First && character <= range.Last);

        /// <returns>The character that two make, or 0.</returns>
        private int Compose(int first, int second)
        {
            if (second < FirstMark)
            {
                return 0;
            }

            _compositions ??= Composition
                .NeededBy(Holds)
                .ToDictionary(pair => ((int)pair.First, (int)pair.Mark), pair => (int)pair.Composed);
            return _compositions.TryGetValue((first, second), out int composed)
                ? composed
                : Hangul.Compose(first, second);
        }
    }
}
