using System.Text;

namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>Reads two things from the 'GSUB' table: the tabular forms of figures, and the words that icon fonts turn into icons.</summary>
internal sealed class Substitutions(ByteView gsub, WorkBudget budget)
{
    private const int SingleLookup = 1;
    private const int LigatureLookup = 4;
    private const int ExtensionLookup = 7;

    private const int CoverageOffset = 2;
    private const int ListOffset = 4;

    /// <summary>Reading a ligature makes a string, so it costs more than most steps.</summary>
    private const int StepsPerLigature = 1000;
    private const int StepsPerLetter = 20;

    private readonly LayoutTable _layout = new(gsub, ExtensionLookup, budget);

    /// <summary>The glyph that the 'tnum' feature puts in place of this one, or else the same.</summary>
    public int TabularForm(int glyphId)
    {
        foreach (int lookup in _layout.LookupsOf(_layout.AllFeatures, "tnum"))
        {
            glyphId = _layout
                .Subtables(lookup, SingleLookup)
                .Select(subtable => Substitute(subtable, glyphId))
                .FirstOrDefault(substitute => substitute is not null)
                ?? glyphId;
        }

        return glyphId;
    }

    /// <summary>Each ligature under the text that is typed for it.</summary>
    /// <param name="letters">The character of each glyph that such a text may have.</param>
    public IEnumerable<GlyphName> Ligatures(IReadOnlyDictionary<int, char> letters)
    {
        foreach (
            ByteView subtable in _layout.AllLookups.SelectMany(lookup => _layout.Subtables(lookup, LigatureLookup))
        )
        {
            IEnumerable<(int First, ByteView Set)> sets = _layout
                .ReadList(subtable, ListOffset)
                .Zip(GlyphGroups.Covered(subtable.Follow(CoverageOffset)), (offset, first) =>
                    (first, subtable.Slice(offset))
                );
            foreach ((int first, ByteView set) in sets)
            {
                foreach (ByteView ligature in _layout.ReadList(set, countAt: 0).Select(offset => set.Slice(offset)))
                {
                    if (Spell(first, ligature, letters) is { } text)
                    {
                        yield return new GlyphName(text, ligature.UInt16(0));
                    }
                }
            }
        }
    }

    private static int? Substitute(ByteView subtable, int glyphId)
    {
        const int DeltaFormat = 1;
        if (GlyphGroups.CoverageIndex(subtable.Follow(CoverageOffset), glyphId) is not int index)
        {
            return null;
        }

        return subtable.UInt16(0) == DeltaFormat
            ? (ushort)(glyphId + subtable.Int16(ListOffset))
            : subtable.UInt16(ListOffset + (sizeof(ushort) * (1 + index)));
    }

    /// <summary>A ligature is its glyph, the count of its parts, and every part but the first.</summary>
    private string? Spell(int first, ByteView ligature, IReadOnlyDictionary<int, char> letters)
    {
        int count = ligature.UInt16(2);
        budget.Spend(StepsPerLigature + (StepsPerLetter * count));
        var text = new StringBuilder();
        for (int i = 0; i < count; i++)
        {
            int part = i == 0 ? first : ligature.UInt16(sizeof(ushort) * (1 + i));
            if (!letters.TryGetValue(part, out char letter))
            {
                return null;
            }

            text.Append(letter);
        }

        return text.ToString();
    }
}
