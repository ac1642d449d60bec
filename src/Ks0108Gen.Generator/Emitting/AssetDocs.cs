using Ks0108Gen.Assets;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>Writes the XML documentation that shows an asset on hover.</summary>
internal static class AssetDocs
{
    private const int MaxColumns = 256;
    private const int MaxRows = 128;

    // Each of these ends a comment in C#.
    private static readonly char[] LineEnds = ['\r', '\n', '\u0085', '\u2028', '\u2029'];

    public static IEnumerable<string> Lines(string ownDocs, IEnumerable<string> paths, AssetCode code)
    {
        // The generated part's documentation replaces the declared part's, so the user's own is repeated.
        List<string> lines = [.. ownDocs.Split(LineEnds).Select(line => line.Trim()).Where(line => line.Length > 0)];
        string element = lines.Count == 0 ? "summary" : "remarks";
        string names = string.Join(", ", paths.Select(path => $"'{Escape(AssetPath.NameOf(path))}'"));
        lines.Add($"<{element}>");
        lines.Add($"{names}: {code.Summary}");
        if (code.Preview.Width > MaxColumns || code.Preview.Height > MaxRows)
        {
            lines.Add("Only the top left is shown.");
        }

        lines.Add("<code>");
        lines.AddRange(TopLeftOf(code.Preview));
        lines.Add("</code>");
        lines.Add($"</{element}>");
        return lines.Select(line => ("/// " + line).TrimEnd());
    }

    /// <summary>A user's text as XML on one line.</summary>
    public static string Escape(string text) =>
        PlainText.OneLine(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private static IEnumerable<string> TopLeftOf(DotPicture picture) =>
        picture.ToString().Split('\n').Take(MaxRows).Select(row => row.Substring(0, Math.Min(row.Length, MaxColumns)));
}
