using BenchmarkDotNet.Attributes;
using Ks0108Gen.Testing;

namespace Ks0108Gen.Benchmarks;

/// <summary>'dotnet build' of a project with [LcdBitmaps] on so many of Lucide's SVG icons, from the folder that KS0108_ICONS names.</summary>
[WarmupCount(3)]
[IterationCount(15)]
public class FolderBuildBenchmarks
{
    private string _source;

    /// <summary>A pattern must match a file, so one icon is the baseline.</summary>
    [Params(1, 1000)]
    public int Icons { get; set; }

    private ScratchFolder Folder { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        string sets = Environment.GetEnvironmentVariable("KS0108_ICONS")
            ?? throw new InvalidOperationException("Source .ci/icons.sh first.");
        string lucide = Path.Combine(sets, "lucide-static", "icons");
        Folder = new ScratchFolder();
        foreach (string icon in Directory.GetFiles(lucide, "*.svg").Order(StringComparer.Ordinal).Take(Icons))
        {
            Folder.Write("icons/" + Path.GetFileName(icon), File.ReadAllBytes(icon));
        }

        Folder.Write(
            "Icons.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <Import Project="{Repository.PathOf("Ks0108Gen.props")}" />
            </Project>
            """
        );
        _source = """[Ks0108Gen.LcdBitmaps("icons/*.svg", Width = 16)] public static partial class Icons;""";
        Command.Run("dotnet", Folder.Root, ["build", "-c", "Release"]).Succeeded();
    }

    [IterationSetup]
    public void Edit()
    {
        _source += "\n// edited";
        Folder.Write("Icons.cs", _source);
    }

    /// <summary>A new compiler process, which converts every icon.</summary>
    [Benchmark]
    public string Cold() => Build("-p:UseSharedCompilation=false");

    /// <summary>The compiler server, after an edit of the C#.</summary>
    [Benchmark]
    public string Warm() => Build("-p:UseSharedCompilation=true");

    [GlobalCleanup]
    public void CleanUp() => Folder.Dispose();

    private string Build(string compiler) =>
        Command
            .Run("dotnet", Folder.Root, ["build", "-c", "Release", "--no-restore", "--no-dependencies", compiler])
            .Succeeded();
}
