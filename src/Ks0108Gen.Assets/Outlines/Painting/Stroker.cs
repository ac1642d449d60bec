using System.Runtime.CompilerServices;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Painting;

/// <summary>
/// Widens lines. Each side, corner and end becomes a convex piece, and all pieces wind the same way, so the non-zero
/// rule unites them. No crossing of lines is ever computed, which keeps the work in proportion to the points.
/// </summary>
/// <param name="pen">Gives the caps and joins.</param>
/// <param name="nib">Takes the circle of radius 1 to the pen's tip, in dots.</param>
/// <param name="scanner">Takes the pieces.</param>
internal sealed class Stroker(Pen pen, Matrix nib, SpanScanner scanner)
{
    private const double SamePoint = 1e-4;
    private const int MaxHalvings = 6;

    private readonly Matrix _toNibSpace = nib.Inverse();

    /// <summary>How far a round part may stray from its circle, in radii.</summary>
    private readonly double _tolerance = Painter.Tolerance / nib.LongestReach;

    private readonly List<Point> _piece = [];

    /// <param name="centreLine">In dots.</param>
    [MethodImpl(HotLoop.Optimized)]
    public void Stroke(Polyline centreLine)
    {
        Polyline line = Polyline.Through(centreLine.Transform(_toNibSpace).Points, centreLine.IsClosed, SamePoint);
        Point[] points = line.Points;
        if (points.Length == 1)
        {
            AddCap(points[0], new Point(1, 0));
            AddCap(points[0], new Point(-1, 0));
            return;
        }

        Point incoming = (points[0] - points[^1]).Unit;
        for (int side = 0; side < line.SideCount; side++)
        {
            Point from = points[side];
            Point to = line.After(side);
            Point direction = (to - from).Unit;
            if (side > 0 || line.IsClosed)
            {
                AddJoin(from, incoming, direction);
            }

            AddBar(from, to, direction);
            incoming = direction;
        }

        if (!line.IsClosed)
        {
            AddCap(points[0], (points[0] - points[1]).Unit);
            AddCap(points[^1], incoming);
        }
    }

    private void AddBar(Point from, Point to, Point direction)
    {
        Point right = direction.Normal;
        Add(from - right);
        Add(to - right);
        Add(to + right);
        Add(from + right);
        EndPiece();
    }

    private void AddCap(Point end, Point outwards)
    {
        if (pen.Cap == LineCap.Square)
        {
            AddBar(end, end + outwards, outwards);
        }
        else if (pen.Cap == LineCap.Round)
        {
            Add(end - outwards.Normal);
            AddArc(end, -outwards.Normal, outwards, MaxHalvings);
            AddArc(end, outwards, outwards.Normal, MaxHalvings);
            EndPiece();
        }
    }

    private void AddJoin(Point corner, Point incoming, Point outgoing)
    {
        // The wedge between the two bars lies on the outside of the turn, and runs clockwise from first to last.
        bool turnsRight = incoming.Cross(outgoing) >= 0;
        Point first = turnsRight ? -incoming.Normal : outgoing.Normal;
        Point last = turnsRight ? -outgoing.Normal : incoming.Normal;
        Point middle = (first + last + incoming - outgoing).Unit;
        double miter = 1 / middle.Dot(first);

        Add(corner);
        Add(corner + first);
        bool isSlight = miter > 0 && miter - 1 < _tolerance;
        if (pen.Join == LineJoin.Round && !isSlight)
        {
            AddArc(corner, first, middle, MaxHalvings);
            AddArc(corner, middle, last, MaxHalvings);
        }
        else
        {
            if (pen.Join == LineJoin.Miter && miter > 0 && miter <= pen.MiterLimit)
            {
                Add(corner + (middle * miter));
            }

            Add(corner + last);
        }

        EndPiece();
    }

    /// <summary>Adds up to a quarter of a circle, without its first point.</summary>
    private void AddArc(Point centre, Point from, Point to, int halvings)
    {
        Point chordMiddle = from.Towards(to, 0.5);
        if (halvings > 0 && 1 - chordMiddle.Length > _tolerance)
        {
            AddArc(centre, from, chordMiddle.Unit, halvings - 1);
            AddArc(centre, chordMiddle.Unit, to, halvings - 1);
        }
        else
        {
            Add(centre + to);
        }
    }

    private void Add(Point point) => _piece.Add(nib.Apply(point));

    private void EndPiece()
    {
        scanner.AddPolygon(_piece);
        _piece.Clear();
    }
}
