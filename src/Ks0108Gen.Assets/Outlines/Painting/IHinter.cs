using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Painting;

/// <summary>Adjusts shapes to the dots just before they are painted. All lengths are in dots.</summary>
internal interface IHinter
{
    /// <summary>The tip to stroke with, as the transform of a circle of radius 1.</summary>
    Matrix FitNib(Matrix nib);

    /// <param name="outlines">Those of one filled shape.</param>
    List<Polyline> FitOutlines(List<Polyline> outlines);

    /// <param name="line">The middle of a stroke.</param>
    /// <param name="nib">The tip before it was fitted.</param>
    /// <param name="cap">The shape of the line's ends.</param>
    Polyline FitCentreLine(Polyline line, Matrix nib, LineCap cap);
}
