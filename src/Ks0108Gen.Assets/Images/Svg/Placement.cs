using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;
using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>
/// Where a layout puts a drawing. The drawing is painted upright, and its dots are turned and flipped afterwards, so
/// that a flipped icon is the exact mirror image of the plain one.
/// </summary>
internal sealed class Placement
{
    private const int QuarterTurn = 90;

    /// <summary>From the drawing's pixels to upright dots.</summary>
    private readonly Matrix _scale;

    /// <summary>From upright dots to those of the layout.</summary>
    private readonly Matrix _turn;

    public Placement(Layout layout, ImageOptions options)
    {
        double width = layout.Across.Scaled;
        double height = layout.Down.Scaled;
        Matrix turn = Matrix
            .Turn(Point.AtAngle(options.Rotate))
            .Then(Matrix.Scale(options.FlipX ? -1 : 1, options.FlipY ? -1 : 1));

        var dotsInPixel = new Point(width / layout.Across.Pixels, height / layout.Down.Pixels);
        bool isSideways = options.Rotate / QuarterTurn % 2 != 0;
        _scale = Matrix
            .Shift(-(options.CropX ?? 0), -(options.CropY ?? 0))
            .Then(isSideways ? Matrix.Scale(dotsInPixel.Y, dotsInPixel.X) : Matrix.Scale(dotsInPixel.X, dotsInPixel.Y));

        Box turned = turn.Apply(isSideways ? new Box(0, 0, height, width) : new Box(0, 0, width, height));
        _turn = turn.Then(Matrix.Shift(Padding(layout.Across) - turned.Left, Padding(layout.Down) - turned.Top));
    }

    /// <summary>The upright dots that become an area of the layout.</summary>
    public DotView ViewOf(PixelRectangle area)
    {
        Box upright = Upright(area);
        return new DotView(
            _scale.Then(Matrix.Shift(-upright.Left, -upright.Top)),
            (int)upright.Width,
            (int)upright.Height
        );
    }

    /// <summary>Copies the dots of an area's view to their places in the layout.</summary>
    public void Put(Raster view, PixelRectangle area, Raster result)
    {
        Box upright = Upright(area);
        Matrix toLayout = Matrix.Shift(upright.Left + 0.5, upright.Top + 0.5).Then(_turn);
        for (int source = 0; source < view.Ink.Length; source++)
        {
            Point middle = toLayout.Apply(new Point(source % view.Width, source / view.Width));
            int target = ((int)middle.Y * result.Width) + (int)middle.X;
            result.Ink[target] = view.Ink[source];
            result.Alpha![target] = view.Alpha![source];
        }
    }

    /// <summary>The dots before the picture. It is negative where the picture is cut to fit.</summary>
    private static long Padding(Axis axis) => (axis.Dots - axis.Scaled) / 2;

    private Box Upright(PixelRectangle area) =>
        _turn.Inverse().Apply(Box.Sized(area.X, area.Y, area.Width, area.Height));
}
