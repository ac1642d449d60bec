using Ks0108Gen.Assets.Fonts.Lookups;
using Ks0108Gen.Assets.Fonts.Typefaces;
using SixLabors.Fonts;
using SixLabors.Fonts.Tables.AdvancedTypographic;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>A font's layout tables, loaded into SixLabors.Fonts.</summary>
internal sealed class LibraryFont
{
    private const int MaxGlyphsPerCharacter = 32;

    /// <summary>The library has no rules for Myanmar, so these features are named to it.</summary>
    private static readonly Tag[] MyanmarFeatures =
    [
        .. "rphf pref blwf pstf pres abvs blws psts dist abvm blwm".Split(' ').Select(Tag.Parse),
    ];

    private readonly TextOptions _options;
    private readonly Watchdog _watchdog;

    /// <summary>Wrapping asks for the same words many times.</summary>
    private readonly Dictionary<Run, List<ShapedGlyph>?> _shaped = [];

    /// <param name="face">The font.</param>
    /// <param name="codePoints">Those of its characters that the library may need.</param>
    /// <param name="layoutTables">Made by <see cref="LookupCopy"/>, by their tags.</param>
    /// <param name="budget">Pays for loading.</param>
    /// <param name="watchdog">Bounds the shaping.</param>
    public LibraryFont(
        OutlineTypeface face,
        IEnumerable<int> codePoints,
        Dictionary<string, byte[]> layoutTables,
        WorkBudget budget,
        Watchdog watchdog
    )
    {
        _watchdog = watchdog;
        Dictionary<string, byte[]> tables = new(layoutTables);
        if (face.Tables.Find("GDEF") is { Length: > 0 } definitions)
        {
            tables["GDEF"] = ShapingFont.GlyphClasses(definitions);
        }

        // Glyph 0 stands for a join control that the font lacks.
        int[] advances = [0, .. Enumerable.Range(1, face.Metrics.GlyphCount - 1).Select(face.Metrics.Advance)];
        byte[] font = ShapingFont.Write(
            codePoints.ToDictionary(codePoint => codePoint, face.GlyphId),
            advances,
            tables
        );
        using var stream = new MeteredStream(font, budget);
        _options = ShapingFont.Load(stream);
    }

    /// <summary>The glyphs of a run from left to right, or null if the library fails on it.</summary>
    public List<ShapedGlyph>? Shape(Run run)
    {
        if (!_shaped.TryGetValue(run, out List<ShapedGlyph>? glyphs))
        {
            List<RecordedGlyph>? recorded = _watchdog.Run(() => Record(run));

            // The library applies a rule again to the glyphs that it has just added, up to many thousands.
            bool hasFailed = recorded is null || recorded.Count > MaxGlyphsPerCharacter * run.Text.Length;
            glyphs = hasFailed ? null : PlaceFromPen(recorded!);
            _shaped[run] = glyphs;
        }

        return glyphs;
    }

    private static List<ShapedGlyph> PlaceFromPen(List<RecordedGlyph> recorded)
    {
        var glyphs = new List<ShapedGlyph>();
        int pen = 0;
        foreach (RecordedGlyph glyph in recorded)
        {
            // The library holds an advance as unsigned, though kerning can make it negative.
            int advance = (int)glyph.Box.Width;
            int x = (int)glyph.Box.X - pen;
            int y = ShapingFont.Baseline - (int)glyph.Box.Y;
            glyphs.Add(new ShapedGlyph(glyph.Id, glyph.CodePoint, (short)advance, x, y));
            pen += advance;
        }

        return glyphs.FindAll(glyph => glyph.Id != 0);
    }

    private List<RecordedGlyph>? Record(Run run)
    {
        _options.TextDirection = run.RightToLeft ? TextDirection.RightToLeft : TextDirection.LeftToRight;
        _options.FeatureTags = Characters.Of(run.Text).Any(Scripts.IsMyanmar) ? MyanmarFeatures : [];
        try
        {
            return GlyphRecorder.Record(run.Text, _options);
        }
        catch (Exception e) when (e is NullReferenceException or IndexOutOfRangeException or ArgumentException)
        {
            // Valid fonts cause these too, as when a letter has no anchor for a mark.
            return null;
        }
    }
}
