using System.Numerics;
using SixLabors.Fonts;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <param name="Id">The glyph.</param>
/// <param name="CodePoint">A character that led to it.</param>
/// <param name="RunStart">Where its run begins in the text.</param>
/// <param name="Box">For a glyph without an outline, this begins at its origin and is as wide as its advance.</param>
internal readonly record struct RecordedGlyph(int Id, int CodePoint, int RunStart, FontRectangle Box);

/// <summary>Lets SixLabors.Fonts lay out a text, and notes the glyphs from left to right in place of drawing them.</summary>
internal sealed class GlyphRecorder : IGlyphRenderer
{
    private readonly List<RecordedGlyph> _glyphs = [];

    public static List<RecordedGlyph> Record(string text, TextOptions options)
    {
        var recorder = new GlyphRecorder();
        TextRenderer.RenderTextTo(recorder, text, options);
        return recorder._glyphs;
    }

    public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters)
    {
        _glyphs.Add(
            new RecordedGlyph(parameters.GlyphId, parameters.CodePoint.Value, parameters.TextRun.Start, bounds)
        );
        return false;
    }

    public TextDecorations EnabledDecorations() => TextDecorations.None;

    public void BeginText(in FontRectangle bounds) { }

    public void BeginFigure() { }

    public void MoveTo(Vector2 point) { }

    public void LineTo(Vector2 point) { }

    public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) { }

    public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point) { }

    public void EndFigure() { }

    public void EndGlyph() { }

    public void EndText() { }

    public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness) { }
}
