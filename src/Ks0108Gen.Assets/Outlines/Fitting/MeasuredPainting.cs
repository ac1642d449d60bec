using Ks0108Gen.Assets.Outlines.Painting;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>A shape, and the painting that it was taken from, which gives its tones.</summary>
internal sealed record PaintedShape(Silhouette Shape, Layer Samples);

/// <summary>A drawing as it is before any fitting, with the profiles of its two axes.</summary>
internal sealed class MeasuredPainting
{
    private readonly PaintedShape _painted;

    /// <param name="painted">The drawing.</param>
    /// <param name="runs">Those of its shape. There is at least one.</param>
    public MeasuredPainting(PaintedShape painted, List<Run> runs)
    {
        _painted = painted;
        Runs = runs;
        Across = new Profile(Shape, runs);
        Silhouette transposed = Shape.Transposed();
        Down = new Profile(transposed, transposed.Runs());
    }

    public Silhouette Shape => _painted.Shape;

    public List<Run> Runs { get; }

    public Profile Across { get; }

    public Profile Down { get; }

    /// <summary>The dots, with no shape moved.</summary>
    public PaintedShape SettleInPlace()
    {
        var symmetry = new Symmetry(MirrorOnGrid(Across), MirrorOnGrid(Down));
        return _painted with { Shape = DotSettler.Settle(Shape, symmetry, DotSettler.ThinStroke) };
    }

    /// <summary>A shape that stays in its place can be symmetric only about the middle or the side of a dot.</summary>
    private static int? MirrorOnGrid(Profile profile)
    {
        int nearest = Outline.Round(profile.Mirror);
        bool isOnGrid = Math.Abs(profile.Mirror - nearest) <= 1.0 / Silhouette.Fineness;
        return profile.IsSymmetric && isOnGrid ? nearest : null;
    }
}
