using Ks0108Gen.Assets.Outlines.Painting;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Works out the flat tone of a brush. A gradient becomes its mean.</summary>
internal sealed class Paints(Links links, Omissions omissions)
{
    private readonly Dictionary<Element, Paint?> _gradients = [];

    /// <summary>Null if nothing is painted.</summary>
    public Paint? Of(Brush brush, double opacity, Scope scope)
    {
        if (Resolve(brush, scope) is not { } paint || paint.Opacity * opacity <= 0)
        {
            return null;
        }

        int luma = scope.Purpose == Purpose.AlphaMask ? Paint.White.Luma : paint.Luma;
        return paint with { Luma = luma, Opacity = paint.Opacity * opacity };
    }

    private static bool IsGradient(Element? element) => element?.Name is "linearGradient" or "radialGradient";

    private Paint? Resolve(Brush brush, Scope scope)
    {
        Colour? plain = brush.IsCurrentColour ? scope.Style.CurrentColour : brush.Colour;
        if (brush.Link is { } address)
        {
            Element? server = brush.HasFallback ? links.Find(address) : links.Follow(address);
            if (IsGradient(server))
            {
                return MeanTone(server!, scope);
            }

            if (server?.Name == "pattern")
            {
                omissions.AddEffect("a pattern");
            }
        }

        return plain is { } colour ? new Paint(colour.Luma, colour.Opacity) : null;
    }

    private Paint? MeanTone(Element gradient, Scope scope)
    {
        if (!_gradients.TryGetValue(gradient, out Paint? mean))
        {
            mean = Mean(Stops(gradient, scope), isRadial: gradient.Name == "radialGradient");
            _gradients.Add(gradient, mean);
        }

        return mean;
    }

    /// <summary>A gradient with no stops of its own has those of the gradient that it links to.</summary>
    private List<Stop> Stops(Element gradient, Scope scope) => links.Open(gradient, () =>
        {
            List<Stop> stops =
            [
                .. gradient.Children.Select(child => links.Open(child, () => ReadStop(child, scope))).OfType<Stop>(),
            ];
            Element? model =
                stops.Count == 0 && gradient.Attribute("href") is { } address ? links.Follow(address) : null;
            return IsGradient(model) ? Stops(model!, scope) : stops;
        });

    private Stop? ReadStop(Element stop, Scope scope)
    {
        if (stop.Name != "stop")
        {
            return null;
        }

        var read = new PropertyReader(stop, scope, omissions);
        Colour colour = read.Colour("stop-color") ?? Colour.Black;
        return new Stop(
            read.Fraction("offset") ?? 0,
            colour.Luma,
            colour.Opacity * (read.Fraction("stop-opacity") ?? 1)
        );
    }

    private static Paint? Mean(List<Stop> stops, bool isRadial)
    {
        if (stops.Count == 0)
        {
            return null;
        }

        double opacity = 0;
        double light = 0;
        Stop before = stops[0] with { Offset = 0 };
        foreach (Stop stop in stops.Append(stops[^1] with { Offset = 1 }))
        {
            // The share of a ring in a radial gradient grows with its radius.
            double offset = Math.Max(before.Offset, stop.Offset);
            double share = (offset - before.Offset) * (isRadial ? offset + before.Offset : 1);
            opacity += share * (before.Opacity + stop.Opacity) / 2;
            light += share * ((before.Luma * before.Opacity) + (stop.Luma * stop.Opacity)) / 2;
            before = stop with { Offset = offset };
        }

        return opacity > 0 ? new Paint((int)((light / opacity) + 0.5), Math.Min(opacity, 1)) : null;
    }

    private readonly record struct Stop(double Offset, int Luma, double Opacity);
}
