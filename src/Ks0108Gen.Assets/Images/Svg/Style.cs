using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>What a fill or a stroke is painted with. With nothing set, it is "none".</summary>
/// <param name="Colour">A plain colour, or the fallback of a link.</param>
/// <param name="IsCurrentColour">Whether the colour is that of the "color" property.</param>
/// <param name="Link">The address of a gradient or a pattern.</param>
internal sealed record Brush(Colour? Colour = null, bool IsCurrentColour = false, string? Link = null)
{
    /// <summary>Whether the file says what to paint if the link leads nowhere.</summary>
    public bool HasFallback { get; init; }
}

/// <summary>The properties that an element hands down to its children, with SVG's defaults.</summary>
internal sealed record Style
{
    public Brush Fill { get; init; } = new(Colour.Black);

    public double FillOpacity { get; init; } = 1;

    public bool FillsEvenOdd { get; init; }

    public bool ClipsEvenOdd { get; init; }

    public Brush Stroke { get; init; } = new();

    public double StrokeOpacity { get; init; } = 1;

    public double StrokeWidth { get; init; } = 1;

    public LineCap Cap { get; init; }

    public LineJoin Join { get; init; }

    public double MiterLimit { get; init; } = 4;

    public double[] Dashes { get; init; } = [];

    public double DashOffset { get; init; }

    public bool StrokesFirst { get; init; }

    /// <summary>With no page around the drawing to give one, currentColor is dark.</summary>
    public Colour CurrentColour { get; init; } = Colour.Black;

    public double FontSize { get; init; } = Values.DefaultFontSize;

    public bool IsVisible { get; init; } = true;

    public string? StartMarker { get; init; }

    public string? MidMarker { get; init; }

    public string? EndMarker { get; init; }
}
