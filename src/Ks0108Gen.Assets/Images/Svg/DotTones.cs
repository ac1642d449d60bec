using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;
using Ks0108Gen.Assets.Outlines.Fitting;
using Ks0108Gen.Assets.Outlines.Painting;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Gives each dot of a fitted drawing the mean tone of the samples that are on its side of the shape's edge.</summary>
internal sealed class DotTones(PaintedShape drawing, SampleTest isInShape)
{
    private const int Fineness = Silhouette.Fineness;

    /// <summary>The tones of the dots that were last seen in the shape and around it.</summary>
    private ToneSum _lastInside;
    private ToneSum _lastOutside;

    private enum Side
    {
        Inside,
        OpaqueOutside,
        TransparentOutside,
    }

    public Raster ToRaster()
    {
        var raster = new Raster(drawing.Shape.Width, drawing.Shape.Height, hasAlpha: true);
        List<int> moved = [];
        for (int index = 0; index < raster.Ink.Length; index++)
        {
            Dot dot = DotAt(index);
            ToneSum tone = ToneOf(dot, drawing.Shape.IsDark(dot));
            Set(index, tone);
            if (tone.Count == 0)
            {
                moved.Add(index);
            }
        }

        // The fit may move the shape's edge past a whole dot, which then has no sample of its own side.
        foreach (int index in moved)
        {
            Set(index, drawing.Shape.IsDark(DotAt(index)) ? _lastInside : _lastOutside);
        }

        return raster;

        Dot DotAt(int index) => new(index % raster.Width, index / raster.Width);

        void Set(int index, ToneSum tone)
        {
            raster.Ink[index] = tone.Ink;
            raster.Alpha![index] = tone.Alpha;
        }
    }

    private ToneSum ToneOf(Dot dot, bool isInside)
    {
        Span<ToneSum> sums = stackalloc ToneSum[(int)Side.TransparentOutside + 1];
        Layer samples = drawing.Samples;
        for (int row = dot.Y * Fineness; row < (dot.Y + 1) * Fineness; row++)
        {
            int start = (row * samples.Width) + (dot.X * Fineness);
            int end = start + Fineness;
            while (start < end)
            {
                byte ink = samples.Ink[start];
                byte alpha = samples.Alpha[start];
                int count = 1;
                while (
                    start + count < end && samples.Ink[start + count] == ink && samples.Alpha[start + count] == alpha
                )
                {
                    count++;
                }

                sums[(int)SideOf(ink, alpha)].Add(ink, alpha, count);
                start += count;
            }
        }

        ToneSum inside = sums[(int)Side.Inside];
        ToneSum opaque = sums[(int)Side.OpaqueOutside];
        ToneSum transparent = sums[(int)Side.TransparentOutside];
        ToneSum outside = opaque.Count >= transparent.Count ? opaque : transparent;
        _lastInside = inside.Count > 0 ? inside : _lastInside;
        _lastOutside = outside.Count > 0 ? outside : _lastOutside;
        return isInside ? inside : outside;
    }

    private Side SideOf(int ink, int alpha)
    {
        if (isInShape(ink, alpha))
        {
            return Side.Inside;
        }

        return alpha >= Halftone.Opaque ? Side.OpaqueOutside : Side.TransparentOutside;
    }
}
