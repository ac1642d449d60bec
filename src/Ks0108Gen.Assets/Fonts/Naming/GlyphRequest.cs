namespace Ks0108Gen.Assets.Fonts.Naming;

/// <summary>An item of the Glyphs option: "wifi", or with a name of the user's own, "online=wifi" or "online=U+F1EB".</summary>
/// <param name="Name">What the constant is named after.</param>
/// <param name="Target">The font's name for the glyph, or its code point.</param>
internal sealed record GlyphRequest(string Name, string Target)
{
    public static List<GlyphRequest> Parse(AssetFile file, string? option)
    {
        IEnumerable<string> items = (option ?? "").Split(',', ';', '\n', '\r').Select(item => item.Trim());
        return [.. items.Where(item => item.Length > 0).Distinct().Select(item => ParseItem(file, item))];
    }

    private static GlyphRequest ParseItem(AssetFile file, string item)
    {
        string[] sides = item.Split(['='], count: 2);
        var request = new GlyphRequest(sides[0].Trim(), sides[^1].Trim());
        if (NameIndex.Key(request.Name).Length == 0 || request.Target.Length == 0)
        {
            throw file.Error(
                ProblemKind.BadOption,
                $"has {Quotation.Of(item)} in Glyphs, which cannot name a constant. Write names as in \"wifi, battery-full, online=U+F1EB\"."
            );
        }

        return request;
    }
}
