using System.Globalization;
using System.Text;

namespace Ks0108Gen.Emulator;

/// <summary>Draws the part of a picture that differs from the expected one.</summary>
internal static class PictureDifference
{
    /// <summary>The dots that are shown on each side of the difference.</summary>
    private const int Surround = 2;

    /// <returns>Null if there is no difference.</returns>
    public static string? Describe(Screenshot expected, Screenshot actual)
    {
        if (expected.Width > actual.Width || expected.Height > actual.Height)
        {
            return $"The expected picture is {expected.Width}×{expected.Height}, "
                + $"but the actual one is only {actual.Width}×{actual.Height}.";
        }

        var wrong = (
            from y in Enumerable.Range(0, actual.Height)
            from x in Enumerable.Range(0, actual.Width)
            where expected.GetPixel(x, y) != actual.GetPixel(x, y)
            select (X: x, Y: y)
        ).ToList();
        if (wrong.Count == 0)
        {
            return null;
        }

        int left = Math.Max(wrong.Min(dot => dot.X) - Surround, 0);
        int right = Math.Min(wrong.Max(dot => dot.X) + Surround, actual.Width - 1);
        int top = Math.Max(wrong[0].Y - Surround, 0);
        int bottom = Math.Min(wrong[^1].Y + Surround, actual.Height - 1);
        string dotsDiffer = wrong.Count == 1 ? "dot differs" : "dots differ";

        var text = new StringBuilder();
        text.Append(CultureInfo.InvariantCulture, $"{wrong.Count} {dotsDiffer}, first at {wrong[0]}. ");
        text.Append(CultureInfo.InvariantCulture, $"Columns {left} to {right}; ");
        text.Append("'+' should be clear, '-' should be dark:");
        for (int y = top; y <= bottom; y++)
        {
            text.Append(CultureInfo.InvariantCulture, $"\n{y, 4} ");
            for (int x = left; x <= right; x++)
            {
                text.Append(Symbol(expected.GetPixel(x, y), actual.GetPixel(x, y)));
            }
        }

        return text.ToString();
    }

    private static char Symbol(bool shouldBeDark, bool isDark) =>
        (shouldBeDark, isDark) switch
        {
            (false, false) => '.',
            (false, true) => '+',
            (true, false) => '-',
            (true, true) => '#',
        };
}
