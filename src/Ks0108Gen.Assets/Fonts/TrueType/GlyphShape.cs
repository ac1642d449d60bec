using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>A TrueType glyph while it is put together and hinted.</summary>
internal sealed class GlyphShape
{
    private const int OnCurveFlag = 0x01;
    private const int ShortXFlag = 0x02;
    private const int ShortYFlag = 0x04;
    private const int RepeatFlag = 0x08;

    /// <summary>With a short step, these say that it is positive. Otherwise they say that there is no step.</summary>
    private const int SameXFlag = 0x10;
    private const int SameYFlag = 0x20;

    public List<Vector> Points { get; } = [];

    public List<PointKind> Kinds { get; } = [];

    public List<int> Ends { get; } = [];

    public Vector Pen { get; set; }

    public Vector NextPen { get; set; }

    /// <summary>Reads a simple glyph, and gives its instructions.</summary>
    public ByteView ReadContours(GlyfReader reader, int contourCount)
    {
        for (int contour = 0; contour < contourCount; contour++)
        {
            int end = reader.UInt16();
            if (end >= Outline.MaxPoints || (contour > 0 && end <= Ends[^1]))
            {
                throw reader.Damage("has a glyph with impossible contours");
            }

            Ends.Add(end);
        }

        ByteView instructions = reader.Instructions();
        int[] flags = ReadFlags(reader, count: Ends[^1] + 1);
        int[] xs = ReadCoordinates(reader, flags, ShortXFlag, SameXFlag);
        int[] ys = ReadCoordinates(reader, flags, ShortYFlag, SameYFlag);
        Points.AddRange(xs.Zip(ys, (x, y) => new Vector(x, y)));
        Kinds.AddRange(
            flags.Select(flag => (flag & OnCurveFlag) != 0 ? PointKind.OnCurve : PointKind.QuadraticControl)
        );
        return instructions;
    }

    /// <summary>Instructions see the pen's positions as further points. The two for vertical text are not used.</summary>
    public Vector[] WithPhantoms() => [.. Points, Pen, NextPen, default, default];

    public void Place(Vector[] withPhantoms)
    {
        Points.Clear();
        Points.AddRange(withPhantoms.Take(withPhantoms.Length - Zone.PhantomCount));
        Pen = withPhantoms[Points.Count];
        NextPen = withPhantoms[Points.Count + 1];
    }

    private static int[] ReadFlags(GlyfReader reader, int count)
    {
        var flags = new List<int>(count);
        while (flags.Count < count)
        {
            int flag = reader.UInt8();
            int repeats = (flag & RepeatFlag) != 0 ? reader.UInt8() : 0;
            flags.AddRange(Enumerable.Repeat(flag, Math.Min(1 + repeats, count - flags.Count)));
        }

        return [.. flags];
    }

    private static int[] ReadCoordinates(GlyfReader reader, int[] flags, int shortFlag, int sameFlag)
    {
        int[] values = new int[flags.Length];
        int value = 0;
        for (int i = 0; i < flags.Length; i++)
        {
            bool isSameOrPositive = (flags[i] & sameFlag) != 0;
            if ((flags[i] & shortFlag) != 0)
            {
                int step = reader.UInt8();
                value += isSameOrPositive ? step : -step;
            }
            else if (!isSameOrPositive)
            {
                value += reader.Int16();
            }

            values[i] = value;
        }

        return values;
    }
}
