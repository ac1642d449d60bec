using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Tables;

/// <summary>Tells from a font's ranges what the runtime will draw as the replacement box.</summary>
public static class Coverage
{
    private const int Malformed = 0xFFFD;

    /// <returns>One character for each box, in the text's order.</returns>
    public static IEnumerable<int> MissingFrom(string text, IReadOnlyList<(int First, int Last)> ranges)
    {
        IEnumerable<int> characters = CharacterSet
            .CodePointsOf(text)
            .Select(character => CodePointKind.IsSurrogate(character) ? Malformed : character);
        return new Composer(Holds).Compose(characters).Where(character => !IsDrawn(character));

        bool IsDrawn(int character)
        {
            int standIn = StandIn.For(character);
            bool needsNoGlyph = standIn is StandIn.Nothing or ' ' or '\t' or '\n' or '\r';
            return needsNoGlyph || Invisible.IsSeparator(character) || Holds(character) || Holds(standIn);
        }

        bool Holds(int character) => ranges.Any(range => character >= range.First && character <= range.Last);
    }
}
