using System.Globalization;

namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>A BDF or PCF font at its own size or a whole multiple.</summary>
internal sealed class BitmapTypeface : ITypeface
{
    // The fields of a name such as -Misc-Fixed-Medium-R-Normal--7-70-75-75-C-50-KOI8-R.
    private const int PixelSizeField = 7;
    private const int RegistryField = 13;
    private const int EncodingField = 14;
    private const int FieldCount = 15;

    private readonly BitmapFont _font;
    private readonly Dictionary<int, int> _glyphIds = [];
    private readonly int _scale;

    public BitmapTypeface(AssetFile file, BitmapFont font, FontOptions options)
    {
        FontLimits.CheckFace(file, options.Face, faceCount: 1);
        _font = font;

        string registry = Property("CHARSET_REGISTRY") ?? NameField(RegistryField) ?? "";
        string encoding = Property("CHARSET_ENCODING") ?? NameField(EncodingField) ?? "";
        Func<int, int?>? toUnicode = LegacyCharset.Find(registry, encoding);
        HasOwnCodes = toUnicode is null;
        if (HasOwnCodes && !LegacyCharset.IsFontSpecific(registry, encoding))
        {
            UnknownCharset = $"{registry}-{encoding}".Trim('-');
        }

        MapCodes(toUnicode ?? LegacyCharset.Unchanged);

        (int ascent, int descent) = MeasureLine();
        int lineHeight = Math.Max(1, ascent + descent);
        int statedSize = Number(Property("PIXEL_SIZE") ?? NameField(PixelSizeField)) ?? 0;
        int ownSize = statedSize > 0 ? statedSize : lineHeight;
        int size = options.Size ?? ownSize;
        if (size % ownSize != 0)
        {
            throw file.Error(
                ProblemKind.BadOption,
                $"is a bitmap font of {ownSize} px and cannot be drawn at Size = {size}. Remove Size, or give a whole multiple such as {ownSize} or {2 * ownSize}."
            );
        }

        _scale = size / ownSize;
        Ascent = ascent * _scale;
        LineHeight = lineHeight * _scale;
    }

    public int Ascent { get; }

    public int LineHeight { get; }

    /// <summary>Whether the codes are of no known character set, and so were taken as code points.</summary>
    public bool HasOwnCodes { get; }

    /// <summary>The character set that the font names, if it is not known.</summary>
    public string? UnknownCharset { get; }

    public ICollection<int> CodePoints => _glyphIds.Keys;

    public int GlyphId(int codePoint) => _glyphIds[codePoint];

    public Glyph DrawGlyph(int glyphId, int codePoint) => _font.ReadGlyph(glyphId).Draw(codePoint, _scale);

    public IEnumerable<KerningPair> Kern(IReadOnlyList<Glyph> glyphs) => [];

    private static int? Number(string? text) =>
        short.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out short value) ? value : null;

    /// <summary>Of two codes for one character the lower wins, unless it is among the pictures that DOS has for control codes.</summary>
    private void MapCodes(Func<int, int?> toUnicode)
    {
        foreach (int code in _font.GlyphIds.Keys.OrderBy(CodePointKind.IsLowControl).ThenBy(code => code))
        {
            if (toUnicode(code) is int codePoint && !_glyphIds.ContainsKey(codePoint))
            {
                _glyphIds[codePoint] = _font.GlyphIds[code];
            }
        }
    }

    /// <summary>Converters often state an ascent of 0, or none; the glyphs' boxes then give the line.</summary>
    private (int Ascent, int Descent) MeasureLine()
    {
        int top = 0;
        int bottom = 0;
        foreach (BitmapGlyph glyph in _font.GlyphIds.Values.Select(_font.ReadGlyph))
        {
            top = Math.Max(top, glyph.Top);
            bottom = Math.Max(bottom, glyph.Height - glyph.Top);
        }

        int ascent = Number(Property("FONT_ASCENT")) ?? 0;
        int descent = Math.Abs(Number(Property("FONT_DESCENT")) ?? bottom);
        return ascent > 0 ? (ascent, descent) : (top, Math.Max(descent, bottom));
    }

    private string? Property(string name) =>
        _font.Properties.TryGetValue(name, out string? value) && value.Length > 0 ? value : null;

    private string? NameField(int field)
    {
        string[] fields = (Property("FONT") ?? "").Split('-');
        return fields.Length == FieldCount ? fields[field] : null;
    }
}
