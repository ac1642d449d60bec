using System.Globalization;

namespace Ks0108Gen.Assets.Images;

/// <summary>A colour as an option gives it.</summary>
internal static class RgbText
{
    /// <summary>Reads "#RRGGBB" or "#RGB". The '#' may be left out, since a shell takes it for a comment.</summary>
    /// <returns>0xRRGGBB, or null for any other text.</returns>
    public static int? Parse(string? text)
    {
        string digits = text?.Trim() ?? "";
        if (digits is ['#', ..])
        {
            digits = digits.Substring(1);
        }

        if (digits is [var red, var green, var blue])
        {
            digits = new string([red, red, green, green, blue, blue]);
        }

        bool isColour = digits.Length == "RRGGBB".Length && digits.All(Uri.IsHexDigit);
        return isColour ? int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture) : null;
    }
}
