using System.Runtime.CompilerServices;
using Ks0108Gen.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Ks0108Gen;

/// <summary>Looks up glyphs and kerning in a font's table; see <see cref="FontLayout"/>.</summary>
internal readonly ref struct GlyphTable
{
    private readonly int _rangeCount;
    private readonly int _pairCount;
    private readonly int _glyphsAt;
    private readonly int _firstCharacter;
    private readonly int _firstRangeLength;

    public GlyphTable(ReadOnlySpan<byte> table)
    {
        Bytes = table;
        _rangeCount = ReadUInt16LittleEndian(table[FontLayout.RangeCountAt..]);
        _pairCount = ReadUInt16LittleEndian(table[FontLayout.PairCountAt..]);
        Replacement = ReadUInt16LittleEndian(table[FontLayout.GlyphCountAt..]);
        _glyphsAt = FontLayout.HeaderBytes + (_rangeCount * FontLayout.RangeBytes);
        _firstCharacter = ReadInt32LittleEndian(table[FontLayout.HeaderBytes..]);
        _firstRangeLength = FirstGlyphOf(1);
    }

    public ReadOnlySpan<byte> Bytes { get; }

    /// <summary>The index of the glyph that stands for a missing character.</summary>
    private int Replacement { get; }

    public int Ascent => Bytes[FontLayout.AscentAt];

    public int LineHeight => Bytes[FontLayout.LineHeightAt];

    public GlyphRecord this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Lanes.Read(Bytes, _glyphsAt + (index * FontLayout.GlyphBytes)));
    }

    /// <summary>The first range, which is ASCII in most fonts, needs no search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(int character) =>
        (uint)(character - _firstCharacter) < (uint)_firstRangeLength
            ? character - _firstCharacter
            : SearchWithStandIn(character);

    public bool Holds(int character) => Search(character) != Replacement;

    /// <summary>The columns to add between two glyphs. The first is -1 at the start of a line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Kerning(int first, int second) =>
        _pairCount == 0 || first < 0 ? 0 : SearchPairs(FontLayout.Key(first, second));

    private int SearchWithStandIn(int character)
    {
        int index = Search(character);
        return index != Replacement
            ? index
            : StandIn.For(character) switch
            {
                StandIn.Nothing => Replacement + 2,
                ' ' when !Holds(' ') => Replacement + 1,
                var standIn => Search(standIn),
            };
    }

    private int Search(int character)
    {
        int range = LastAtOrBelow(Bytes[FontLayout.HeaderBytes..], _rangeCount, FontLayout.RangeBytes, (uint)character);
        if (range < 0 || character < 0)
        {
            return Replacement;
        }

        int offset = character - ReadInt32LittleEndian(Range(range));
        return offset < FirstGlyphOf(range + 1) - FirstGlyphOf(range) ? FirstGlyphOf(range) + offset : Replacement;
    }

    private int SearchPairs(uint key)
    {
        ReadOnlySpan<byte> pairs = Bytes[
            (_glyphsAt + ((Replacement + FontLayout.ExtraGlyphs) * FontLayout.GlyphBytes))..
        ];
        int at = LastAtOrBelow(pairs, _pairCount, FontLayout.PairBytes, key) * FontLayout.PairBytes;
        return at >= 0 && ReadUInt32LittleEndian(pairs[at..]) == key
            ? (sbyte)pairs[at + FontLayout.PairAdjustmentAt]
            : 0;
    }

    private ReadOnlySpan<byte> Range(int range) => Bytes[(FontLayout.HeaderBytes + (range * FontLayout.RangeBytes))..];

    private int FirstGlyphOf(int range) =>
        range < _rangeCount ? ReadUInt16LittleEndian(Range(range)[FontLayout.RangeGlyphAt..]) : Replacement;

    /// <summary>Searches records that begin with an ascending 32-bit key; -1 if all are greater.</summary>
    private static int LastAtOrBelow(ReadOnlySpan<byte> records, int count, int recordBytes, uint key)
    {
        int low = 0;
        int high = count;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            if (ReadUInt32LittleEndian(records[(middle * recordBytes)..]) <= key)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low - 1;
    }
}
