using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>
/// The points of a PostScript glyph. Lengths have single precision. In a font with fractional coordinates,
/// their last bit can decide between two equally good fits, so other arithmetic would change released glyphs.
/// </summary>
internal sealed class CharstringPath
{
    private readonly List<List<Point>> _contours =
    [
        [new Point(0, 0, PointKind.OnCurve)],
    ];
    private int _pointCount;

    private Point Current => _contours[^1][^1];

    public static InvalidDataException Damage(string fault) => new($"its 'CFF' table has a glyph that {fault}");

    /// <summary>One outline of a letter and any accent, each with its offset.</summary>
    public static Outline Join(int advance, params (CharstringPath Path, double X, double Y)[] parts)
    {
        var points = new List<Point>();
        var ends = new List<int>();
        foreach (List<Point> contour in parts.SelectMany(part => part.Path.Contours((float)part.X, (float)part.Y)))
        {
            // A contour closes by itself, so a return to its start is dropped, and with it a lone move.
            int count = contour[^1] == contour[0] ? contour.Count - 1 : contour.Count;
            if (count > 0)
            {
                points.AddRange(contour.Take(count));
                ends.Add(points.Count - 1);
            }
        }

        return new Outline(
            [.. points.Select(point => (double)point.X)],
            [.. points.Select(point => (double)point.Y)],
            [.. points.Select(point => point.Kind)],
            [.. ends],
            advance
        );
    }

    /// <summary>Begins a contour.</summary>
    public void Move(double right, double up) => _contours.Add([Step(right, up, PointKind.OnCurve)]);

    public void Add(double right, double up, PointKind kind) => _contours[^1].Add(Step(right, up, kind));

    private Point Step(double right, double up, PointKind kind)
    {
        _pointCount++;
        if (_pointCount > Outline.MaxPoints)
        {
            throw Damage("has too many points");
        }

        return new Point(Current.X + (float)right, Current.Y + (float)up, kind);
    }

    private IEnumerable<List<Point>> Contours(float right, float up)
    {
        float line = RoundingLine();
        return _contours.Select(contour => contour.ConvertAll(Place));

        Point Place(Point point)
        {
            float depth = line - point.Y;
            return new Point(point.X + right, (line - depth) + up, point.Kind);
        }
    }

    /// <summary>
    /// Heights are rounded as their depth below this line. It is where SixLabors.Fonts, whose dots we keep,
    /// puts the top of a line of text: 512 units above the glyph, worked out in inches.
    /// </summary>
    private float RoundingLine()
    {
        const int Margin = 512;
        const float UnitsPerInch = 72;
        const float InchesPerUnit = 1 / UnitsPerInch;
        int top = (int)Math.Ceiling(_contours.SelectMany(contour => contour).Max(point => point.Y));
        return ((top * InchesPerUnit) + (Margin * InchesPerUnit)) * UnitsPerInch;
    }

    private readonly record struct Point(float X, float Y, PointKind Kind);
}
