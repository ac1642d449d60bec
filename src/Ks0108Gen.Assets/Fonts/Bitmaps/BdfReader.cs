using System.Globalization;

namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>Reads the Glyph Bitmap Distribution Format. It forgives what is only untidy, and refuses what would lose dots.</summary>
internal sealed class BdfReader
{
    private const int BitsPerDigit = 4;
    private const int HighBitOfDigit = 8;

    private readonly BdfLines _lines;
    private readonly Dictionary<string, string> _properties = [];
    private readonly Dictionary<int, int> _glyphIds = [];
    private readonly List<BitmapGlyph> _glyphs = [];
    private readonly List<GlyphName> _names = [];
    private int? _statedCount;
    private Box? _fontBox;
    private int? _fontAdvance;
    private int _bitsPerDot = 1;

    private BdfReader(BdfLines lines) => _lines = lines;

    public static BitmapFont Read(AssetFile file, CancellationToken ct)
    {
        using var text = new StringReader(file.ReadText());
        return new BdfReader(new BdfLines(text, ct)).ReadFont();
    }

    private static bool HasInk(string row) => row.Any(digit => digit != '0');

    private BitmapFont ReadFont()
    {
        while (_lines.MoveNext() && _lines.Keyword != "ENDFONT")
        {
            if (_lines.Keyword == "STARTCHAR")
            {
                ReadGlyph();
            }
            else
            {
                ReadFontLine();
            }
        }

        // Some converters write no ENDFONT, so only a count that falls short shows a cut.
        if (_lines.Keyword != "ENDFONT" && _glyphs.Count < (_statedCount ?? 1))
        {
            throw new InvalidDataException($"it is cut short after {_glyphs.Count} glyphs");
        }

        return new BitmapFont(_properties, _glyphIds, glyphId => _glyphs[glyphId], _names);
    }

    private void ReadFontLine()
    {
        // A property may have the name of a keyword, as in FONTBOUNDINGBOX "9 16 0 -3".
        bool isQuoted = _lines.Arguments is ['"', ..];
        switch (_lines.Keyword)
        {
            case "FONT" or "FONT_ASCENT" or "FONT_DESCENT" or "PIXEL_SIZE" or "CHARSET_REGISTRY" or "CHARSET_ENCODING":
                _properties[_lines.Keyword] = _lines.Arguments.Trim('"');
                break;
            case not null when isQuoted:
                break;
            case "ENCODING" or "BBX" or "BITMAP":
                throw _lines.Damage($"has {_lines.Keyword} outside a glyph");
            case "CHARS":
                bool isCount = int.TryParse(
                    _lines.Arguments,
                    NumberStyles.None,
                    CultureInfo.InvariantCulture,
                    out int count
                );
                _statedCount = isCount ? count : null;
                break;
            case "FONTBOUNDINGBOX":
                _fontBox = ReadBox();
                break;
            case "DWIDTH":
                _fontAdvance = _lines.Number();
                break;
            case "SIZE":
                _bitsPerDot = _lines.Words() switch
                {
                    [_, _, _, "2"] => 2,
                    [_, _, _, "4"] => 4,
                    [_, _, _, "8"] => 8,
                    _ => 1,
                };
                break;
        }
    }

    private void ReadGlyph()
    {
        string name = _lines.Arguments;
        int? code = null;
        int? advance = _fontAdvance;
        Box? box = _fontBox;
        while (NextGlyphLine() && _lines.Keyword != "BITMAP")
        {
            switch (_lines.Keyword)
            {
                case "ENCODING":
                    code = _lines.Number(limit: int.MaxValue);
                    break;
                case "DWIDTH":
                    advance = _lines.Number();
                    break;
                case "BBX":
                    box = ReadBox();
                    break;
            }
        }

        if (code is null)
        {
            throw _lines.Damage("belongs to a glyph with no valid ENCODING");
        }

        if (box is null || box.Width < 0 || box.Height < 0)
        {
            throw _lines.Damage("belongs to a glyph with no valid BBX");
        }

        int glyphId = _glyphs.Count;
        _glyphs.Add(ReadBitmap(box, advance ?? Math.Max(0, box.Left + box.Width)));
        _names.Add(new GlyphName(name, glyphId));
        if (code >= 0 && !_glyphIds.ContainsKey(code.Value))
        {
            _glyphIds[code.Value] = glyphId;
        }
    }

    private BitmapGlyph ReadBitmap(Box box, int advance)
    {
        List<string> rows = _lines.Keyword == "BITMAP" ? ReadRows() : [];
        bool wouldLoseDots = rows.Count < box.Height || rows.Skip(box.Height).Any(HasInk);
        if (box.Width > 0 && wouldLoseDots)
        {
            throw _lines.Damage($"ends a glyph of {rows.Count} rows whose BBX states {box.Height}");
        }

        return new BitmapGlyph(advance, box.Left, box.Bottom + box.Height, box.Width, box.Height, ReadDots);

        DotPicture ReadDots() => GlyphInk.Paint(box.Width, box.Height, (x, y) => IsDark(rows[y], x));
    }

    private List<string> ReadRows()
    {
        var rows = new List<string>();
        while (NextGlyphLine())
        {
            string row = _lines.Keyword + string.Concat(_lines.Words());
            if (!row.All(Uri.IsHexDigit))
            {
                throw _lines.Damage("should be a row of hexadecimal digits");
            }

            rows.Add(row);
        }

        return rows;
    }

    private Box ReadBox()
    {
        int[] numbers = _lines.Numbers(4);
        return new Box(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    /// <summary>A grey dot is dark when its highest bit is set. A short row lacks only clear dots.</summary>
    private bool IsDark(string row, int x)
    {
        int bit = x * _bitsPerDot;
        int digit = bit / BitsPerDigit;
        int mask = HighBitOfDigit >> (bit % BitsPerDigit);
        return digit < row.Length && (Uri.FromHex(row[digit]) & mask) != 0;
    }

    /// <returns>False at the end of the glyph.</returns>
    private bool NextGlyphLine()
    {
        if (!_lines.MoveNext())
        {
            throw new InvalidDataException("it is cut short in the middle of a glyph");
        }

        if (_lines.Keyword is "STARTCHAR" or "ENDFONT")
        {
            throw _lines.Damage("comes before the glyph's ENDCHAR");
        }

        return _lines.Keyword != "ENDCHAR";
    }

    private sealed record Box(int Width, int Height, int Left, int Bottom);
}
