using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

// Clips, masks and markers: elements that are drawn for another one, in its units but with a style of their own.
internal sealed partial class DrawingBuilder
{
    private const string BoundingBoxUnits = "objectBoundingBox";
    private const double DefaultMarkerSize = 3;

    /// <summary>By default a mask reaches this share of a shape's size beyond each side of it.</summary>
    private const double MaskMargin = 0.1;

    private readonly Dictionary<Element, Style> _ownStyles = [];

    private static Group? Masked(Part? content, Part? mask) =>
        content is null || mask is null ? null : new Group([content], mask: mask);

    private static Group? CutTo(Box area, Part? content, Scope scope) =>
        area.HasArea
            ? Masked(content, new FilledShape(Figure.Rectangle(area), scope.Transform, Paint.White, isEvenOdd: false))
            : null;

    /// <summary>The box around a part's figures, without their strokes, in the units of a scope.</summary>
    private static Box BoundingBox(Part part, Scope scope) => part.FigureBounds(scope.Transform.Inverse());

    private Part? AddEffects(Part content, Element element, Scope scope, double opacity)
    {
        if (element.Property("filter") is not (null or "none"))
        {
            _omissions.AddEffect("a filter");
        }

        if (element.Property("mix-blend-mode") is not (null or "normal" or "passthrough"))
        {
            _omissions.AddEffect("a blend mode");
        }

        Part? result = WithClip(content, content, element, scope);
        if (scope.Purpose != Purpose.Clip)
        {
            result = WithMask(result, content, element, scope);
        }

        return result is null || opacity == 1 ? result : new Group([result], opacity);
    }

    /// <summary>Editors leave links to clips and masks that are gone. Like a browser, we draw the shape without them.</summary>
    private Element? Linked(Element element, string property, Scope scope) =>
        Read(element, scope).Link(property) is { } address ? _links.Find(address) : null;

    /// <param name="content">What is cut.</param>
    /// <param name="measured">What gives the bounding box.</param>
    /// <param name="element">What may have the link.</param>
    /// <param name="scope">That of the measured part.</param>
    private Part? WithClip(Part? content, Part measured, Element element, Scope scope) =>
        Linked(element, "clip-path", scope) is { Name: "clipPath" } clip
            ? Masked(content, _links.Open(clip, () => BuildClip(clip, measured, scope)))
            : content;

    /// <inheritdoc cref="WithClip"/>
    private Part? WithMask(Part? content, Part measured, Element element, Scope scope) =>
        Linked(element, "mask", scope) is { Name: "mask" } mask
            ? Masked(content, _links.Open(mask, () => BuildMask(mask, measured, scope)))
            : content;

    private Part? BuildClip(Element clip, Part measured, Scope scope)
    {
        Scope inner = OwnScope(clip, scope with { Purpose = Purpose.Clip });
        inner = inner.Transformed(Read(clip, inner).Transform());
        if (clip.Attribute("clipPathUnits") == BoundingBoxUnits)
        {
            inner = inner.Transformed(Matrix.Onto(BoundingBox(measured, scope)));
        }

        return WithClip(BuildChildren(clip, inner), measured, clip, scope);
    }

    private Part? BuildMask(Element mask, Part measured, Scope scope)
    {
        Purpose purpose = mask.Property("mask-type") == "alpha" ? Purpose.AlphaMask : Purpose.LuminanceMask;
        Scope inner = OwnScope(mask, scope with { Purpose = purpose });
        var fromBoundingBox = Matrix.Onto(BoundingBox(measured, scope));
        if (mask.Attribute("maskContentUnits") == BoundingBoxUnits)
        {
            inner = inner.Transformed(fromBoundingBox);
        }

        bool isInUserUnits = mask.Attribute("maskUnits") == "userSpaceOnUse";
        Point whole = isInUserUnits ? scope.Viewport : new Point(1, 1);
        PropertyReader read = Read(mask, scope with { Viewport = whole });
        var area = Box.Sized(
            read.Across("x") ?? (-MaskMargin * whole.X),
            read.Down("y") ?? (-MaskMargin * whole.Y),
            read.Across("width") ?? ((1 + (2 * MaskMargin)) * whole.X),
            read.Down("height") ?? ((1 + (2 * MaskMargin)) * whole.Y)
        );
        Part? shapes = CutTo(isInUserUnits ? area : fromBoundingBox.Apply(area), BuildChildren(mask, inner), scope);
        return WithMask(shapes, measured, mask, scope);
    }

    private Part? BuildMarker(MarkerPlace place, Scope scope)
    {
        // A marker's own shapes inherit the link to it if that is set high in the file.
        if (_links.Follow(place.Address) is not { Name: "marker" } marker || _links.IsOpen(marker))
        {
            return null;
        }

        PropertyReader read = Read(marker, scope);
        var viewport = new Box(
            0,
            0,
            read.Across("markerWidth") ?? DefaultMarkerSize,
            read.Down("markerHeight") ?? DefaultMarkerSize
        );
        Point tip = (ViewBox.Of(marker, read)?.Into(viewport) ?? Matrix.Identity).Apply(read.Position("refX", "refY"));
        double scale = marker.Attribute("markerUnits") == "userSpaceOnUse" ? 1 : scope.Style.StrokeWidth;
        Matrix toNode = Matrix
            .Shift(-tip.X, -tip.Y)
            .Then(Matrix.Scale(scale, scale))
            .Then(Matrix.Turn(place.Heading(marker.Attribute("orient")) ?? Point.AtAngle(read.Angle("orient") ?? 0)))
            .Then(Matrix.Shift(place.Position.X, place.Position.Y));
        Scope inner = OwnScope(marker, scope.Transformed(toNode) with { Marked = scope.Style });
        return _links.Open(marker, () => BuildWithin(viewport, marker, inner));
    }

    /// <summary>A scope with the style that an element inherits where it stands in the file.</summary>
    private Scope OwnScope(Element element, Scope scope)
    {
        if (!_ownStyles.TryGetValue(element, out Style? style))
        {
            Scope outer = element.Parent is null ? scope with { Style = new Style() } : OwnScope(element.Parent, scope);
            style = Read(element, outer).Inner().Style;
            _ownStyles.Add(element, style);
        }

        return scope with
        {
            Style = style,
        };
    }
}
