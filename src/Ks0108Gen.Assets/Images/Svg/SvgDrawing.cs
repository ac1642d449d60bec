using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>What an SVG shows, in the pixels of its own size.</summary>
/// <param name="Content">Null if nothing is painted.</param>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
internal sealed record SvgDrawing(Part? Content, int Width, int Height)
{
    /// <summary>A drawing with a longer side counts as having this size, since it is never held in pixels.</summary>
    private const double LongestSide = 10_000;

    /// <summary>With a shorter side, a size that is not whole would lose its proportions in rounding.</summary>
    private const double ShortestRoundedSide = 4;

    private const double SideOfTinyDrawing = 64;
    private const double NearlyWhole = 0.01;

    /// <summary>A browser's, for percentages in a drawing that has no size.</summary>
    private static readonly Point DefaultViewport = new(300, 150);

    public static SvgDrawing Build(AssetFile file, Document document, Omissions omissions, DrawingBudget budget)
    {
        document.XmlLinks.ForEach(omissions.AddOtherFile);
        Cascade.Apply(document, omissions, budget);
        Element root = document.Root!;
        var start = new Scope(Matrix.Identity, DefaultViewport, new Style());
        var read = new PropertyReader(root, start, omissions);
        ViewBox? view = ViewBox.Of(root, read);
        double? width = StatedLength(root, "width", read.Across);
        double? height = StatedLength(root, "height", read.Down);
        if (view is null)
        {
            Box area = width is null || height is null ? ContentArea(Build(start)) : default;
            view = new ViewBox(Box.Sized(area.Left, area.Top, width ?? area.Width, height ?? area.Height), "");
        }

        double proportion = view.Area.Width / view.Area.Height;
        var size = new Point(
            width ?? (height * proportion) ?? view.Area.Width,
            height ?? (width / proportion) ?? view.Area.Height
        );
        Box pixels = WholePixels(size);
        var viewport = new Box(0, 0, size.X, size.Y);
        Matrix toPixels = view.Into(viewport).Then(ViewBox.Unscaled(viewport).Into(pixels));
        Part? content = Build(start with { Transform = toPixels, Viewport = view.Size });
        return new SvgDrawing(content, (int)pixels.Width, (int)pixels.Height);

        Part? Build(Scope scope) => new DrawingBuilder(file, document, omissions, budget).Build(root, scope);
    }

    /// <summary>A percentage is a share of a web page, so it says nothing here.</summary>
    private static double? StatedLength(Element root, string attribute, Func<string, double?> read)
    {
        double? length = root.Attribute(attribute) is [.., '%'] ? null : read(attribute);
        return length > 0 ? length : null;
    }

    /// <summary>The whole pixels around all the shapes.</summary>
    private static Box ContentArea(Part? content)
    {
        Box bounds = (content?.Shapes() ?? [])
            .Select(shape => shape is StrokedShape stroke ? stroke.LineBounds : shape.Bounds)
            .Aggregate(Box.Nothing, (all, box) => all.Union(box));
        var area = new Box(
            Math.Floor(bounds.Left + NearlyWhole),
            Math.Floor(bounds.Top + NearlyWhole),
            Math.Ceiling(bounds.Right - NearlyWhole),
            Math.Ceiling(bounds.Bottom - NearlyWhole)
        );
        return area.HasArea ? area : new Box(0, 0, 1, 1);
    }

    private static Box WholePixels(Point size)
    {
        double longer = Math.Max(size.X, size.Y);
        bool isWhole = Math.Abs(size.X - Round(size.X)) + Math.Abs(size.Y - Round(size.Y)) < NearlyWhole;
        if (longer > LongestSide)
        {
            size *= LongestSide / longer;
        }
        else if (longer < ShortestRoundedSide && !isWhole)
        {
            size *= SideOfTinyDrawing / longer;
        }

        return new Box(0, 0, Round(size.X), Round(size.Y));

        static double Round(double side) => Math.Max(1, Math.Floor(side + 0.5));
    }
}
