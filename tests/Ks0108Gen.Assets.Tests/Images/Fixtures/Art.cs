using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Assets.Tests.Images.Fixtures;

/// <summary>Icons and drawings of the kinds that a plain threshold loses.</summary>
internal static class Art
{
    public static readonly Rgba32 Yellow = new(255, 210, 0);
    public static readonly Rgba32 Slate = new(70, 80, 100);
    public static readonly Rgba32 White = Pictures.Grey(255);
    public static readonly Rgba32 Black = Pictures.Grey(0);

    /// <summary>As <see cref="Pictures.Draw"/>, with 'y' for yellow, 'o' for a darker orange and 'm' for magenta.</summary>
    public static byte[] Coloured(string rows) => PngFile.Of(Colours(rows));

    public static Rgba32[][] Colours(string rows) => [.. rows.Split('/').Select(row => row.Select(ColourOf).ToArray())];

    public static double Distance(int x, int y, double centreX, double centreY) =>
        double.Hypot(x + 0.5 - centreX, y + 0.5 - centreY);

    /// <summary>A disc that nearly fills 16x16 pixels.</summary>
    public static Rgba32[][] Disc(Rgba32 colour, Rgba32 background = default) =>
        Pictures.Paint(16, 16, (x, y) => Distance(x, y, 8, 8) < 7 ? colour : background);

    /// <summary>A yellow sun, partly behind a dark cloud, in 32x32 pixels.</summary>
    public static byte[] SunAndCloud(Rgba32 background = default) => PngFile.Of(Pictures.Paint(32, 32, (x, y) =>
            {
                if (Distance(x / 2, y, 6, 23) < 6)
                {
                    return Slate;
                }

                return Distance(x, y, 19, 12) < 10 ? Yellow : background;
            }));

    /// <summary>A ring that is two pixels thick, in a square picture.</summary>
    public static Rgba32[][] Ring(int side, Rgba32 ink, Rgba32 paper, double radius = 0.4, Rgba32? fill = null) =>
        Pictures.Paint(side, side, (x, y) => (Distance(x, y, side / 2.0, side / 2.0) - (radius * side)) switch
            {
                < -1 => fill ?? paper,
                < 1 => ink,
                _ => paper,
            });

    public static Rgba32[][] SideBySide(params Rgba32[][][] pictures) =>
        [.. pictures[0].Select((_, y) => pictures.SelectMany(picture => picture[y]).ToArray())];

    /// <summary>The pieces that the dots of one colour form. Dark dots join at their corners, and clear ones do not.</summary>
    public static int Pieces(DotPicture picture, bool dark)
    {
        // A clear margin makes all that is outside the drawing one piece.
        HashSet<(int X, int Y)> left =
        [
            .. from y in Enumerable.Range(-1, picture.Height + 2)
            from x in Enumerable.Range(-1, picture.Width + 2)
            where (x >= 0 && y >= 0 && x < picture.Width && y < picture.Height && picture[x, y]) == dark
            select (x, y),
        ];
        (int X, int Y)[] sides = [(1, 0), (0, 1), (-1, 0), (0, -1)];
        (int X, int Y)[] steps = dark ? [.. sides, (1, 1), (1, -1), (-1, 1), (-1, -1)] : sides;
        int pieces = 0;
        for (; left.Count > 0; pieces++)
        {
            var open = new Stack<(int X, int Y)>([left.First()]);
            while (open.TryPop(out (int X, int Y) dot))
            {
                if (left.Remove(dot))
                {
                    Array.ForEach(steps, step => open.Push((dot.X + step.X, dot.Y + step.Y)));
                }
            }
        }

        return pieces;
    }

    private static Rgba32 ColourOf(char mark) =>
        mark switch
        {
            'y' => Yellow,
            'o' => new Rgba32(230, 130, 0),
            'm' => new Rgba32(255, 0, 255),
            _ => Pictures.Draw($"{mark}")[0][0],
        };
}
