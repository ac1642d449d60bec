namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>A position or distance in 64ths of a dot, or a direction of length <see cref="Unit"/>. Hint programs count on whole numbers.</summary>
internal readonly record struct Vector(int X, int Y)
{
    public const int Dot = 64;
    public const int Unit = 0x4000;

    public static Vector XAxis => new(Unit, 0);

    public static Vector YAxis => new(0, Unit);

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y);

    /// <summary>The quotient to the nearest whole number, with halves away from 0.</summary>
    public static int Divide(long dividend, long divisor) =>
        (int)((dividend + (Math.Sign(dividend) * (Math.Abs(divisor) / 2))) / divisor);

    public static int ToGrid(int value) => (value + (Dot / 2)) & -Dot;

    /// <summary>The length of this vector's projection on a direction.</summary>
    public int Along(Vector direction) => Divide(((long)X * direction.X) + ((long)Y * direction.Y), Unit);

    public Vector Times(long numerator, long denominator) =>
        new(Divide(X * numerator, denominator), Divide(Y * numerator, denominator));

    /// <summary>The direction of this vector; the x axis if it has none.</summary>
    public Vector Normalize()
    {
        double length = Math.Sqrt(((double)X * X) + ((double)Y * Y));
        return length == 0 ? XAxis : new Vector((int)(X / length * Unit), (int)(Y / length * Unit));
    }

    public Vector QuarterTurn() => new(-Y, X);
}

/// <summary>Turns font units into 64ths of a dot, by a factor with 16 binary places.</summary>
internal readonly record struct Scale(int Factor)
{
    private const int One = 0x10000;
    private const int DroppedBits = 0b11_1111;

    public static Scale Identity => new(One);

    public static Scale For(int size, int unitsPerEm) => new(Vector.Divide((long)size * Vector.Dot * One, unitsPerEm));

    public int Apply(int units) => Vector.Divide((long)units * Factor, One);

    /// <summary>With six bits less of the factor, as in FreeType. Fonts are checked there, and a 64th of a dot can decide their x-height.</summary>
    public int ApplyToControlValue(int units) => new Scale(Factor & ~DroppedBits).Apply(units);

    public Vector Apply(Vector units) => units.Times(Factor, One);
}
