using System.Globalization;
using System.Numerics;
using Ks0108Gen.Assets.Outlines;
using SixLabors.Fonts;

namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>Has SixLabors.Fonts draw a PostScript glyph, and records the outline in font units.</summary>
internal sealed class CharstringPen : IGlyphRenderer
{
    private readonly List<(Vector2 Position, PointKind Kind)> _points = [];
    private readonly List<int> _ends = [];
    private Vector2 _offset;
    private Vector2? _origin;

    private int ContourStart => _ends.Count == 0 ? 0 : _ends[^1] + 1;

    public static Outline Draw(CffTable cff, int glyph, int advance, WorkBudget budget)
    {
        var pen = new CharstringPen();
        foreach ((byte[] path, double x, double y) in PlainCharstring.Parts(cff, glyph, budget))
        {
            budget.Spend(10_000 + (20 * path.Length));
            (pen._origin, pen._offset) = (null, new Vector2((float)x, (float)y));
            Font font = new FontCollection()
                .Add(new MemoryStream(OneGlyphFont.Write(path)), CultureInfo.InvariantCulture)
                .CreateFont(OneGlyphFont.UnitsPerEm);
            TextRenderer.RenderTextTo(pen, "A", new TextOptions(font) { Dpi = 72, HintingMode = HintingMode.None });
        }

        return new Outline(
            [.. pen._points.Select(point => (double)point.Position.X)],
            [.. pen._points.Select(point => (double)point.Position.Y)],
            [.. pen._points.Select(point => point.Kind)],
            [.. pen._ends],
            advance
        );
    }

    public void MoveTo(Vector2 point)
    {
        // The font's first move is to (0, 0), which shows where the layout put the baseline.
        _origin ??= point;
        Add(point, PointKind.OnCurve);
    }

    public void LineTo(Vector2 point) => Add(point, PointKind.OnCurve);

    public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) =>
        throw new NotSupportedException("Charstrings have no quadratic curves.");

    public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point)
    {
        Add(secondControlPoint, PointKind.CubicControl);
        Add(thirdControlPoint, PointKind.CubicControl);
        Add(point, PointKind.OnCurve);
    }

    public void EndFigure()
    {
        // A contour closes by itself, so a return to its start is dropped, and with it a lone move.
        if (_points.Count > ContourStart && _points[^1] == _points[ContourStart])
        {
            _points.RemoveAt(_points.Count - 1);
        }

        if (_points.Count > ContourStart)
        {
            _ends.Add(_points.Count - 1);
        }
    }

    public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters) => true;

    public TextDecorations EnabledDecorations() => TextDecorations.None;

    public void BeginText(in FontRectangle bounds) { }

    public void BeginFigure() { }

    public void EndGlyph() { }

    public void EndText() { }

    public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness) { }

    private void Add(Vector2 point, PointKind kind) =>
        _points.Add((((point - _origin!.Value) * new Vector2(1, -1)) + _offset, kind));
}
