using System.Globalization;
using System.Text.RegularExpressions;
using Ks0108Gen.Assets.Images;

namespace Ks0108Gen.Assets.Tests.Images;

/// <summary>Does what a message says, as a user would.</summary>
internal static class Advice
{
    /// <summary>The options after each of the settings that a message offers. ", or" and a full stop part the offers.</summary>
    public static IReadOnlyList<ImageOptions> Offers(AssetProblem problem, ImageOptions options)
    {
        Conversion.AssertWellWorded(problem);
        string fix = problem.Message[problem.Message.IndexOf(". ", StringComparison.Ordinal)..];
        return
        [
            .. Regex.Split(fix, @"\. |, or ").Select(offer => Take(offer, options)).Where(taken => taken != options),
        ];
    }

    /// <summary>The options after the first offer.</summary>
    public static ImageOptions Follow(AssetProblem problem, ImageOptions options) => Offers(problem, options)[0];

    private static ImageOptions Take(string offer, ImageOptions options)
    {
        ImageOptions taken = options with { };
        foreach (Match setting in Regex.Matches(offer, @"(\w+) = (?:\w+\.)?""?([#\w]+)"))
        {
            Set(setting.Groups[1].Value, setting.Groups[2].Value);
        }

        foreach (Match removal in Regex.Matches(offer, @"(?:[Rr]emove|with no) ([A-Z]\w+)(?: and ([A-Z]\w+))?"))
        {
            Set(removal.Groups[1].Value, null);
            Set(removal.Groups[removal.Groups[2].Success ? 2 : 1].Value, null);
        }

        return taken;

        void Set(string name, string text)
        {
            var property = typeof(ImageOptions).GetProperty(name);
            Type type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            object value = text switch
            {
                null => null,
                _ when type.IsEnum => Enum.Parse(type, text),
                _ => Convert.ChangeType(text, type, CultureInfo.InvariantCulture),
            };
            property.SetValue(taken, value);
        }
    }
}
