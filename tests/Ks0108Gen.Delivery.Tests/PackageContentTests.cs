using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Ks0108Gen.Delivery.Tests;

[Collection(nameof(Release))]
public class PackageContentTests(Release release)
{
    private const string Analyzers = "analyzers/dotnet/cs/";

    [Fact]
    public void TheSolutionPacksFivePackagesAtTheGivenVersion() =>
        Assert.Equal(
            ["Ks0108Gen", "Ks0108Gen.Emulator", "Ks0108Gen.Gpio", "Ks0108Gen.Tool", "Ks0108Gen.Ui"],
            Directory
                .GetFiles(release.Feed)
                .Select(path =>
                    Path.GetFileName(path).Replace($".{Release.Version}.nupkg", "", StringComparison.Ordinal)
                )
                .Order(StringComparer.Ordinal)
        );

    [Theory]
    [InlineData("Ks0108Gen", "lib/netstandard2.1/Ks0108Gen.xml")]
    [InlineData("Ks0108Gen.Emulator", "lib/net8.0/Ks0108Gen.Emulator.xml")]
    [InlineData("Ks0108Gen.Gpio", "lib/net8.0/Ks0108Gen.Gpio.xml")]
    [InlineData("Ks0108Gen.Ui", "lib/netstandard2.1/Ks0108Gen.Ui.xml")]
    [InlineData("Ks0108Gen.Tool", "tools/net10.0/any/ks0108.xml")]
    public void EveryPackageCarriesItsPapers(string package, string docs)
    {
        using ZipArchive archive = release.Open(package);
        Assert.All(["README.md", "LICENSE", "THIRD-PARTY-NOTICES.md", docs], name =>
            Assert.NotNull(archive.GetEntry(name))
        );

        string notices = File.ReadAllText(Repository.PathOf("THIRD-PARTY-NOTICES.md"));
        IEnumerable<string> bundled = archive
            .Entries.Select(entry => entry.Name)
            .Where(name =>
                name.EndsWith(".dll", StringComparison.Ordinal)
                && !name.StartsWith("Ks0108", StringComparison.OrdinalIgnoreCase)
            );
        Assert.All(bundled, name =>
            Assert.Contains(Path.GetFileNameWithoutExtension(name), notices, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void TheDiagnosticsPageIsInThePackage()
    {
        using ZipArchive archive = release.Open("Ks0108Gen");
        using var reader = new StreamReader(archive.GetEntry("docs/diagnostics.md").Open());
        Assert.Equal(File.ReadAllText(Repository.PathOf("docs/diagnostics.md")), reader.ReadToEnd());
    }

    [Fact]
    public void TheRuntimeDependsOnNothing()
    {
        using ZipArchive archive = release.Open("Ks0108Gen");
        using var reader = new StreamReader(archive.GetEntry("Ks0108Gen.nuspec").Open());
        Assert.DoesNotContain("<dependency ", reader.ReadToEnd(), StringComparison.Ordinal);
    }

    /// <summary>Visual Studio hosts generators on .NET Framework, where a newer reference than its compiler's own fails to load.</summary>
    [Fact]
    public void TheGeneratorNeedsNothingNewerThanRoslyn412Has()
    {
        var supplied = new Dictionary<string, Version>
        {
            ["netstandard"] = new(2, 0, 0, 0),
            ["Microsoft.CodeAnalysis"] = new(4, 12, 0, 0),
            ["Microsoft.CodeAnalysis.CSharp"] = new(4, 12, 0, 0),
            ["System.Buffers"] = new(4, 0, 3, 0),
            ["System.Collections.Immutable"] = new(8, 0, 0, 0),
            ["System.Memory"] = new(4, 0, 1, 2),
            ["System.Numerics.Vectors"] = new(4, 1, 4, 0),
            ["System.Runtime.CompilerServices.Unsafe"] = new(6, 0, 0, 0),
            ["System.Text.Encoding.CodePages"] = new(7, 0, 0, 0),
        };
        using ZipArchive archive = release.Open("Ks0108Gen");
        ZipArchiveEntry[] bundled =
        [
            .. archive.Entries.Where(entry => entry.FullName.StartsWith(Analyzers, StringComparison.Ordinal)),
        ];
        string[] names =
        [
            .. bundled.Select(entry => Path.GetFileNameWithoutExtension(entry.Name)).Order(StringComparer.Ordinal),
        ];
        Assert.Equal(
            [
                "ExCSS",
                "Ks0108Gen.Assets",
                "Ks0108Gen.Generator",
                "SixLabors.Fonts",
                "SixLabors.ImageSharp",
                "Svg.Custom",
            ],
            names
        );
        Assert.All(bundled.SelectMany(ReferencesOf).Where(reference => !names.Contains(reference.Name)), reference =>
            Assert.True(reference.Version <= supplied[reference.Name], $"{reference}")
        );
    }

    private static List<(string Name, Version Version)> ReferencesOf(ZipArchiveEntry entry)
    {
        using var bytes = new MemoryStream();
        using (Stream packed = entry.Open())
        {
            packed.CopyTo(bytes);
        }

        bytes.Position = 0;
        using var image = new PEReader(bytes);
        MetadataReader metadata = image.GetMetadataReader();
        return
        [
            .. metadata
                .AssemblyReferences.Select(metadata.GetAssemblyReference)
                .Select(reference => (metadata.GetString(reference.Name), reference.Version)),
        ];
    }
}
