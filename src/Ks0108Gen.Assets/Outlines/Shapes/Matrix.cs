namespace Ks0108Gen.Assets.Outlines.Shapes;

/// <summary>An affine transform, with its numbers in SVG's order: (x, y) goes to (Ax + Cy + E, Bx + Dy + F).</summary>
internal readonly record struct Matrix(double A, double B, double C, double D, double E, double F)
{
    public static Matrix Identity { get; } = Scale(1, 1);

    public double Determinant => (A * D) - (B * C);

    /// <summary>Half the width and half the height of what becomes of a circle of radius 1.</summary>
    public Point Reach => new(new Point(A, C).Length, new Point(B, D).Length);

    public double LongestReach => Math.Max(Reach.X, Reach.Y);

    /// <summary>The same without its shift.</summary>
    public Matrix Linear => this with { E = 0, F = 0 };

    public static Matrix Scale(double x, double y) => new(x, 0, 0, y, 0, 0);

    public static Matrix Shift(double x, double y) => new(1, 0, 0, 1, x, y);

    /// <summary>The turn that takes "right" to a direction of length 1.</summary>
    public static Matrix Turn(Point direction) => new(direction.X, direction.Y, -direction.Y, direction.X, 0, 0);

    /// <summary>Takes the square from (0, 0) to (1, 1) to a box.</summary>
    public static Matrix Onto(Box box) => new(box.Width, 0, 0, box.Height, box.Left, box.Top);

    public Point Apply(Point point) => new((A * point.X) + (C * point.Y) + E, (B * point.X) + (D * point.Y) + F);

    /// <summary>The box around what becomes of a box.</summary>
    public Box Apply(Box box) =>
        box.IsNothing
            ? Box.Nothing
            : Box
                .Nothing.Including(Apply(new Point(box.Left, box.Top)))
                .Including(Apply(new Point(box.Right, box.Top)))
                .Including(Apply(new Point(box.Left, box.Bottom)))
                .Including(Apply(new Point(box.Right, box.Bottom)));

    /// <summary>This transform, and after it another.</summary>
    public Matrix Then(Matrix next) =>
        new(
            (next.A * A) + (next.C * B),
            (next.B * A) + (next.D * B),
            (next.A * C) + (next.C * D),
            (next.B * C) + (next.D * D),
            (next.A * E) + (next.C * F) + next.E,
            (next.B * E) + (next.D * F) + next.F
        );

    /// <summary>The same transform with its origin at another point.</summary>
    public Matrix Around(Point origin) => Shift(-origin.X, -origin.Y).Then(this).Then(Shift(origin.X, origin.Y));

    public Matrix Inverse()
    {
        double scale = Determinant;
        return new Matrix(
            D / scale,
            -B / scale,
            -C / scale,
            A / scale,
            ((C * F) - (D * E)) / scale,
            ((B * E) - (A * F)) / scale
        );
    }
}
