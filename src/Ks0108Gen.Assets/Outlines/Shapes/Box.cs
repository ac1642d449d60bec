namespace Ks0108Gen.Assets.Outlines.Shapes;

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    /// <summary>Holds no point, and adds nothing to a union.</summary>
    public static Box Nothing { get; } =
        new(double.PositiveInfinity, double.PositiveInfinity, double.NegativeInfinity, double.NegativeInfinity);

    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public bool IsNothing => !(Left <= Right && Top <= Bottom);

    public bool HasArea => Left < Right && Top < Bottom;

    public static Box Sized(double left, double top, double width, double height) =>
        new(left, top, left + width, top + height);

    public Box Including(Point point) => Union(new Box(point.X, point.Y, point.X, point.Y));

    public Box Union(Box other) =>
        new(
            Math.Min(Left, other.Left),
            Math.Min(Top, other.Top),
            Math.Max(Right, other.Right),
            Math.Max(Bottom, other.Bottom)
        );

    public Box Intersect(Box other)
    {
        var common = new Box(
            Math.Max(Left, other.Left),
            Math.Max(Top, other.Top),
            Math.Min(Right, other.Right),
            Math.Min(Bottom, other.Bottom)
        );
        return common.IsNothing ? Nothing : common;
    }

    public Box Grow(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);
}
