namespace Ks0108Gen.Assets.Outlines.Shapes;

/// <summary>A chain of straight lines. A closed one does not repeat its first point.</summary>
internal sealed record Polyline(Point[] Points, bool IsClosed)
{
    public int SideCount => IsClosed ? Points.Length : Points.Length - 1;

    /// <summary>Leaves out the points that lie on the one before, so that every side has a direction.</summary>
    public static Polyline Through(IReadOnlyList<Point> points, bool isClosed, double tolerance)
    {
        var distinct = new List<Point>(points.Count) { points[0] };
        for (int i = 1; i < points.Count; i++)
        {
            if ((points[i] - distinct[^1]).Length > tolerance)
            {
                distinct.Add(points[i]);
            }
        }

        while (isClosed && distinct.Count > 1 && (distinct[^1] - distinct[0]).Length <= tolerance)
        {
            distinct.RemoveAt(distinct.Count - 1);
        }

        return new Polyline([.. distinct], isClosed);
    }

    public bool IsEnd(int index) => !IsClosed && (index == 0 || index == SideCount);

    public Point After(int index) => Points[index + 1 == Points.Length ? 0 : index + 1];

    public Point Before(int index) => Points[index == 0 ? Points.Length - 1 : index - 1];

    public double Length()
    {
        double length = 0;
        for (int side = 0; side < SideCount; side++)
        {
            length += (After(side) - Points[side]).Length;
        }

        return length;
    }

    public Polyline Transform(Matrix matrix)
    {
        var points = new Point[Points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = matrix.Apply(Points[i]);
        }

        return new Polyline(points, IsClosed);
    }
}
