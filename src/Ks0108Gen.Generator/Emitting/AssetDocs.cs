using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Reading;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>Writes the XML documentation that shows an asset on hover.</summary>
internal static class AssetDocs
{
    private const int MaxColumns = 256;
    private const int MaxRows = 128;

    public static IEnumerable<string> Lines(AssetRequest request, string summary, DotPicture picture)
    {
        // The generated part's documentation replaces the declared part's, so the user's own is repeated.
        string[] own =
        [
            .. request
                .OwnDocs.Split('\r', '\n', '\u0085', '\u2028', '\u2029')
                .Select(line => line.Trim())
                .Where(line => line.Length > 0),
        ];
        string element = own.Length == 0 ? "summary" : "remarks";
        string name = PlainText
            .OneLine(AssetPath.NameOf(request.Path!))
            .Replace("&", "&amp;")
            .Replace("<", "&lt;")
            .Replace(">", "&gt;");
        IEnumerable<string> rows = picture
            .ToString()
            .Split('\n')
            .Take(MaxRows)
            .Select(row => row.Substring(0, Math.Min(row.Length, MaxColumns)));
        string[] cut = picture.Width > MaxColumns || picture.Height > MaxRows ? ["Only the top left is shown."] : [];
        string[] lines =
        [
            .. own,
            $"<{element}>",
            $"'{name}': {summary}",
            .. cut,
            "<code>",
            .. rows,
            "</code>",
            $"</{element}>",
        ];
        return lines.Select(line => ("/// " + line).TrimEnd());
    }
}
