using Ks0108Gen.Assets.Fonts.Typefaces;
using SixLabors.Fonts;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>A glyph as shaping chose and placed it. Lengths are in font units.</summary>
/// <param name="Id">The glyph.</param>
/// <param name="CodePoint">A character that led to it.</param>
/// <param name="Advance">How far the pen moves to the right after it.</param>
/// <param name="Right">How far it lies from the pen.</param>
/// <param name="Up">How far it lies above the baseline.</param>
internal readonly record struct ShapedGlyph(int Id, int CodePoint, int Advance, int Right, int Up);

/// <summary>Has SixLabors.Fonts apply a font's substitutions and positioning.</summary>
internal sealed class Shaper
{
    /// <summary>The library adds characters from the same block, such as a virama or the halves of a vowel.</summary>
    private const int BlockSize = 128;

    private const int DottedCircle = '\u25CC';

    private readonly TextOptions _options;

    /// <param name="face">The font.</param>
    /// <param name="codePoints">All that will be shaped.</param>
    /// <param name="budget">Pays for the work.</param>
    public Shaper(OutlineTypeface face, IEnumerable<int> codePoints, WorkBudget budget)
    {
        HashSet<int> blocks = [.. codePoints.Append(DottedCircle).Select(codePoint => codePoint / BlockSize)];
        Dictionary<int, int> glyphIds = face
            .CodePoints.Where(codePoint => blocks.Contains(codePoint / BlockSize))
            .ToDictionary(codePoint => codePoint, face.GlyphId);

        // Glyph 0 stands for a join control that the font lacks.
        int[] advances = [0, .. Enumerable.Range(1, face.Metrics.GlyphCount - 1).Select(face.Metrics.Advance)];
        var layoutTables = new Dictionary<string, byte[]>();
        foreach (string tag in new[] { "GDEF", "GSUB", "GPOS" })
        {
            if (face.Tables.Find(tag) is { Length: > 0 } table)
            {
                layoutTables[tag] = table.Span.ToArray();
            }
        }

        _options = ShapingFont.Load(new MeteredStream(ShapingFont.Write(glyphIds, advances, layoutTables), budget));
    }

    /// <summary>The glyphs of a run, from left to right.</summary>
    public List<ShapedGlyph> Shape(Run run)
    {
        _options.TextDirection = run.RightToLeft ? TextDirection.RightToLeft : TextDirection.LeftToRight;
        var glyphs = new List<ShapedGlyph>();
        int pen = 0;
        foreach (RecordedGlyph glyph in GlyphRecorder.Record(run.Text, _options))
        {
            // The library holds an advance as unsigned, though kerning can make it negative.
            int advance = (int)glyph.Box.Width;
            int right = (int)glyph.Box.X - pen;
            int up = ShapingFont.Baseline - (int)glyph.Box.Y;
            glyphs.Add(new ShapedGlyph(glyph.Id, glyph.CodePoint, (short)advance, right, up));
            pen += advance;
        }

        return glyphs.FindAll(glyph => glyph.Id != 0);
    }
}
