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
    private const int StepsPerPoint = 50;

    /// <summary>In the 'head' table.</summary>
    private const int OffsetFormatField = 50;

    /// <summary>In a glyph.</summary>
    private const int LeftmostField = 2;

    private readonly ByteView _glyf = tables["glyf"];
    private readonly ByteView _loca = tables["loca"];
    private readonly bool _longOffsets = tables["head"].UInt16(OffsetFormatField) != 0;
    private int _components;

    /// <summary>The outline as designed, in font units.</summary>
    public Outline Read(int glyph) => Read(glyph, Scale.For(metrics.UnitsPerEm, metrics.UnitsPerEm), interpreter: null);

    /// <summary>The outline in dots, after the interpreter, if any, has run its instructions.</summary>
    public Outline Read(int glyph, Scale scale, Interpreter? interpreter)
    {
        _components = 0;
        GlyphShape shape = Load(glyph, scale, interpreter, depth: 0);
        return new Outline(
            [.. shape.Points.Select(point => ((double)point.X - shape.Pen.X) / Vector.Dot)],
            [.. shape.Points.Select(point => (double)point.Y / Vector.Dot)],
            [.. shape.Kinds],
            [.. shape.Ends],
            ((double)shape.NextPen.X - shape.Pen.X) / Vector.Dot
        );
    }

    private static Vector PointOffset(Component component, GlyphShape shape, Vector[] points, GlyfReader reader)
    {
        if (component.First >= shape.Points.Count || component.Second >= points.Length)
        {
            throw reader.Damage("joins parts of a glyph at missing points");
        }

        return shape.Points[component.First] - points[component.Second];
    }

    private static Vector StatedOffset(Component component, Scale scale, bool isHinted)
    {
        var units = new Vector(component.First, component.Second);
        Vector offset = scale.Apply(component.Has(ComponentTraits.ScaledOffset) ? component.Transform(units) : units);
        bool isRounded = isHinted && component.Has(ComponentTraits.RoundOffset);
        return isRounded ? new Vector(Vector.ToGrid(offset.X), Vector.ToGrid(offset.Y)) : offset;
    }

    private GlyphShape Load(int glyph, Scale scale, Interpreter? interpreter, int depth)
    {
        _components++;
        if (depth > MaxDepth || _components > MaxComponents || glyph >= metrics.GlyphCount)
        {
            throw _glyf.Damage("has a composite glyph whose parts are missing or never end");
        }

        // The last offset may lie beyond the table; a glyph that really does is caught when it is read.
        ByteView data = _glyf.Slice(Offset(glyph), Math.Min(Offset(glyph + 1), _glyf.Length) - (long)Offset(glyph));
        var reader = new GlyfReader(data);
        int contourCount = data.Length == 0 ? 0 : data.Int16(0);
        int pen = 0;
        if (contourCount != 0 && metrics.LeftBearing(glyph) is int bearing)
        {
            pen = data.Int16(LeftmostField) - bearing;
        }

        var shape = new GlyphShape { Pen = new Vector(pen, 0), NextPen = new Vector(pen + metrics.Advance(glyph), 0) };
        ByteView instructions = contourCount > 0 ? shape.ReadContours(reader, contourCount) : default;
        Vector[] design = shape.WithPhantoms();
        shape.Place([.. design.Select(scale.Apply)]);
        bool isComposite = contourCount < 0;
        if (isComposite)
        {
            instructions = AddComponents(reader, shape, scale, interpreter, depth);

            // A composite's instructions measure its parts as they were hinted, not as they were designed.
            design = shape.WithPhantoms();
            scale = Scale.Identity;
        }

        budget.Spend(StepsPerPoint * design.Length);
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

    /// <summary>Gives the composite's own instructions.</summary>
    private ByteView AddComponents(
        GlyfReader reader,
        GlyphShape shape,
        Scale scale,
        Interpreter? interpreter,
        int depth
    )
    {
        Component component;
        do
        {
            component = new Component(reader);
            GlyphShape part = Load(component.Glyph, scale, interpreter, depth + 1);
            if (shape.Points.Count + part.Points.Count > Outline.MaxPoints)
            {
                throw reader.Damage("has a glyph with too many points");
            }

            Vector[] points = [.. part.Points.Select(component.Transform)];
            Vector offset = component.Has(ComponentTraits.Offset)
                ? StatedOffset(component, scale, isHinted: interpreter is not null)
                : PointOffset(component, shape, points, reader);
            shape.Ends.AddRange(part.Ends.Select(end => end + shape.Points.Count));
            shape.Points.AddRange(points.Select(point => point + offset));
            shape.Kinds.AddRange(part.Kinds);
            if (component.Has(ComponentTraits.UseMetrics))
            {
                shape.Pen = part.Pen;
                shape.NextPen = part.NextPen;
            }
        } while (component.Has(ComponentTraits.MoreComponents));

        return component.Has(ComponentTraits.Instructions) ? reader.Instructions() : default;
    }

    /// <summary>Short offsets count pairs of bytes.</summary>
    private int Offset(int glyph) =>
        _longOffsets ? _loca.Int32(sizeof(int) * glyph) : 2 * _loca.UInt16(sizeof(ushort) * glyph);
}
