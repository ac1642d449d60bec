using System.Globalization;
using Ks0108Gen.Assets.Outlines.Shapes;
using Svg;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Reads numbers, lengths and transforms. Each method gives null for a text that it cannot read.</summary>
internal static class Values
{
    public const double DefaultFontSize = 16;

    private const double PixelsPerInch = 96;

    /// <summary>Far beyond any real drawing, and small enough that products of a few such numbers stay finite.</summary>
    private const double Largest = 1e15;

    private static readonly char[] Separators = [' ', '\t', '\r', '\n', ','];

    public static string[] Words(string text) => text.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    public static bool IsInRange(double value) => Math.Abs(value) < Largest;

    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && IsInRange(value)
            ? value
            : null;

    /// <summary>A number, or a percentage of <paramref name="whole"/>.</summary>
    public static double? Share(string text, double whole) =>
        text is [.., '%'] ? Number(text[..^1]) * whole / 100 : Number(text);

    /// <summary>An opacity or a gradient's offset, kept from 0 to 1.</summary>
    public static double? Fraction(string text) => Share(text, 1) is { } share ? Math.Max(0, Math.Min(share, 1)) : null;

    /// <param name="text">A number with or without a unit.</param>
    /// <param name="whole">What 100% stands for.</param>
    /// <param name="fontSize">What 1em stands for.</param>
    public static double? Length(string text, double whole, double fontSize)
    {
        if (text is not [.., var last] || !char.IsLetter(last))
        {
            return Share(text, whole);
        }

        if (text.EndsWith("rem", StringComparison.Ordinal))
        {
            return Number(text[..^"rem".Length]) * DefaultFontSize;
        }

        SvgUnit length;
        try
        {
            length = SvgUnitConverter.Parse(text.AsSpan());
        }
        catch (Exception e) when (e is FormatException or OverflowException)
        {
            return null;
        }

        double? unit = length.Type switch
        {
            SvgUnitType.Pixel or SvgUnitType.User => 1,
            SvgUnitType.Inch => PixelsPerInch,
            SvgUnitType.Centimeter => PixelsPerInch / 2.54,
            SvgUnitType.Millimeter => PixelsPerInch / 25.4,
            SvgUnitType.Point => PixelsPerInch / 72,
            SvgUnitType.Pica => PixelsPerInch / 6,
            SvgUnitType.Em => fontSize,
            SvgUnitType.Ex => fontSize / 2,
            _ => null,
        };
        return IsInRange(length.Value) ? length.Value * unit : null;
    }

    /// <summary>A list in SVG's short form, where "1-.5.5" is three numbers.</summary>
    public static List<double>? Numbers(string text)
    {
        if (text.Any(character => char.IsLetter(character) && character is not ('e' or 'E')))
        {
            return null;
        }

        List<double> numbers = [];
        ReadOnlySpan<char> characters = (" " + text).AsSpan();
        var state = new CoordinateParserState(ref characters);
        try
        {
            while (CoordinateParser.TryGetFloat(out float number, characters, ref state))
            {
                numbers.Add(number);
            }
        }
        catch (Exception e) when (e is FormatException or OverflowException)
        {
            return null;
        }

        return numbers.TrueForAll(IsInRange) ? numbers : null;
    }

    /// <summary>A list of transforms, as an attribute or as CSS writes it.</summary>
    public static Matrix? Transform(string text)
    {
        Matrix total = Matrix.Identity;
        foreach (string call in text.Split(')'))
        {
            string[] parts = call.Trim(Separators).Split('(');
            if (parts is ["" or "none"])
            {
                continue;
            }

            List<double>? arguments = parts.Length == 2 ? Numbers(parts[1].Replace("px", "").Replace("deg", "")) : null;
            if (Step(parts[0].Trim(), arguments) is not { } step)
            {
                return null;
            }

            total = step.Then(total);
        }

        return total;
    }

    private static Matrix? Step(string name, List<double>? arguments) =>
        (name, arguments) switch
        {
            ("matrix", [var a, var b, var c, var d, var e, var f]) => new Matrix(a, b, c, d, e, f),
            ("translate" or "translateX", [var x]) => Matrix.Shift(x, 0),
            ("translateY", [var y]) => Matrix.Shift(0, y),
            ("translate", [var x, var y]) => Matrix.Shift(x, y),
            ("scale", [var both]) => Matrix.Scale(both, both),
            ("scale", [var x, var y]) => Matrix.Scale(x, y),
            ("scaleX", [var x]) => Matrix.Scale(x, 1),
            ("scaleY", [var y]) => Matrix.Scale(1, y),
            ("rotate", [var degrees]) => Matrix.Turn(Point.AtAngle(degrees)),
            ("rotate", [var degrees, var x, var y]) => Matrix.Turn(Point.AtAngle(degrees)).Around(new Point(x, y)),
            ("skewX", [var degrees]) => Matrix.Identity with { C = Tangent(degrees) },
            ("skewY", [var degrees]) => Matrix.Identity with { B = Tangent(degrees) },
            _ => null,
        };

    private static double Tangent(double degrees)
    {
        Point direction = Point.AtAngle(degrees);
        return direction.Y / direction.X;
    }
}
