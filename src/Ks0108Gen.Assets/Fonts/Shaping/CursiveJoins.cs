using Ks0108Gen.Assets.Fonts.Lookups;
using Ks0108Gen.Assets.Fonts.OpenType;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// Puts each letter's exit on the next letter's entry, so that words slope as in Nastaliq and Ruqaa.
/// SixLabors.Fonts moves the wrong letter, and does not look past marks.
/// </summary>
internal sealed class CursiveJoins(LookupTable positioning, WorkBudget budget)
{
    /// <summary>The lookup flag that keeps the last letter of a word on the baseline, in place of the first.</summary>
    private const int LastStaysFlag = 1;

    private const int CoverageField = 2;
    private const int CountField = 4;
    private const int EntryField = 6;
    private const int ExitField = 8;
    private const int RecordLength = 4;
    private const int StepsPerSubtable = 100;

    private readonly Subtable[] _subtables =
    [
        .. positioning
            .Features.Where(feature => feature.Tag == "curs")
            .SelectMany(feature => feature.Lookups)
            .Distinct()
            .SelectMany(lookup => positioning.Lookups.ElementAtOrDefault(lookup) ?? [])
            .Where(subtable => subtable.Kind == LookupKind.Cursive),
    ];

    /// <param name="stacks">From left to right.</param>
    /// <param name="rightToLeft">The direction of their run.</param>
    public void Apply(List<GlyphStack> stacks, bool rightToLeft)
    {
        budget.Spend((long)StepsPerSubtable * _subtables.Length * stacks.Count);
        Join?[] joins = [.. stacks.Zip(stacks.Skip(1), (left, right) => Find(left.Base, right.Base, rightToLeft))];
        for (int i = 0; i < joins.Length; i++)
        {
            if (joins[i] is not { } join)
            {
                continue;
            }

            ShapedGlyph left = stacks[i].Base;
            ShapedGlyph right = stacks[i + 1].Base;
            stacks[i] = stacks[i] with { Base = left with { Advance = left.X + join.Right - right.X } };
            if (join.LeftStays)
            {
                stacks[i + 1] = stacks[i + 1] with { Base = right with { Y = left.Y + join.Up } };
            }
        }

        for (int i = joins.Length - 1; i >= 0; i--)
        {
            if (joins[i] is { LeftStays: false } join)
            {
                stacks[i] = stacks[i] with { Base = stacks[i].Base with { Y = stacks[i + 1].Base.Y - join.Up } };
            }
        }
    }

    private Join? Find(ShapedGlyph left, ShapedGlyph right, bool rightToLeft)
    {
        foreach (Subtable subtable in _subtables)
        {
            ByteView table = positioning.Bytes.Slice(subtable.At);
            (int X, int Y)? leftAnchor = Anchor(table, left.Id, rightToLeft ? EntryField : ExitField);
            (int X, int Y)? rightAnchor = Anchor(table, right.Id, rightToLeft ? ExitField : EntryField);
            if (leftAnchor is { } from && rightAnchor is { } to)
            {
                bool lastStays = (subtable.Flags & LastStaysFlag) != 0;
                return new Join(from.X - to.X, from.Y - to.Y, LeftStays: lastStays == rightToLeft);
            }
        }

        return null;
    }

    private static (int X, int Y)? Anchor(ByteView table, int glyphId, int field)
    {
        int? index = GlyphGroups.CoverageIndex(table.Follow(CoverageField), glyphId);
        if (index is null || index >= table.UInt16(CountField))
        {
            return null;
        }

        // An anchor is a format, an x and a y.
        int anchor = table.UInt16(field + (RecordLength * index.Value));
        return anchor == 0 ? null : (table.Int16(anchor + 2), table.Int16(anchor + 4));
    }

    /// <summary>Where the right glyph's origin lies from the left one's, and which of them keeps its height.</summary>
    private sealed record Join(int Right, int Up, bool LeftStays);
}
