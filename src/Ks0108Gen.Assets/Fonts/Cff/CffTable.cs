namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>Finds the charstrings and subroutines in the 'CFF ' table, of a name-keyed or a CID-keyed font.</summary>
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
        .. Enumerable.Range(32, 95), .. Enumerable.Range(161, 15), 177, 178, 179, 180, .. Enumerable.Range(182, 8), 191, .. Enumerable.Range(193, 8),
        202, 203, 205, 206, 207, 208, 225, 227, 232, 233, 234, 235, 241, 245, 248, 249, 250, 251,
    ];

    private readonly ByteView _cff;
    private readonly WorkBudget _budget;
    private readonly Dictionary<int, int[]> _top;
    private readonly Dictionary<int, CffIndex> _localSubroutines = [];

    public CffTable(ByteView cff, WorkBudget budget)
    {
        (_cff, _budget) = (cff, budget);
        var names = new CffIndex(cff.Slice(cff.UInt8(2)));
        var fonts = new CffIndex(names.Rest);
        var strings = new CffIndex(fonts.Rest);
        GlobalSubroutines = new CffIndex(strings.Rest);
        _top = ReadDictionary(fonts[0]);
        Charstrings = new CffIndex(Part(CharstringsKey) ?? throw cff.Damage("has no glyphs"));
    }

    public CffIndex Charstrings { get; }

    public CffIndex GlobalSubroutines { get; }

    public CffIndex LocalSubroutines(int glyph)
    {
        int font = Part(FontSelectKey) is { } select ? SelectFont(select, glyph) : 0;
        if (!_localSubroutines.TryGetValue(font, out CffIndex? subroutines))
        {
            Dictionary<int, int[]> owner = Part(FontArrayKey) is { } fonts ? ReadDictionary(new CffIndex(fonts)[font]) : _top;
            _localSubroutines[font] = subroutines = Operands(owner, PrivateKey) is [int length, int start] && Operands(ReadDictionary(_cff.Slice(start, length)), SubroutinesKey) is [int offset]
                ? new CffIndex(_cff.Slice(start + offset))
                : CffIndex.Empty;
        }

        return subroutines;
    }

    /// <summary>The glyph for a code of the standard encoding, by which accented letters name their parts.</summary>
    public int StandardGlyph(int code)
    {
        int name = Array.IndexOf(StandardCodes, code) + 1;
        if (Operands(_top, CharsetKey) is not [> 2 and int offset])
        {
            return name;
        }

        ByteView charset = _cff.Slice(offset);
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

    /// <summary>Reads the forms of a whole number that dictionaries and charstrings share.</summary>
    public static int? ReadInteger(ByteView bytes, int first, ref int at) => first switch
    {
        28 => bytes.Int16((at += 2) - 2),
        >= 32 and <= 246 => first - 139,
        >= 247 and <= 250 => ((first - 247) * 256) + bytes.UInt8(at++) + 108,
        >= 251 and <= 254 => ((251 - first) * 256) - bytes.UInt8(at++) - 108,
        _ => null,
    };

    private static int[] Operands(Dictionary<int, int[]> dictionary, int key) => dictionary.TryGetValue(key, out int[]? operands) ? operands : [];

    private ByteView? Part(int key) => Operands(_top, key) is [int offset] ? _cff.Slice(offset) : null;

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

    private Dictionary<int, int[]> ReadDictionary(ByteView bytes)
    {
        _budget.Spend(20L * bytes.Length);
        var dictionary = new Dictionary<int, int[]>();
        var operands = new List<int>();
        for (int at = 0; at < bytes.Length;)
        {
            int first = bytes.UInt8(at++);
            if ((first == 29 ? bytes.Int32((at += 4) - 4) : ReadInteger(bytes, first, ref at)) is int number)
            {
                operands.Add(number);
            }
            else if (first == 30)
            {
                // A real number, which ends in the digit 15. No key that is used here takes one.
                do
                {
                    first = bytes.UInt8(at++);
                }
                while ((first & 15) != 15);
            }
            else
            {
                dictionary[first == 12 ? 0xC00 + bytes.UInt8(at++) : first] = [.. operands];
                operands.Clear();
            }
        }

        return dictionary;
    }
}
