using System.Text.RegularExpressions;

namespace Ks0108Gen.Docs.Tests;

/// <summary>The README, the pages under docs and the packages' READMEs.</summary>
internal static partial class Manual
{
    public static string[] Pages { get; } =
    [
        .. Directory
            .GetFiles(Repository.PathOf("docs"), "*.md")
            .Concat(
                Directory
                    .GetDirectories(Repository.PathOf("src"))
                    .Append(Repository.Root)
                    .Select(folder => Path.Combine(folder, "README.md"))
                    .Where(File.Exists)
            )
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
            .Order(StringComparer.Ordinal),
    ];

    public static string Read(string page) => File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

    /// <summary>A page's C# blocks, each with the picture that directly follows it, or "".</summary>
    public static (string Code, string Picture)[] Examples(string page) =>
        [.. Example().Matches(Read(page)).Select(match => (match.Groups["code"].Value, match.Groups["picture"].Value))];

    /// <summary>Pictures of image options, whose alternative text is the options themselves.</summary>
    public static (string Options, string Picture)[] OptionPictures() =>
        [
            .. OptionPicture()
                .Matches(Read("docs/images.md"))
                .Select(match => (match.Groups["options"].Value, match.Groups["picture"].Value)),
        ];

    public static IEnumerable<string> Links(string page) =>
        Link().Matches(Fenced().Replace(Read(page), "")).Select(match => match.Groups[1].Value);

    public static IEnumerable<string> Anchors(string page) =>
        Heading()
            .Matches(Read(page))
            .Select(match =>
                string.Concat(
                    match
                        .Groups[1]
                        .Value.ToLowerInvariant()
                        .Replace(' ', '-')
                        .Where(c => c == '-' || char.IsLetterOrDigit(c))
                )
            );

    [GeneratedRegex(
        @"```csharp\n(?<code>.*?)```\n(?:\n!\[[^\]]*\]\(pictures/(?<picture>[^)]*)\))?",
        RegexOptions.Singleline
    )]
    private static partial Regex Example();

    [GeneratedRegex(@"!\[(?<options>[^\]]*)\]\(pictures/(?<picture>option-[^)]*)\)")]
    private static partial Regex OptionPicture();

    [GeneratedRegex("```.*?```", RegexOptions.Singleline)]
    private static partial Regex Fenced();

    [GeneratedRegex(@"\]\(([^)]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
