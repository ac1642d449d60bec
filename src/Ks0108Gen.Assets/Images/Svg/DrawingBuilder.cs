using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Walks the elements that are shown, and makes the parts to paint. A method gives null where there are none.</summary>
internal sealed partial class DrawingBuilder
{
    private readonly Omissions _omissions;
    private readonly Links _links;
    private readonly BasicShapes _figures;
    private readonly ShapeParts _shapes;

    public DrawingBuilder(AssetFile file, Document document, Omissions omissions, DrawingBudget budget)
    {
        _omissions = omissions;
        _links = new Links(file, document, omissions);
        _figures = new BasicShapes(omissions, budget);
        _shapes = new ShapeParts(new Paints(_links, omissions), omissions, budget);
    }

    /// <param name="element">What to draw.</param>
    /// <param name="outer">The scope of its parent.</param>
    /// <param name="use">The element that links to it, which may give it a size.</param>
    public Part? Build(Element element, Scope outer, PropertyReader? use = null) =>
        _links.Open(element, () => IsShown(element, isUsed: use is not null) ? BuildShown(element, outer, use) : null);

    private static bool IsShown(Element element, bool isUsed)
    {
        bool isDrawn = element.Name switch
        {
            "svg" or "g" or "a" or "switch" or "use" => true,
            "path" or "rect" or "circle" or "ellipse" or "line" or "polyline" or "polygon" => true,
            "text" or "flowRoot" or "foreignObject" or "image" => true,
            "symbol" => isUsed,
            _ => false,
        };
        return isDrawn && element.Property("display") != "none" && MeetsConditions(element);
    }

    /// <summary>The language is English on every machine, so that all builds agree.</summary>
    private static bool MeetsConditions(Element element)
    {
        string[] languages = Values.Words(element.Attribute("systemLanguage") ?? "en");
        return element.Attribute("requiredExtensions") is null && languages.Any(tag => tag.Split('-')[0] == "en");
    }

    private static Part? Together(List<Part> parts) => parts.Count <= 1 ? parts.FirstOrDefault() : new Group(parts);

    private PropertyReader Read(Element element, Scope scope) => new(element, scope, _omissions);

    private Part? BuildShown(Element element, Scope outer, PropertyReader? use)
    {
        Scope scope = Read(element, outer).Inner();
        PropertyReader read = Read(element, scope);
        scope = scope.Transformed(read.Transform());
        if (element.Name == "use")
        {
            Point shift = read.Position("x", "y");
            scope = scope.Transformed(Matrix.Shift(shift.X, shift.Y));
        }

        double opacity = scope.Purpose == Purpose.Clip ? 1 : read.Fraction("opacity") ?? 1;
        if (opacity == 0 || scope.Transform.Determinant == 0)
        {
            return null;
        }

        Part? content = element.Name switch
        {
            "svg" or "symbol" when element.Parent is not null => BuildViewport(element, scope, use),
            "svg" or "g" or "a" => BuildChildren(element, scope),
            "switch" => BuildChoice(element, scope),
            "use" => BuildUsed(element, scope),
            _ => scope.Style.IsVisible ? BuildLeaf(element, scope) : null,
        };
        return content is null ? null : AddEffects(content, element, scope, opacity);
    }

    private Part? BuildChildren(Element parent, Scope scope)
    {
        List<Part> parts = [];
        foreach (Element child in parent.Children)
        {
            if (Build(child, scope) is { } part)
            {
                parts.Add(part);
            }
        }

        return Together(parts);
    }

    private Part? BuildChoice(Element choices, Scope scope)
    {
        Element? chosen = choices.Children.Find(child => _links.Open(child, () => IsShown(child, isUsed: false)));
        return chosen is null ? null : Build(chosen, scope);
    }

    private Part? BuildUsed(Element use, Scope scope)
    {
        Element? used = use.Attribute("href") is { Length: > 0 } address ? _links.Follow(address) : null;
        return used is null ? null : Build(used, scope, Read(use, scope));
    }

    private Part? BuildViewport(Element element, Scope scope, PropertyReader? use)
    {
        PropertyReader read = Read(element, scope);
        Point corner = read.Position("x", "y");
        double width = use?.Across("width") ?? read.Across("width") ?? scope.Viewport.X;
        double height = use?.Down("height") ?? read.Down("height") ?? scope.Viewport.Y;
        return BuildWithin(Box.Sized(corner.X, corner.Y, width, height), element, scope);
    }

    /// <summary>Fits an element's viewBox into a viewport, and cuts off what lies outside.</summary>
    private Part? BuildWithin(Box viewport, Element element, Scope scope)
    {
        if (!viewport.HasArea)
        {
            return null;
        }

        ViewBox view = ViewBox.Of(element, Read(element, scope)) ?? ViewBox.Unscaled(viewport);
        Part? content = BuildChildren(element, scope.Transformed(view.Into(viewport)) with { Viewport = view.Size });
        bool overflows = element.Property("overflow") is "visible" or "auto";
        return overflows ? content : CutTo(viewport, content, scope);
    }

    private Part? BuildLeaf(Element element, Scope scope)
    {
        if (element.Name == "image")
        {
            _omissions.AddPicture();
        }
        else if (element.Name == "foreignObject")
        {
            _omissions.AddForeignObject();
        }
        else if (element is { Name: "text" or "flowRoot", HasText: true })
        {
            _omissions.AddText();
        }

        if (_figures.FigureOf(element, Read(element, scope)) is not { Subpaths.Count: > 0 } figure)
        {
            return null;
        }

        List<Part> parts = _shapes.Of(element, figure, scope);
        if (scope.Purpose != Purpose.Clip && element.Name is "path" or "line" or "polyline" or "polygon")
        {
            parts.AddRange(
                MarkerPlace.Along(figure, scope.Style).Select(place => BuildMarker(place, scope)).OfType<Part>()
            );
        }

        return Together(parts);
    }
}
