using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Tables;

/// <summary>Tells from a font's ranges what the runtime will draw as the replacement box.</summary>
public static class Coverage
{
    public static IEnumerable<int> MissingFrom(string text, IReadOnlyList<(int First, int Last)> ranges)
    {
        for (int i = 0; i < text.Length; i++)
        {
            int character =
                char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i++)
                : char.IsSurrogate(text[i]) ? 0xFFFD
                : text[i];
            if (
                StandIn.For(character) is not (StandIn.Nothing or ' ' or '\t' or '\n' or '\r') and var standIn
                && !Holds(character)
                && !Holds(standIn)
            )
            {
                yield return character;
            }
        }

        bool Holds(int character) => ranges.Any(range => character >= range.First && character <= range.Last);
    }
}
