using System.Globalization;

namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>Reads the Glyph Bitmap Distribution Format. It forgives what is only untidy, and refuses what would lose dots.</summary>
internal sealed class BdfReader
{
    private readonly StringReader _text;
    private readonly CancellationToken _ct;
    private readonly BitmapFont _font = new([], []);
    private int _lineNumber;
    private string _keyword = "";
    private string _arguments = "";
    private int[]? _fontBox;
    private int? _fontAdvance;
    private int _bitsPerDot = 1;

    private BdfReader(string text, CancellationToken ct) => (_text, _ct) = (new StringReader(text), ct);

    public static BitmapFont Read(AssetFile file, CancellationToken ct) =>
        new BdfReader(file.ReadText(), ct).ReadFont();

    private BitmapFont ReadFont()
    {
        int glyphCount = 0;
        int? statedCount = null;
        while (NextLine())
        {
            switch (_keyword)
            {
                case "ENDFONT":
                    return _font;
                case "STARTCHAR":
                    ReadGlyph();
                    glyphCount++;
                    break;
                case "ENCODING" or "BBX" or "BITMAP":
                    throw Damage($"has {_keyword} outside a glyph");
                case "CHARS":
                    statedCount = int.TryParse(
                        _arguments,
                        NumberStyles.None,
                        CultureInfo.InvariantCulture,
                        out int count
                    )
                        ? count
                        : null;
                    break;
                case "FONTBOUNDINGBOX":
                    _fontBox = Numbers(4);
                    break;
                case "DWIDTH":
                    _fontAdvance = Numbers(1)[0];
                    break;
                case "SIZE":
                    _bitsPerDot = Words() is [_, _, _, ("2" or "4" or "8") and [char digit]] ? digit - '0' : 1;
                    break;
                case "FONT"
                or "FONT_ASCENT"
                or "FONT_DESCENT"
                or "PIXEL_SIZE"
                or "CHARSET_REGISTRY"
                or "CHARSET_ENCODING":
                    _font.Properties[_keyword] = _arguments.Trim('"');
                    break;
            }
        }

        // Some converters write no ENDFONT, so only a count that falls short shows a cut.
        return glyphCount >= (statedCount ?? 1)
            ? _font
            : throw new InvalidDataException($"it is cut short after {glyphCount} glyphs");
    }

    private void ReadGlyph()
    {
        (int? code, int? advance, int[]? box) = (null, _fontAdvance, _fontBox);
        while (NextGlyphLine() && _keyword != "BITMAP")
        {
            switch (_keyword)
            {
                case "ENCODING":
                    code = Numbers(1, int.MaxValue)[0];
                    break;
                case "DWIDTH":
                    advance = Numbers(1)[0];
                    break;
                case "BBX":
                    box = Numbers(4);
                    break;
            }
        }

        if (code is null || box is not [>= 0 and int width, >= 0 and int height, int left, int bottom])
        {
            throw Damage($"belongs to a glyph with no valid {(code is null ? "ENCODING" : "BBX")}");
        }

        List<string> rows = _keyword == "BITMAP" ? ReadRows() : [];
        if (width > 0 && (rows.Count < height || rows.Skip(height).Any(row => row.Any(digit => digit != '0'))))
        {
            throw Damage($"ends a glyph of {rows.Count} rows whose BBX states {height}");
        }

        if (code >= 0 && !_font.Glyphs.ContainsKey(code.Value))
        {
            _font.Glyphs[code.Value] = new BitmapGlyph(
                advance ?? Math.Max(0, left + width),
                left,
                bottom + height,
                width,
                height,
                () => GlyphInk.Paint(width, height, (x, y) => IsDark(rows[y], x))
            );
        }
    }

    private List<string> ReadRows()
    {
        var rows = new List<string>();
        while (NextGlyphLine())
        {
            string row = _keyword + string.Concat(Words());
            rows.Add(row.All(Uri.IsHexDigit) ? row : throw Damage("should be a row of hexadecimal digits"));
        }

        return rows;
    }

    /// <summary>A grey dot is dark when its highest bit is set. A short row lacks only clear dots.</summary>
    private bool IsDark(string row, int x)
    {
        int bit = x * _bitsPerDot;
        return bit / 4 < row.Length && (Uri.FromHex(row[bit / 4]) & (8 >> (bit % 4))) != 0;
    }

    private bool NextGlyphLine()
    {
        if (!NextLine())
        {
            throw new InvalidDataException("it is cut short in the middle of a glyph");
        }

        return _keyword is "STARTCHAR" or "ENDFONT"
            ? throw Damage("comes before the glyph's ENDCHAR")
            : _keyword != "ENDCHAR";
    }

    private bool NextLine()
    {
        while (_text.ReadLine()?.Trim() is { } line)
        {
            _ct.ThrowIfCancellationRequested();
            _lineNumber++;
            int end = line.TakeWhile(character => !char.IsWhiteSpace(character)).Count();
            (_keyword, _arguments) = (line.Substring(0, end).ToUpperInvariant(), line.Substring(end).Trim());
            if (_keyword is not ("" or "COMMENT" or ['#', ..]))
            {
                return true;
            }
        }

        return false;
    }

    private string[] Words() => _arguments.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private int[] Numbers(int count, int limit = short.MaxValue)
    {
        string[] words = Words();
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                    i < words.Length
                    && int.TryParse(
                        words[i],
                        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
                        CultureInfo.InvariantCulture,
                        out int value
                    )
                    && value >= -limit
                    && value <= limit
                        ? value
                        : throw Damage(
                            $"should have {(count == 1 ? "a whole number" : $"{count} whole numbers")} up to {limit} after {_keyword}"
                        )
                ),
        ];
    }

    private InvalidDataException Damage(string fault) => new($"line {_lineNumber} {fault}");
}
