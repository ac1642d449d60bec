using Ks0108Gen.Dithering;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>A CSS colour. Its opacity runs from 0 to 1.</summary>
internal readonly record struct Colour(byte Red, byte Green, byte Blue, double Opacity = 1)
{
    private const double Full = byte.MaxValue;
    private const double FullTurn = 360;

    public static Colour Black { get; } = new(0, 0, 0);

    public int Luma => Brightness.Of(Red, Green, Blue);

    /// <summary>Reads a name, hexadecimal digits, rgb() or hsl(). Null for anything else.</summary>
    public static Colour? Parse(string text)
    {
        text = text.ToLowerInvariant();
        if (text is ['#', ..])
        {
            // A colour profile may follow.
            return FromHexadecimal(Values.Words(text)[0][1..]);
        }

        string[] call = text.TrimEnd(')').Split('(');
        return call is [var function, var arguments]
            ? FromFunction(function, Values.Words(arguments.Replace('/', ' ')))
            : From(ExCSS.Color.FromName(text));
    }

    private static Colour? From(ExCSS.Color? parsed) =>
        parsed is { } colour ? new Colour(colour.R, colour.G, colour.B, colour.A / Full) : null;

    private static Colour? FromHexadecimal(string digits)
    {
        if (digits.Length is not (3 or 4 or 6 or 8) || !digits.All(Uri.IsHexDigit))
        {
            return null;
        }

        int width = digits.Length < 6 ? 1 : 2;
        bool hasOpacity = digits.Length == 4 * width;
        return new Colour(Channel(0), Channel(1), Channel(2), hasOpacity ? Channel(3) / Full : 1);

        // A single digit stands for itself twice.
        byte Channel(int index) =>
            (byte)((Uri.FromHex(digits[index * width]) << 4) | Uri.FromHex(digits[(index * width) + width - 1]));
    }

    private static Colour? FromFunction(string function, string[] arguments)
    {
        if (arguments.Length is not (3 or 4))
        {
            return null;
        }

        Colour? colour = function switch
        {
            "rgb" or "rgba" => FromRgb(arguments),
            "hsl" or "hsla" => FromHsl(arguments),
            _ => null,
        };
        double? opacity = arguments.Length == 4 ? Values.Fraction(arguments[3]) : 1;
        return colour is null || opacity is null ? null : colour.Value with { Opacity = opacity.Value };
    }

    private static Colour? FromRgb(string[] arguments)
    {
        double?[] channels = [.. arguments.Select(argument => Values.Share(argument, Full))];
        return channels is [{ } red, { } green, { } blue, ..]
            ? new Colour(ToByte(red), ToByte(green), ToByte(blue))
            : null;

        static byte ToByte(double channel) => (byte)Math.Max(0, Math.Min(channel + 0.5, Full));
    }

    private static Colour? FromHsl(string[] arguments)
    {
        double? degrees = Values.Number(arguments[0].Replace("deg", ""));
        double? saturation = Values.Fraction(arguments[1].TrimEnd('%') + "%");
        double? lightness = Values.Fraction(arguments[2].TrimEnd('%') + "%");
        if (degrees is null || saturation is null || lightness is null)
        {
            return null;
        }

        double hue = ((degrees.Value % FullTurn) + FullTurn) % FullTurn / FullTurn;
        return From(ExCSS.Color.FromHsl((float)hue, (float)saturation, (float)lightness));
    }
}
