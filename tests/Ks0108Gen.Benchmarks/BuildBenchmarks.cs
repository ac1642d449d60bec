using BenchmarkDotNet.Attributes;
using Ks0108Gen.Testing;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Benchmarks;

/// <summary>A warm 'dotnet build' after an edit of the C#, in a project with so many different 16×16 PNG icons.</summary>
[WarmupCount(3)]
[IterationCount(10)]
public class BuildBenchmarks
{
    private string _source;

    [Params(0, 100, 1000)]
    public int Icons { get; set; }

    private ScratchFolder Folder { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        Folder = new ScratchFolder();
        Folder.Write(
            "Icons.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <Import Project="{Repository.PathOf("Ks0108Gen.props")}" />
            </Project>
            """
        );
        for (int i = 0; i < Icons; i++)
        {
            using Image<Rgba32> icon = Image.LoadPixelData<Rgba32>(Noise.Bytes(16 * 16 * 4, (uint)i + 1), 16, 16);
            icon.SaveAsPng(Folder.PathOf($"icon{i}.png"));
        }

        IEnumerable<string> members = Enumerable
            .Range(0, Icons)
            .Select(i => $"[LcdBitmap(\"icon{i}.png\")] public static partial LcdBitmap Icon{i} {{ get; }}\n");
        _source = $"using Ks0108Gen;\npublic static partial class Art\n{{\n{string.Concat(members)}}}\n";
        Command.Run("dotnet", Folder.Root, ["build"]).Succeeded();
    }

    /// <summary>Touching the icons keeps the compiler server from reusing their conversions.</summary>
    [IterationSetup]
    public void Edit()
    {
        Folder.Write("Art.cs", _source += "// edited\n");
        Array.ForEach(Directory.GetFiles(Folder.Root, "*.png"), icon =>
            File.SetLastWriteTimeUtc(icon, DateTime.UtcNow)
        );
    }

    [Benchmark]
    public string Build() =>
        Command.Run("dotnet", Folder.Root, ["build", "--no-restore", "--no-dependencies"]).Succeeded();

    [GlobalCleanup]
    public void CleanUp() => Folder.Dispose();
}
