using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>Leaves every shape in its place, and widens the strokes that are too thin to show.</summary>
internal sealed class ThinLineHinter : IHinter
{
    public const double LeastHalfWidth = 0.5;

    public static ThinLineHinter Instance { get; } = new();

    public Matrix FitNib(Matrix nib)
    {
        Point reach = nib.Reach;
        return Math.Min(reach.X, reach.Y) >= LeastHalfWidth
            ? nib
            : Matrix.Scale(Math.Max(reach.X, LeastHalfWidth), Math.Max(reach.Y, LeastHalfWidth));
    }

    public List<Polyline> FitOutlines(List<Polyline> outlines) => outlines;

    public Polyline FitCentreLine(Polyline line, Matrix nib, LineCap cap) => line;
}
