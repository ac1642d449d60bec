using System.Globalization;

namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>A BDF or PCF font at its own size or a whole multiple.</summary>
internal sealed class BitmapTypeface : ITypeface
{
    private readonly AssetFile _file;
    private readonly BitmapFont _font;
    private readonly Dictionary<int, BitmapGlyph> _glyphs = [];
    private readonly int _scale;

    public BitmapTypeface(AssetFile file, BitmapFont font, FontOptions options)
    {
        FontLimits.CheckFace(file, options.Face, faceCount: 1);
        (_file, _font) = (file, font);

        Func<int, int?> toUnicode = LegacyCharset.Find(
            Property("CHARSET_REGISTRY", field: 13),
            Property("CHARSET_ENCODING", field: 14)
        );
        foreach (int code in font.Glyphs.Keys.OrderByDescending(code => code))
        {
            if (toUnicode(code) is int codePoint)
            {
                _glyphs[codePoint] = font.Glyphs[code];
            }
        }

        (int ascent, int descent) = MeasureLine();
        int lineHeight = Math.Max(1, ascent + descent);
        int ownSize = Number("PIXEL_SIZE", field: 7) is > 0 and int stated ? stated : lineHeight;
        int size = options.Size ?? ownSize;
        if (size % ownSize != 0)
        {
            throw file.Error(
                ProblemKind.BadOption,
                $"is a bitmap font of {ownSize} px and cannot be drawn at Size = {size}. Remove Size, or give a whole multiple such as {ownSize} or {2 * ownSize}."
            );
        }

        _scale = size / ownSize;
        (Ascent, LineHeight) = (ascent * _scale, lineHeight * _scale);
    }

    public int Ascent { get; }

    public int LineHeight { get; }

    public ICollection<int> CodePoints => _glyphs.Keys;

    public IEnumerable<KerningPair> Kern(IReadOnlyList<Glyph> glyphs) => [];

    public Glyph Draw(int codePoint)
    {
        BitmapGlyph box = _glyphs[codePoint];
        if (box.Width > FontLimits.MaxReach || box.Height > FontLimits.MaxReach)
        {
            throw FontLimits.GlyphTooLarge(
                _file,
                codePoint,
                $"it is {box.Width}x{box.Height} dots, and the limit is {FontLimits.MaxSide} a side"
            );
        }

        Glyph glyph = new Glyph(codePoint, box.Advance, box.Left, box.Top, box.ReadDots()).Trim();
        FontLimits.CheckGlyph(_file, glyph, _scale);
        return glyph.Enlarge(_scale);
    }

    /// <summary>Converters often state an ascent of 0, or none; the glyphs' boxes then give the line.</summary>
    private (int Ascent, int Descent) MeasureLine()
    {
        int top = _font.Glyphs.Values.Select(glyph => glyph.Top).Append(0).Max();
        int bottom = _font.Glyphs.Values.Select(glyph => glyph.Height - glyph.Top).Append(0).Max();
        int? descent = Number("FONT_DESCENT") is int stated ? Math.Abs(stated) : null;
        return Number("FONT_ASCENT") is > 0 and int ascent
            ? (ascent, descent ?? bottom)
            : (top, Math.Max(descent ?? 0, bottom));
    }

    private int? Number(string name, int? field = null) =>
        short.TryParse(Property(name, field), NumberStyles.Integer, CultureInfo.InvariantCulture, out short value)
            ? value
            : null;

    /// <summary>A property, or else the field that repeats it in a name such as -Misc-Fixed-Medium-R-Normal--7-70-75-75-C-50-KOI8-R.</summary>
    private string Property(string name, int? field) =>
        _font.Properties.TryGetValue(name, out string? value) && value.Length > 0 ? value
        : field is int index && Property("FONT", null).Split('-') is { Length: 15 } fields ? fields[index]
        : "";
}
