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

    /// <summary>The codes of Adobe's standard encoding, whose names are numbered from 1 in this order.</summary>
    private static readonly int[] StandardCodes =
    [
        .. Enumerable.Range(32, 95),
        .. Enumerable.Range(161, 15),
        177,
        178,
        179,
        180,
        .. Enumerable.Range(182, 8),
        191,
        .. Enumerable.Range(193, 8),
        202,
        203,
        205,
        206,
        207,
        208,
        225,
        227,
        232,
        233,
        234,
        235,
        241,
        245,
        248,
        249,
        250,
        251,
    ];

    private readonly ByteView _cff;
    private readonly WorkBudget _budget;
    private readonly CffDictionary _top;
    private readonly Dictionary<int, Subfont> _subfonts = [];

    public CffTable(ByteView cff, WorkBudget budget)
    {
        (_cff, _budget) = (cff, budget);
        var names = new CffIndex(cff.Slice(cff.UInt8(2)));
        var fonts = new CffIndex(names.Rest);
        var strings = new CffIndex(fonts.Rest);
        GlobalSubroutines = new CffIndex(strings.Rest);
        _top = new CffDictionary(fonts[0], budget);
        Charstrings = new CffIndex(Part(CharstringsKey) ?? throw cff.Damage("has no glyphs"));
    }

    public CffIndex Charstrings { get; }

    public CffIndex GlobalSubroutines { get; }

    public CffIndex LocalSubroutines(int glyph) => SubfontOf(glyph).Subroutines;

    public BlueZones Zones(int glyph) => SubfontOf(glyph).Zones;

    /// <summary>The glyph for a code of the standard encoding, by which accented letters name their parts.</summary>
    public int StandardGlyph(int code)
    {
        int name = Array.IndexOf(StandardCodes, code) + 1;
        if (_top[CharsetKey] is not [> 2 and double offset])
        {
            return name;
        }

        ByteView charset = _cff.Slice((int)offset);
        int countSize = Math.Min(charset.UInt8(0), 2);
        for (int glyph = 1, at = 1; glyph < Charstrings.Count; at += 2 + countSize)
        {
            _budget.Spend(10);
            (int first, int count) = (charset.UInt16(at), charset.Number(at + 2, countSize) + 1);
            if (name >= first && name < first + count)
            {
                return glyph + name - first;
            }

            glyph += count;
        }

        throw _cff.Damage("has an accented letter with a missing part");
    }

    private ByteView? Part(int key) => _top[key] is [double offset] ? _cff.Slice((int)offset) : null;

    private Subfont SubfontOf(int glyph)
    {
        int font = Part(FontSelectKey) is { } select ? SelectFont(select, glyph) : 0;
        if (!_subfonts.TryGetValue(font, out Subfont? subfont))
        {
            CffDictionary owner = Part(FontArrayKey) is { } fonts
                ? new CffDictionary(new CffIndex(fonts)[font], _budget)
                : _top;
            (int start, int length) = owner[PrivateKey] is [double size, double offset]
                ? ((int)offset, (int)size)
                : (0, 0);
            var hints = new CffDictionary(_cff.Slice(start, length), _budget);
            _subfonts[font] = subfont = new Subfont(
                hints[SubroutinesKey] is [double at] ? new CffIndex(_cff.Slice(start + (int)at)) : CffIndex.Empty,
                new BlueZones(hints)
            );
        }

        return subfont;
    }

    private int SelectFont(ByteView select, int glyph)
    {
        if (select.UInt8(0) == 0)
        {
            return select.UInt8(1 + glyph);
        }

        int at = 3;
        while (select.UInt16(at + 3) <= glyph)
        {
            _budget.Spend(2);
            at += 3;
        }

        return select.UInt8(at + 2);
    }

    /// <summary>What a group of glyphs shares. Only a CID-keyed font has more than one.</summary>
    private sealed record Subfont(CffIndex Subroutines, BlueZones Zones);
}
