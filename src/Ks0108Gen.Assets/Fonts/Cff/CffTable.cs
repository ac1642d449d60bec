namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>Finds the charstrings, subroutines and blue zones in the 'CFF ' table, of a name-keyed or a CID-keyed font.</summary>
internal sealed class CffTable
{
    private const int CharsetKey = 15;
    private const int CharstringsKey = 17;
    private const int PrivateKey = 18;
    private const int SubroutinesKey = 19;
    private const int FontArrayKey = 0xC24;
    private const int FontSelectKey = 0xC25;
    private const int HeaderLengthField = 2;

    /// <summary>Smaller numbers stand for the predefined charsets, in which the standard names come in order.</summary>
    private const int LeastCharsetOffset = 3;

    private const int StepsPerCharsetRange = 10;
    private const int StepsPerFontRange = 2;

    /// <summary>The codes of Adobe's standard encoding, whose names are numbered from 1 in this order.</summary>
    private static readonly int[] StandardCodes =
    [
        .. Codes(32, 126),
        .. Codes(161, 175),
        .. Codes(177, 180),
        .. Codes(182, 189),
        191,
        .. Codes(193, 200),
        .. Codes(202, 203),
        .. Codes(205, 208),
        225,
        227,
        .. Codes(232, 235),
        241,
        245,
        .. Codes(248, 251),
    ];

    private readonly ByteView _cff;
    private readonly WorkBudget _budget;
    private readonly CffDictionary _top;
    private readonly Dictionary<int, Subfont> _subfonts = [];

    public CffTable(ByteView cff, WorkBudget budget)
    {
        _cff = cff;
        _budget = budget;
        var names = new CffIndex(cff.Slice(cff.UInt8(HeaderLengthField)));
        var fonts = new CffIndex(names.Rest);
        var strings = new CffIndex(fonts.Rest);
        GlobalSubroutines = new CffIndex(strings.Rest);
        _top = new CffDictionary(fonts[0], budget);
        ByteView charstrings = Part(CharstringsKey) ?? throw cff.Damage("has no glyphs");
        Charstrings = new CffIndex(charstrings);
    }

    public CffIndex Charstrings { get; }

    public CffIndex GlobalSubroutines { get; }

    public CffIndex LocalSubroutines(int glyph) => SubfontOf(glyph).Subroutines;

    public BlueZones Zones(int glyph) => SubfontOf(glyph).Zones;

    /// <summary>The glyph for a code of the standard encoding, by which accented letters name their parts.</summary>
    public int StandardGlyph(int code)
    {
        int name = Array.IndexOf(StandardCodes, code) + 1;
        double offset = _top.Number(CharsetKey) ?? 0;
        if (offset < LeastCharsetOffset)
        {
            return name;
        }

        // The charset lists ranges of names. Its format is also the size of each range's count.
        ByteView charset = _cff.Slice((int)offset);
        int countSize = Math.Min(charset.UInt8(0), sizeof(ushort));
        int glyph = 1;
        int at = 1;
        while (glyph < Charstrings.Count)
        {
            _budget.Spend(StepsPerCharsetRange);
            int firstName = charset.UInt16(at);
            int count = 1 + charset.Number(at + sizeof(ushort), countSize);
            if (name >= firstName && name < firstName + count)
            {
                return glyph + name - firstName;
            }

            glyph += count;
            at += sizeof(ushort) + countSize;
        }

        throw _cff.Damage("has an accented letter with a missing part");
    }

    private static IEnumerable<int> Codes(int first, int last) => Enumerable.Range(first, last - first + 1);

    private ByteView? Part(int key) => _top.Number(key) is double offset ? _cff.Slice((int)offset) : null;

    private Subfont SubfontOf(int glyph)
    {
        int font = Part(FontSelectKey) is { } select ? SelectFont(select, glyph) : 0;
        if (!_subfonts.TryGetValue(font, out Subfont? subfont))
        {
            subfont = ReadSubfont(font);
            _subfonts[font] = subfont;
        }

        return subfont;
    }

    private Subfont ReadSubfont(int font)
    {
        CffDictionary owner = _top;
        if (Part(FontArrayKey) is { } fonts)
        {
            owner = new CffDictionary(new CffIndex(fonts)[font], _budget);
        }

        int start = 0;
        int length = 0;
        if (owner[PrivateKey] is [double size, double offset])
        {
            start = (int)offset;
            length = (int)size;
        }

        var hints = new CffDictionary(_cff.Slice(start, length), _budget);
        double? subroutines = hints.Number(SubroutinesKey);
        return new Subfont(
            subroutines is null ? CffIndex.Empty : new CffIndex(_cff.Slice(start + (int)subroutines)),
            new BlueZones(hints)
        );
    }

    /// <summary>Format 0 has a byte for each glyph. The other has a count, and then ranges: a first glyph and a font.</summary>
    private int SelectFont(ByteView select, int glyph)
    {
        const int RangesField = 3;
        const int RangeLength = 3;
        if (select.UInt8(0) == 0)
        {
            return select.UInt8(1 + glyph);
        }

        int range = RangesField;
        while (select.UInt16(range + RangeLength) <= glyph)
        {
            _budget.Spend(StepsPerFontRange);
            range += RangeLength;
        }

        return select.UInt8(range + sizeof(ushort));
    }

    /// <summary>What a group of glyphs shares. Only a CID-keyed font has more than one.</summary>
    private sealed record Subfont(CffIndex Subroutines, BlueZones Zones);
}
