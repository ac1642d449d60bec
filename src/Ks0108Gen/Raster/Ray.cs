namespace Ks0108Gen;

/// <summary>A direction, scaled up so that it can be held in whole numbers. Angles run clockwise from the right.</summary>
internal readonly struct Ray
{
    public const long Unit = 1L << 32;

    public Ray(double degrees)
    {
        double radians = degrees * (Math.PI / Sweep.HalfTurn);
#if NET
        (double sine, double cosine) = Math.SinCos(radians);
#else
        double sine = Math.Sin(radians);
        double cosine = Math.Cos(radians);
#endif
        X = (long)Math.Round(cosine * Unit);
        Y = (long)Math.Round(sine * Unit);
    }

    public long X { get; }

    public long Y { get; }

    /// <summary>Half the breadth of a line of single dots along the ray.</summary>
    public long HalfLine => Math.Max(Math.Abs(X), Math.Abs(Y)) / 2;

    /// <summary>How far a dot lies on the clockwise side of the ray's line.</summary>
    public long DistanceOf(int x, int y) => (X * y) - (Y * x);
}
