using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>The area of its own units that an element shows, and how that is fitted into a viewport.</summary>
/// <param name="Area">The viewBox.</param>
/// <param name="Fitting">The preserveAspectRatio, such as "xMinYMid slice".</param>
internal sealed record ViewBox(Box Area, string Fitting)
{
    public Point Size => new(Area.Width, Area.Height);

    public static ViewBox? Of(Element element, PropertyReader read) =>
        read.Numbers("viewBox") is [var left, var top, > 0 and var width, > 0 and var height]
            ? new ViewBox(Box.Sized(left, top, width, height), element.Attribute("preserveAspectRatio") ?? "")
            : null;

    /// <summary>What an element with no viewBox shows: its units are those of the viewport.</summary>
    public static ViewBox Unscaled(Box viewport) => new(Box.Sized(0, 0, viewport.Width, viewport.Height), "");

    public Matrix Into(Box viewport)
    {
        double across = viewport.Width / Area.Width;
        double down = viewport.Height / Area.Height;
        if (!Fitting.Contains("none"))
        {
            across = Fitting.Contains("slice") ? Math.Max(across, down) : Math.Min(across, down);
            down = across;
        }

        double left = viewport.Left + ((viewport.Width - (Area.Width * across)) * ShareBefore("xMin", "xMax"));
        double top = viewport.Top + ((viewport.Height - (Area.Height * down)) * ShareBefore("YMin", "YMax"));
        return Matrix.Shift(-Area.Left, -Area.Top).Then(Matrix.Scale(across, down)).Then(Matrix.Shift(left, top));
    }

    /// <summary>How much of the spare room lies before the area.</summary>
    private double ShareBefore(string atStart, string atEnd)
    {
        if (Fitting.Contains(atStart))
        {
            return 0;
        }

        return Fitting.Contains(atEnd) ? 1 : 0.5;
    }
}
