namespace Ks0108Gen.Delivery.Tests;

/// <summary>An unusual set-up works, or its error names the true cause.</summary>
[Collection(nameof(Release))]
public sealed class SetUpTests(Release release) : IDisposable
{
    private const string Library = "<TargetFramework>net10.0</TargetFramework>";
    private const string Program = """
        using Ks0108Gen;
        System.Console.Write($"{Art.Logo.GetPixel(0, 0)} {Art.Logo.GetPixel(1, 0)}");
        static partial class Art { [LcdBitmap("logo.tga")] public static partial LcdBitmap Logo { get; } }
        """;

    // Two grey pixels, black and white.
    private static readonly byte[] Tga = [0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 1, 0, 8, 0x20, 0x00, 0xFF];

    private readonly ScratchFolder _folder = release.NewUserFolder();

    private string App => _folder.PathOf("app");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Route.Package)]
    [InlineData(Route.Clone)]
    public void AnotherGeneratorsImageSharpDoesNotReplaceOurs(Route route)
    {
        const string Newer = "<AssemblyName>SixLabors.ImageSharp</AssemblyName><Version>9.0.0</Version>";
        _folder.Write("other/Other.csproj", Release.Project("", Library + Newer));
        release.Dotnet(_folder.PathOf("other"), "build", "-o", "out").Succeeded();
        WriteApp(
            release.SetUp(route)
                + """<ItemGroup><Analyzer Include="../other/out/SixLabors.ImageSharp.dll" /></ItemGroup>"""
        );
        Assert.Equal("True False", BuildAndRun(route));

        // Should the SDK replace ours after all, the error says so.
        const string Replace =
            """<Project><Target Name="_Ks0108GenRestoreAnalyzers" AfterTargets="_HandlePackageFileConflicts"><ItemGroup><Analyzer Include="@(_Ks0108GenAnalyzer)" Condition="'%(Filename)' != 'SixLabors.ImageSharp'" /></ItemGroup></Target></Project>""";
        if (route == Route.Package)
        {
            _folder.Write("app/Directory.Build.targets", Replace);
            Assert.Matches(
                "error KS0009: .*SixLabors.ImageSharp",
                release.Dotnet(App, "build", "-p:UseSharedCompilation=false").Output
            );
        }
    }

    [Fact]
    public void TheUiPackageAloneBringsTheGenerator()
    {
        WriteApp($"<ItemGroup>{Release.PackageReference("Ks0108Gen.Ui")}</ItemGroup>");
        Assert.Equal("True False", BuildAndRun(Route.Package));
    }

    [Fact]
    public void AFrameworkWithoutARuntimeIsNamedOnlyIfItsCodeUsesOne()
    {
        _folder.Write(
            "app/App.csproj",
            Release.Project(release.SetUp(Route.Package), "<TargetFramework>netstandard2.0</TargetFramework>")
        );
        _folder.Write("app/Screen.cs", "#if NET\nusing Ks0108Gen;\n#endif\nclass Screen { }");
        release.Dotnet(App, "build").Succeeded();
        _folder.Write("app/Screen.cs", "using Ks0108Gen; class Screen { public Canvas Canvas => null; }");
        Assert.Matches("error KS0009: .*netstandard2.1", release.Dotnet(App, "build").Output);
    }

    [Fact]
    public void AnAppThatRefersToALibraryWithTheCloneImportGetsItsAssets()
    {
        const string Reference = """<ItemGroup><ProjectReference Include="../lib/Lib.csproj" /></ItemGroup>""";
        _folder.Write("lib/Lib.csproj", Release.Project(release.SetUp(Route.Clone), Library));
        WriteApp(Reference);
        Command build = release.Dotnet(Route.Clone, App, "build", "-c", "Release", "-p:WarningsNotAsErrors=KS0007");
        Assert.Matches("warning KS0007: .*import Ks0108Gen.props in this project too", build.Succeeded());
        Assert.Equal("True False", Run());

        WriteApp(Reference + release.SetUp(Route.Clone));
        Assert.Equal("True False", BuildAndRun(Route.Clone));
    }

    [Theory]
    [InlineData("", "false")]
    [InlineData("1", "true")]
    public void AdvisoriesAreCheckedOnlyInOurOwnCi(string audit, string expected)
    {
        string[] arguments = ["msbuild", "src/Ks0108Gen.Assets", "-getProperty:NuGetAudit"];
        Command query = Command.Run(
            "dotnet",
            release.Clone,
            arguments,
            new Dictionary<string, string> { ["KS0108_AUDIT"] = audit }
        );
        Assert.Equal(expected, query.Succeeded().Trim());
    }

    private void WriteApp(string body)
    {
        _folder.Write("app/App.csproj", Release.Project(body));
        _folder.Write("app/Program.cs", Program);
        _folder.Write("app/logo.tga", Tga);
    }

    private string BuildAndRun(Route route)
    {
        release.Dotnet(route, App, "build", "-c", "Release").Succeeded();
        return Run();
    }

    private string Run() => Command.Run("dotnet", App, ["bin/Release/net10.0/App.dll"]).Succeeded();
}
