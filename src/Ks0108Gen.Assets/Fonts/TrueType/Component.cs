namespace Ks0108Gen.Assets.Fonts.TrueType;

[Flags]
internal enum ComponentTraits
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

/// <summary>A part of a composite glyph: another glyph, and how to place it.</summary>
internal sealed class Component
{
    private readonly ComponentTraits _traits;

    /// <summary>The rows of its matrix.</summary>
    private readonly Vector _toX = Vector.XAxis;
    private readonly Vector _toY = Vector.YAxis;

    public Component(GlyfReader reader)
    {
        _traits = (ComponentTraits)reader.UInt16();
        Glyph = reader.UInt16();
        First = ReadArgument(reader);
        Second = ReadArgument(reader);
        if (Has(ComponentTraits.Matrix))
        {
            int xx = reader.Int16();
            int xy = reader.Int16();
            int yx = reader.Int16();
            int yy = reader.Int16();
            _toX = new Vector(xx, yx);
            _toY = new Vector(xy, yy);
        }
        else if (Has(ComponentTraits.TwoScales))
        {
            _toX = new Vector(reader.Int16(), 0);
            _toY = new Vector(0, reader.Int16());
        }
        else if (Has(ComponentTraits.OneScale))
        {
            int factor = reader.Int16();
            _toX = new Vector(factor, 0);
            _toY = new Vector(0, factor);
        }
    }

    public int Glyph { get; }

    /// <summary>The x of an offset, or else a point of the earlier parts.</summary>
    public int First { get; }

    /// <summary>The y of that offset, or else the point of this part that goes there.</summary>
    public int Second { get; }

    public bool Has(ComponentTraits trait) => (_traits & trait) != 0;

    public Vector Transform(Vector point) => new(point.Along(_toX), point.Along(_toY));

    private int ReadArgument(GlyfReader reader)
    {
        bool isSigned = Has(ComponentTraits.Offset);
        if (Has(ComponentTraits.WordArguments))
        {
            return isSigned ? reader.Int16() : reader.UInt16();
        }

        return isSigned ? reader.Int8() : reader.UInt8();
    }
}
