using Ks0108Gen.Assets.Fonts.OpenType;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>
/// Reads outlines from the 'glyf' table. Hint programs address a glyph's points by number and run on each component
/// of a composite; SixLabors.Fonts shows neither, and follows a component that contains itself until the stack overflows.
/// </summary>
internal sealed class GlyfTable(FontTables tables, DesignMetrics metrics, WorkBudget budget)
{
    private const int MaxDepth = 16;
    private const int MaxComponents = 256;

    private readonly ByteView _glyf = tables["glyf"];
    private readonly ByteView _loca = tables["loca"];
    private readonly bool _longOffsets = tables["head"].UInt16(50) != 0;
    private int _components;

    [Flags]
    private enum ComponentTraits
    {
        WordArguments = 0x1,
        Offset = 0x2,
        RoundOffset = 0x4,
        OneScale = 0x8,
        MoreComponents = 0x20,
        TwoScales = 0x40,
        Matrix = 0x80,
        Instructions = 0x100,
        UseMetrics = 0x200,
        ScaledOffset = 0x800,
    }

    /// <summary>The outline as designed, in font units.</summary>
    public Outline Read(int glyph) => Read(glyph, Scale.For(metrics.UnitsPerEm, metrics.UnitsPerEm), null);

    /// <summary>The outline in dots, after the interpreter, if any, has run its instructions.</summary>
    public Outline Read(int glyph, Scale scale, Interpreter? interpreter)
    {
        _components = 0;
        Shape shape = Load(glyph, scale, interpreter, depth: 0);
        return new Outline(
            [.. shape.Points.Select(point => ((double)point.X - shape.Pen.X) / Vector.Dot)],
            [.. shape.Points.Select(point => (double)point.Y / Vector.Dot)],
            [.. shape.Kinds],
            [.. shape.Ends],
            ((double)shape.NextPen.X - shape.Pen.X) / Vector.Dot
        );
    }

    private static int[] ReadCoordinates(ByteView data, ref int at, int[] flags, int shortBit, int sameBit)
    {
        int[] values = new int[flags.Length];
        for (int i = 0, value = 0; i < flags.Length; i++)
        {
            (bool isShort, bool sameOrPositive) = ((flags[i] & shortBit) != 0, (flags[i] & sameBit) != 0);
            value +=
                isShort ? data.UInt8(at) * (sameOrPositive ? 1 : -1)
                : sameOrPositive ? 0
                : data.Int16(at);
            at +=
                isShort ? 1
                : sameOrPositive ? 0
                : 2;
            values[i] = value;
        }

        return values;
    }

    private static ByteView ReadPoints(ByteView data, Shape shape)
    {
        int at = 10;
        for (int contour = data.Int16(0); contour > 0; contour--, at += 2)
        {
            int end = data.UInt16(at);
            shape.Ends.Add(
                end < Outline.MaxPoints && (shape.Ends.Count == 0 || end > shape.Ends[^1])
                    ? end
                    : throw data.Damage("has a glyph with impossible contours")
            );
        }

        ByteView instructions = data.Slice(at + 2, data.UInt16(at));
        at += 2 + instructions.Length;
        int[] flags = new int[shape.Ends[^1] + 1];
        for (int i = 0; i < flags.Length; )
        {
            int flag = data.UInt8(at++);
            for (int repeats = (flag & 8) != 0 ? data.UInt8(at++) : 0; repeats >= 0 && i < flags.Length; repeats--)
            {
                flags[i++] = flag;
            }
        }

        int[] xs = ReadCoordinates(data, ref at, flags, shortBit: 0x02, sameBit: 0x10);
        int[] ys = ReadCoordinates(data, ref at, flags, shortBit: 0x04, sameBit: 0x20);
        shape.Points.AddRange(xs.Zip(ys, (x, y) => new Vector(x, y)));
        shape.Kinds.AddRange(flags.Select(flag => (flag & 1) != 0 ? PointKind.OnCurve : PointKind.QuadraticControl));
        return instructions;
    }

    private Shape Load(int glyph, Scale scale, Interpreter? interpreter, int depth)
    {
        if (depth > MaxDepth || ++_components > MaxComponents || glyph >= metrics.GlyphCount)
        {
            throw _glyf.Damage("has a composite glyph whose parts are missing or never end");
        }

        // The last offset may lie beyond the table; a glyph that really does is caught when it is read.
        ByteView data = _glyf.Slice(Offset(glyph), Math.Min(Offset(glyph + 1), _glyf.Length) - (long)Offset(glyph));
        int contours = data.Length == 0 ? 0 : data.Int16(0);
        int pen = contours == 0 ? 0 : data.Int16(2) - metrics.LeftBearing(glyph) ?? 0;
        var shape = new Shape { Pen = new Vector(pen, 0), NextPen = new Vector(pen + metrics.Advance(glyph), 0) };
        ByteView instructions = contours > 0 ? ReadPoints(data, shape) : default;
        Vector[] design = shape.WithPhantoms();
        shape.Place([.. design.Select(scale.Apply)]);
        if (contours < 0)
        {
            // A composite's instructions measure its parts as they were hinted, not as they were designed.
            instructions = AddComponents(data, shape, scale, interpreter, depth);
            (design, scale) = (shape.WithPhantoms(), Scale.Identity);
        }

        budget.Spend(50 * design.Length);
        if (interpreter is not null && instructions.Length > 0)
        {
            var zone = new Zone(design, scale, shape.WithPhantoms(), [.. shape.Kinds], [.. shape.Ends]);
            interpreter.Hint(zone, instructions);
            shape.Place(zone.Current);
            shape.Kinds.Clear();
            shape.Kinds.AddRange(zone.Kinds);
        }

        return shape;
    }

    private ByteView AddComponents(ByteView data, Shape shape, Scale scale, Interpreter? interpreter, int depth)
    {
        int at = 10;
        ComponentTraits traits;
        do
        {
            traits = (ComponentTraits)Word();
            Shape part = Load((ushort)Word(), scale, interpreter, depth + 1);
            (int first, int second) = (Argument(), Argument());
            (Vector toX, Vector toY) =
                Has(ComponentTraits.Matrix) ? Matrix(Word(), Word(), Word(), Word())
                : Has(ComponentTraits.TwoScales) ? Matrix(Word(), 0, 0, Word())
                : Has(ComponentTraits.OneScale) && Word() is int factor ? Matrix(factor, 0, 0, factor)
                : (Vector.XAxis, Vector.YAxis);
            Vector[] points = [.. part.Points.Select(Transform)];

            Vector offset;
            if (Has(ComponentTraits.Offset))
            {
                offset = scale.Apply(
                    Has(ComponentTraits.ScaledOffset) ? Transform(new Vector(first, second)) : new Vector(first, second)
                );
                offset =
                    interpreter is not null && Has(ComponentTraits.RoundOffset)
                        ? new Vector(Vector.ToGrid(offset.X), Vector.ToGrid(offset.Y))
                        : offset;
            }
            else
            {
                offset =
                    first < shape.Points.Count && second < points.Length
                        ? shape.Points[first] - points[second]
                        : throw data.Damage("joins parts of a glyph at missing points");
            }

            shape.Ends.AddRange(part.Ends.Select(end => end + shape.Points.Count));
            shape.Points.AddRange(points.Select(point => point + offset));
            shape.Kinds.AddRange(
                shape.Points.Count <= Outline.MaxPoints
                    ? part.Kinds
                    : throw data.Damage("has a glyph with too many points")
            );
            (shape.Pen, shape.NextPen) = Has(ComponentTraits.UseMetrics)
                ? (part.Pen, part.NextPen)
                : (shape.Pen, shape.NextPen);

            Vector Transform(Vector point) => new(point.Along(toX), point.Along(toY));
        } while (Has(ComponentTraits.MoreComponents));

        return Has(ComponentTraits.Instructions) ? data.Slice(at + 2, data.UInt16(at)) : default;

        bool Has(ComponentTraits trait) => (traits & trait) != 0;

        int Word() => data.Int16((at += 2) - 2);

        int Argument() =>
            Has(ComponentTraits.WordArguments)
                ? Has(ComponentTraits.Offset)
                    ? Word()
                    : (ushort)Word()
                : Has(ComponentTraits.Offset)
                    ? data.Int8(at++)
                    : data.UInt8(at++);

        static (Vector, Vector) Matrix(int xx, int xy, int yx, int yy) => (new Vector(xx, yx), new Vector(xy, yy));
    }

    private int Offset(int glyph) => _longOffsets ? _loca.Int32(4 * glyph) : 2 * _loca.UInt16(2 * glyph);

    private sealed class Shape
    {
        public List<Vector> Points { get; } = [];

        public List<PointKind> Kinds { get; } = [];

        public List<int> Ends { get; } = [];

        public Vector Pen { get; set; }

        public Vector NextPen { get; set; }

        /// <summary>Instructions see the pen's positions as further points. The two for vertical text are not used.</summary>
        public Vector[] WithPhantoms() => [.. Points, Pen, NextPen, default, default];

        public void Place(Vector[] withPhantoms)
        {
            Points.Clear();
            Points.AddRange(withPhantoms.Take(withPhantoms.Length - Zone.PhantomCount));
            (Pen, NextPen) = (withPhantoms[Points.Count], withPhantoms[Points.Count + 1]);
        }
    }
}
