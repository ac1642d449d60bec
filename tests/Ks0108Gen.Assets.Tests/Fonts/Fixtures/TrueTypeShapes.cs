using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

internal readonly record struct ShapePoint(int X, int Y, bool OnCurve = true);

/// <summary>Contours, and the entries of a 'glyf' table.</summary>
internal static class TrueTypeShapes
{
    /// <summary>Clockwise from the lower left corner.</summary>
    public static ShapePoint[] Box(int left, int bottom, int right, int top) =>
        [new(left, bottom), new(left, top), new(right, top), new(right, bottom)];

    /// <summary>Made of control points alone.</summary>
    public static ShapePoint[] Oval(int left, int bottom, int right, int top) =>
        [.. Box(left, bottom, right, top).Select(point => point with { OnCurve = false })];

    public static ShapePoint[] Hole(ShapePoint[] contour) => [.. Enumerable.Reverse(contour)];

    public static byte[] Simple(params ShapePoint[][] contours) => Hinted([], contours);

    public static byte[] Hinted(byte[] instructions, params ShapePoint[][] contours)
    {
        ShapePoint[] points = [.. contours.SelectMany(contour => contour)];
        int end = -1;
        return
        [
            .. Words([
                contours.Length,
                0,
                0,
                0,
                0,
                .. contours.Select(contour => end += contour.Length),
                instructions.Length,
            ]),
            .. instructions,
            .. points.Select(point => (byte)(point.OnCurve ? 1 : 0)),
            .. Words(points.Select((point, i) => point.X - (i == 0 ? 0 : points[i - 1].X))),
            .. Words(points.Select((point, i) => point.Y - (i == 0 ? 0 : points[i - 1].Y))),
        ];
    }

    /// <summary>Each part is its flags, glyph, two arguments and any scale. The flags for word arguments and more parts are added.</summary>
    public static byte[] Composite(params int[][] parts) =>
        Words([
            -1,
            0,
            0,
            0,
            0,
            .. parts.SelectMany((part, i) => part[1..].Prepend(part[0] | 1 | (i < parts.Length - 1 ? 0x20 : 0))),
        ]);

    /// <summary>A picture, with rows apart by spaces, as one square for each dot.</summary>
    public static byte[] Pixels(string picture, double step, double offset = 0)
    {
        return Simple([
            .. picture
                .Split(' ')
                .Reverse()
                .SelectMany(
                    (row, y) =>
                        row.Index()
                            .Where(dot => dot.Item == '#')
                            .Select(dot => Box(At(dot.Index), At(y), At(dot.Index + 1), At(y + 1)))
                ),
        ]);

        int At(int line) => (int)Math.Round((line + offset) * step);
    }

    /// <summary>A font whose glyph 1, '~', has curves, so that it is no pixel font.</summary>
    public static OpenTypeFixture OutlineFont() => new OpenTypeFixture().Add('~', 400, Simple(Oval(50, 0, 350, 300)));
}
