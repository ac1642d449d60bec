using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>A dot, by its column and the height of its top edge above the baseline.</summary>
internal readonly record struct Dot(int X, int Y)
{
    public double DistanceTo(double x, double y) => Math.Sqrt(((X - x) * (X - x)) + ((Y - y) * (Y - y)));
}

/// <summary>Where placed glyphs lie, and where they meet. Dots that meet at a corner touch.</summary>
internal static class Contacts
{
    public static PlacedDots At(this Glyph glyph, int x, int y) => new(x + glyph.Left, y + glyph.Top, glyph.Ink);

    public static PlacedDots Move(this PlacedDots piece, int right, int up) =>
        new(piece.Left + right, piece.Top + up, piece.Dots);

    /// <summary>The column after the last.</summary>
    public static int Right(this PlacedDots piece) => piece.Left + piece.Dots.Width;

    /// <summary>The height of the lower edge above the baseline.</summary>
    public static int Bottom(this PlacedDots piece) => piece.Top - piece.Dots.Height;

    public static IEnumerable<Dot> DarkDots(this PlacedDots piece) =>
        DarkDots(piece, piece.Left, piece.Right(), piece.Bottom(), piece.Top);

    public static bool Overlaps(this PlacedDots piece, PlacedDots other) =>
        piece.DarkDots().Any(dot => other.Dots.IsDark(dot.X - other.Left, other.Top - dot.Y));

    public static bool Touches(this PlacedDots piece, PlacedDots other) => piece.DotsTouching(other).Any();

    public static IEnumerable<Dot> DotsTouching(this PlacedDots piece, PlacedDots other) =>
        DarkDots(
                piece,
                left: Math.Max(piece.Left, other.Left - 1),
                right: Math.Min(piece.Right(), other.Right() + 1),
                bottom: Math.Max(piece.Bottom(), other.Bottom() - 1),
                top: Math.Min(piece.Top, other.Top + 1)
            )
            .Where(dot => IsDarkAround(other, dot));

    /// <summary>The dots that join two pieces near a point, in a straight line.</summary>
    public static IEnumerable<PlacedDots> Bridge(PlacedDots piece, PlacedDots other, double x, double y)
    {
        Dot nearest = piece.DarkDots().OrderBy(dot => dot.DistanceTo(x, y)).First();
        Dot end = other.DarkDots().OrderBy(dot => dot.DistanceTo(x, y) + dot.DistanceTo(nearest.X, nearest.Y)).First();
        Dot start = piece.DarkDots().OrderBy(dot => dot.DistanceTo(end.X, end.Y)).First();
        int steps = Math.Max(Math.Abs(end.X - start.X), Math.Abs(end.Y - start.Y));
        var darkDot = new DotPicture(1, 1) { [0, 0] = true };
        for (int step = 1; step < steps; step++)
        {
            double share = (double)step / steps;
            yield return new PlacedDots(
                start.X + Outline.Round(share * (end.X - start.X)),
                start.Y + Outline.Round(share * (end.Y - start.Y)),
                darkDot
            );
        }
    }

    private static IEnumerable<Dot> DarkDots(PlacedDots piece, int left, int right, int bottom, int top)
    {
        for (int y = top; y > bottom; y--)
        {
            for (int x = left; x < right; x++)
            {
                if (piece.Dots[x - piece.Left, piece.Top - y])
                {
                    yield return new Dot(x, y);
                }
            }
        }
    }

    private static bool IsDarkAround(PlacedDots piece, Dot dot)
    {
        for (int y = dot.Y - 1; y <= dot.Y + 1; y++)
        {
            for (int x = dot.X - 1; x <= dot.X + 1; x++)
            {
                if (piece.Dots.IsDark(x - piece.Left, piece.Top - y))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
