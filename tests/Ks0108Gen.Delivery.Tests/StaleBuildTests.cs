using System.Text;

namespace Ks0108Gen.Delivery.Tests;

/// <summary>No edit of an asset may be missed by the real SDK, however the project is set up.</summary>
[Collection(nameof(Release))]
public sealed class StaleBuildTests(Release release) : IDisposable
{
    private const string Program = """
        using Ks0108Gen;
        System.Console.Write($"{Art.Mill.Width} {Art.Late.Width} {Icons.TryGet("moon", out _)}");
        static partial class Art { [LcdBitmap("mühle.pbm")] public static partial LcdBitmap Mill { get; } }
        [LcdBitmaps("icons/*.pbm")] static partial class Icons;
        """;

    private const string LateSource =
        """using Ks0108Gen; static partial class Art { [LcdBitmap("late.pbm")] public static partial LcdBitmap Late { get; } }""";

    private const string LateTarget =
        """<Project><Target Name="AddLate" BeforeTargets="CoreCompile"><ItemGroup><Compile Include="../Late.cs" /></ItemGroup></Target></Project>""";

    private readonly ScratchFolder _folder = release.NewUserFolder();

    private string App => _folder.PathOf("app");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Route.Package)]
    [InlineData(Route.Clone)]
    public void EditsAreSeenInACodePageInALateSourceAndInAFolder(Route route)
    {
        _folder.Write(
            "app/App.csproj",
            Release.Project($"<PropertyGroup><CodePage>1252</CodePage></PropertyGroup>{release.SetUp(route)}")
        );
        _folder.Write("app/Program.cs", Encoding.Latin1.GetBytes(Program));
        _folder.Write("app/Directory.Build.targets", LateTarget);
        _folder.Write("Late.cs", LateSource);
        WriteImage("app/mühle.pbm", width: 1);
        WriteImage("late.pbm", width: 1);
        WriteImage("app/icons/sun.pbm", width: 1);
        Assert.Equal("1 1 False", BuildAndRun(route));

        WriteImage("app/mühle.pbm", width: 2);
        Assert.Equal("2 1 False", BuildAndRun(route));
        WriteImage("late.pbm", width: 3);
        Assert.Equal("2 3 False", BuildAndRun(route));
        WriteImage("app/icons/moon.pbm", width: 1);
        Assert.Equal("2 3 True", BuildAndRun(route));

        string watched = release.Dotnet(route, App, "watch", "--list").Succeeded();
        Assert.Contains(_folder.PathOf("app/mühle.pbm"), watched, StringComparison.Ordinal);
        Assert.Contains(_folder.PathOf("app/icons/moon.pbm"), watched, StringComparison.Ordinal);

        // Visual Studio then asks MSBuild for every build.
        Assert.Equal(
            "true",
            release.Dotnet(route, App, "msbuild", "-getProperty:DisableFastUpToDateCheck").Succeeded().Trim()
        );
    }

    [Fact]
    public void WithoutTheBuildStepAnAssetIsWarnedOf()
    {
        string reference =
            $"""<PackageReference Include="Ks0108Gen" Version="{Release.Version}" ExcludeAssets="build;buildTransitive" />""";
        _folder.Write(
            "app/App.csproj",
            Release.Project($"<ItemGroup>{reference}</ItemGroup>", "<TargetFramework>net10.0</TargetFramework>")
        );
        _folder.Write("app/Late.cs", LateSource);
        WriteImage("app/late.pbm", width: 1);
        Assert.Matches("KS0007: .*'late.pbm'.*do not exclude", release.Dotnet(App, "build").Output);
    }

    private void WriteImage(string path, int width) =>
        _folder.Write(path, $"P1 {width} 2 {new string('1', width)} {new string('0', width)}\n");

    private string BuildAndRun(Route route)
    {
        release.Dotnet(route, App, "build", "-c", "Release").Succeeded();
        return Command.Run("dotnet", App, ["bin/Release/net10.0/App.dll"]).Succeeded();
    }
}
