namespace Ks0108Gen.Docs.Tests;

public class ReferenceTests
{
    public static TheoryData<string> Pages => [.. Manual.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void EveryLinkLeadsSomewhere(string page) => Assert.All(Manual.Links(page), link =>
        {
            string[] parts = link.Split('#');
            string target = parts[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page), parts[0]);
            Assert.True(
                File.Exists(Repository.PathOf(target))
                    && (parts.Length == 1 || Manual.Anchors(target).Contains(parts[1])),
                link
            );
        });

    [Fact]
    public void TheReadmeIsShortAndListsEveryPage()
    {
        Assert.InRange(Manual.Read("README.md").Count(c => c == '\n'), 1, 100);
        Assert.Empty(
            Manual
                .Pages.Where(page => page.StartsWith("docs/", StringComparison.Ordinal))
                .Except(Manual.Links("README.md"))
        );
    }

    /// <summary>The analyzers see to it that the release files list every diagnostic.</summary>
    [Fact]
    public void EveryDiagnosticHasItsEntry() =>
        Assert.Equal(
            Directory
                .GetFiles(Repository.PathOf("src/Ks0108Gen.Generator"), "AnalyzerReleases.*.md")
                .SelectMany(File.ReadLines)
                .Where(line => line.StartsWith("KS", StringComparison.Ordinal))
                .Select(line => line[..6].ToLowerInvariant())
                .Order(StringComparer.Ordinal),
            Manual.Anchors("docs/diagnostics.md").Skip(1)
        );
}
