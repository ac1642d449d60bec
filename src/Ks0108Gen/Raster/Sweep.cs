namespace Ks0108Gen;

/// <summary>The angles of an arc, as a clockwise turn from one ray to another.</summary>
internal readonly struct Sweep
{
    public const double FullTurn = 360;
    public const double HalfTurn = 180;

    /// <param name="startAngle">Degrees clockwise from the right.</param>
    /// <param name="sweepAngle">Degrees from the start, in either direction.</param>
    public Sweep(double startAngle, double sweepAngle)
    {
        Degrees = double.IsFinite(startAngle) ? Math.Abs(sweepAngle) : 0;
        if (IsEmpty || IsWhole)
        {
            return;
        }

        double start = Math.Abs(startAngle) < FullTurn ? startAngle : startAngle % FullTurn;
        start += Math.Min(sweepAngle, 0);
        Start = new Ray(start);
        End = new Ray(start + Degrees);
    }

    public double Degrees { get; }

    public Ray Start { get; }

    public Ray End { get; }

    public bool IsEmpty => Degrees == 0 || double.IsNaN(Degrees);

    public bool IsWide => Degrees >= HalfTurn;

    public bool IsWhole => Degrees >= FullTurn;
}
