using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;
using Ks0108Gen.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Ks0108Gen;

/// <summary>Looks up glyphs, kerning and compositions in a font's table; see <see cref="FontLayout"/>.</summary>
internal readonly ref struct GlyphTable
{
    /// <summary>The index of no glyph.</summary>
    public const int None = -1;

    private readonly int _rangeCount;
    private readonly int _pairCount;
    private readonly int _glyphsAt;

    public GlyphTable(ReadOnlySpan<byte> table)
    {
        Bytes = table;
        _rangeCount = UInt16At(FontLayout.RangeCountAt);
        _pairCount = UInt16At(FontLayout.PairCountAt);
        Replacement = UInt16At(FontLayout.GlyphCountAt);
        _glyphsAt = FontLayout.HeaderBytes + (_rangeCount * FontLayout.RangeBytes);
        FirstCharacter = (int)KeyAt(RangeAt(0));
        FirstRangeLength = FirstGlyphOf(1);
    }

    public ReadOnlySpan<byte> Bytes { get; }

    /// <summary>The index of the glyph that stands for a missing character.</summary>
    private int Replacement { get; }

    /// <summary>The index of the glyph that stands for a missing space.</summary>
    private int Blank => Replacement + 1;

    public bool IsKerned => _pairCount > 0;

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
        (uint)(character - FirstCharacter) < (uint)FirstRangeLength
            ? character - FirstCharacter
            : SearchWithStandIn(character);

    /// <summary>Where the first range begins. Its glyphs have the indexes from 0.</summary>
    public int FirstCharacter { get; }

    public int FirstRangeLength { get; }

    public bool Holds(int character) => Search(character) != None;

    /// <summary>The columns to add between two glyphs. The first is <see cref="None"/> at the start of a line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Kerning(int first, int second) => !IsKerned || first == None ? 0 : SearchPairs(first, second);

    /// <returns>The character that two make, or 0. The font holds it, or one that a further mark makes of it.</returns>
    [MethodImpl(Inlining.ToSaveSpace)]
    public int Compose(int first, int second)
    {
        int syllable = Hangul.Compose(first, second);
        if (syllable != 0 || Bytes[0] == FontLayout.PlainVersion || first > char.MaxValue || second > char.MaxValue)
        {
            return syllable;
        }

        int countAt = Bytes.Length - FontLayout.CompositionCountBytes;
        int count = UInt16At(countAt);
        int compositionsAt = countAt - (count * FontLayout.CompositionBytes);
        int at = Find(compositionsAt, count, FontLayout.CompositionBytes, FontLayout.Key(first, second));
        return at == None ? 0 : UInt16At(at + FontLayout.ComposedAt);
    }

    /// <returns>The glyph for a character, or <see cref="None"/>.</returns>
    public int Search(int character)
    {
        int range = LastAtOrBelow(FontLayout.HeaderBytes, _rangeCount, FontLayout.RangeBytes, (uint)character);
        if (range == None || character < 0)
        {
            return None;
        }

        int offset = character - (int)KeyAt(RangeAt(range));
        int first = FirstGlyphOf(range);
        return offset < FirstGlyphOf(range + 1) - first ? first + offset : None;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int SearchWithStandIn(int character)
    {
        int index = Search(character);
        if (index != None)
        {
            return index;
        }

        int standIn = StandIn.For(character);
        index = Search(standIn);
        if (index != None)
        {
            return index;
        }

        return standIn == ' ' ? Blank : Replacement;
    }

    private int SearchPairs(int first, int second)
    {
        int pairsAt = _glyphsAt + ((Replacement + FontLayout.ExtraGlyphs) * FontLayout.GlyphBytes);
        int at = Find(pairsAt, _pairCount, FontLayout.PairBytes, FontLayout.Key(first, second));
        return at == None ? 0 : (sbyte)Bytes[at + FontLayout.PairAdjustmentAt];
    }

    private static int RangeAt(int range) => FontLayout.HeaderBytes + (range * FontLayout.RangeBytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int UInt16At(int at) => ReadUInt16LittleEndian(Bytes.Slice(at, sizeof(ushort)));

    /// <summary>The key that a record begins with. A range's key is its first character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint KeyAt(int at) => ReadUInt32LittleEndian(Bytes.Slice(at, sizeof(uint)));

    private int FirstGlyphOf(int range) =>
        range < _rangeCount ? UInt16At(RangeAt(range) + FontLayout.RangeGlyphAt) : Replacement;

    /// <returns>Where the record with a key is in the table, or <see cref="None"/>.</returns>
    private int Find(int recordsAt, int count, int recordBytes, uint key)
    {
        int record = LastAtOrBelow(recordsAt, count, recordBytes, key);
        int at = recordsAt + (record * recordBytes);
        return record != None && KeyAt(at) == key ? at : None;
    }

    /// <summary>Searches records that begin with an ascending 32-bit key; <see cref="None"/> if all are greater.</summary>
    private int LastAtOrBelow(int recordsAt, int count, int recordBytes, uint key)
    {
        int low = 0;
        int high = count;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            if (KeyAt(recordsAt + (middle * recordBytes)) <= key)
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
