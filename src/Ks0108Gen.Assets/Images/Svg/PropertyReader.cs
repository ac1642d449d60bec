using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Reads an element's values. One that cannot be read counts as absent, and is reported.</summary>
internal sealed class PropertyReader(Element element, Scope scope, Omissions omissions)
{
    private const int MaxDashLengths = 256;

    /// <summary>The address in "url(#name)", or null if the text is no such link.</summary>
    public static string? Address(string? text)
    {
        const string Start = "url(";
        if (text is null || !text.StartsWith(Start, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        int end = text.IndexOf(')');
        return end < 0 ? null : text[Start.Length..end].Trim(' ', '"', '\'');
    }

    public double? Across(string attribute) => Length(attribute, element.Attribute(attribute), scope.Viewport.X);

    public double? Down(string attribute) => Length(attribute, element.Attribute(attribute), scope.Viewport.Y);

    public double? Radius(string attribute) => Length(attribute, element.Attribute(attribute), scope.Diagonal);

    public Point Position(string x, string y) => new(Across(x) ?? 0, Down(y) ?? 0);

    public double? Fraction(string property) => Read(property, Values.Fraction);

    public double? Angle(string attribute) => Read(attribute, text => Values.Number(text.Replace("deg", "")));

    public Colour? Colour(string property) =>
        Read(property, text => IsCurrentColour(text) ? scope.Style.CurrentColour : Svg.Colour.Parse(text));

    public List<double>? Numbers(string attribute)
    {
        string? text = element.Attribute(attribute);
        return text is null ? null : Reported(attribute, text, Values.Numbers(text));
    }

    /// <summary>The address that a property such as "mask" links to.</summary>
    public string? Link(string property)
    {
        string? text = element.Property(property);
        return text is null or "none" ? null : Reported(property, text, Address(text));
    }

    public Matrix Transform()
    {
        Matrix? transform = Read("transform", Values.Transform);
        return transform?.Around(Read("transform-origin", Origin) ?? default) ?? Matrix.Identity;
    }

    /// <summary>The scope with the styles that the element sets.</summary>
    public Scope Inner()
    {
        // The font size comes first, as the other lengths may be in em.
        if (FontSize() is { } size)
        {
            Scope sized = scope with { Style = scope.Style with { FontSize = size } };
            return sized with { Style = new PropertyReader(element, sized, omissions).Style() };
        }

        return scope with
        {
            Style = Style(),
        };
    }

    private Style Style()
    {
        Style outer = scope.Style;
        return new Style
        {
            Fill = Brush("fill") ?? outer.Fill,
            FillOpacity = Fraction("fill-opacity") ?? outer.FillOpacity,
            FillsEvenOdd = Read("fill-rule", IsEvenOdd) ?? outer.FillsEvenOdd,
            ClipsEvenOdd = Read("clip-rule", IsEvenOdd) ?? outer.ClipsEvenOdd,
            Stroke = Brush("stroke") ?? outer.Stroke,
            StrokeOpacity = Fraction("stroke-opacity") ?? outer.StrokeOpacity,
            StrokeWidth = StrokeLength("stroke-width") ?? outer.StrokeWidth,
            Cap = Read("stroke-linecap", Cap) ?? outer.Cap,
            Join = Read("stroke-linejoin", Join) ?? outer.Join,
            MiterLimit = Read("stroke-miterlimit", Values.Number) ?? outer.MiterLimit,
            Dashes = Dashes() ?? outer.Dashes,
            DashOffset = StrokeLength("stroke-dashoffset") ?? outer.DashOffset,
            StrokesFirst = Read("paint-order", StrokesFirst) ?? outer.StrokesFirst,
            CurrentColour = Colour("color") ?? outer.CurrentColour,
            FontSize = outer.FontSize,
            IsVisible = Read<bool>("visibility", text => text is not ("hidden" or "collapse")) ?? outer.IsVisible,
            StartMarker = Marker("marker-start", outer.StartMarker),
            MidMarker = Marker("marker-mid", outer.MidMarker),
            EndMarker = Marker("marker-end", outer.EndMarker),
        };
    }

    private static bool IsCurrentColour(string text) => text.Equals("currentColor", StringComparison.OrdinalIgnoreCase);

    private static bool? IsEvenOdd(string text) =>
        text.ToLowerInvariant() switch
        {
            "evenodd" => true,
            "nonzero" => false,
            _ => null,
        };

    private static LineCap? Cap(string text) =>
        text.ToLowerInvariant() switch
        {
            "butt" => LineCap.Butt,
            "round" => LineCap.Round,
            "square" => LineCap.Square,
            _ => null,
        };

    private static LineJoin? Join(string text) =>
        text.ToLowerInvariant() switch
        {
            "miter" or "miter-clip" or "arcs" => LineJoin.Miter,
            "round" => LineJoin.Round,
            "bevel" => LineJoin.Bevel,
            _ => null,
        };

    private static bool? StrokesFirst(string text) =>
        Values.Words(text).FirstOrDefault(word => word is "fill" or "stroke") == "stroke";

    private T? Read<T>(string property, Func<string, T?> parse)
        where T : struct
    {
        // Some editors write "null" or "undefined" for a value that they leave alone.
        string? text = element.Property(property);
        return text is null or "null" or "undefined" ? null : Reported(property, text, parse(text));
    }

    private T Reported<T>(string property, string text, T value)
    {
        if (value is null)
        {
            omissions.AddUnreadable(property, text);
        }

        return value;
    }

    private double? Length(string name, string? text, double whole) =>
        text is null or "" or "auto" or "none" or "null"
            ? null
            : Reported(name, text, Values.Length(text, whole, scope.Style.FontSize));

    private double? StrokeLength(string property) => Length(property, element.Property(property), scope.Diagonal);

    /// <summary>It matters only to lengths in em, so a size that cannot be read is not reported.</summary>
    private double? FontSize() =>
        element.Property("font-size") is [>= '.' and <= '9', ..] text
            ? Values.Length(text, scope.Style.FontSize, scope.Style.FontSize)
            : null;

    private Brush? Brush(string property)
    {
        if (element.Property(property) is not { } text || text is "null" or "undefined")
        {
            return null;
        }

        if (Address(text) is not { } address)
        {
            return Reported(property, text, PlainBrush(text));
        }

        string fallback = text[(text.IndexOf(')') + 1)..].Trim();
        return (PlainBrush(fallback) ?? new Brush()) with { Link = address, HasFallback = fallback.Length > 0 };
    }

    private Brush? PlainBrush(string text) =>
        text.ToLowerInvariant() switch
        {
            "none" or "" => new Brush(),
            "currentcolor" => new Brush(IsCurrentColour: true),
            "context-fill" => scope.Marked?.Fill ?? new Brush(IsCurrentColour: true),
            "context-stroke" => scope.Marked?.Stroke ?? new Brush(IsCurrentColour: true),
            _ => Svg.Colour.Parse(text) is { } colour ? new Brush(colour) : null,
        };

    private double[]? Dashes()
    {
        const string Property = "stroke-dasharray";
        string? text = element.Property(Property);
        if (text is null or "none" or "null")
        {
            return text is null ? null : [];
        }

        double[] lengths =
        [
            .. Values
                .Words(text)
                .Take(MaxDashLengths + 1)
                .Select(word => Values.Length(word, scope.Diagonal, scope.Style.FontSize) ?? -1),
        ];
        bool isValid = lengths.Length <= MaxDashLengths && lengths.All(length => length >= 0);
        return Reported(Property, text, isValid ? lengths : null);
    }

    private string? Marker(string property, string? inherited)
    {
        string? text = element.Property(property) ?? element.Property("marker");
        return text is null ? inherited : Address(text);
    }

    private Point? Origin(string text)
    {
        string[] words = Values.Words(text);
        if (words.Length == 0 || element.Property("transform-box") is not (null or "view-box"))
        {
            return null;
        }

        string first = words[0];
        string second = words.ElementAtOrDefault(1) ?? "center";
        bool isSwapped = first is "top" or "bottom" || second is "left" or "right";
        double? x = Coordinate(isSwapped ? second : first, scope.Viewport.X);
        double? y = Coordinate(isSwapped ? first : second, scope.Viewport.Y);
        return x is null || y is null ? null : new Point(x.Value, y.Value);

        double? Coordinate(string word, double whole) =>
            word switch
            {
                "left" or "top" => 0,
                "center" => whole / 2,
                "right" or "bottom" => whole,
                _ => Values.Length(word, whole, scope.Style.FontSize),
            };
    }
}
