using System.Runtime.Versioning;
using SixLabors.ImageSharp;

namespace Ks0108Gen.Delivery.Tests;

/// <summary>Visual Studio can host the generator on .NET Framework. The compiler's net472 build on Mono stands in for it.</summary>
[Collection(nameof(Release))]
[UnsupportedOSPlatform("windows")]
public sealed class FrameworkCompilerTests(Release release) : IDisposable
{
    private const string Toolset = "microsoft.net.compilers.toolset";
    private const string ToolsetVersion = "4.14.0";

    private const string Art = """
        using Ks0108Gen;
        static partial class Art
        {
            [LcdBitmap("photo.png", Height = 64, Style = ImageStyle.Photo)] static partial LcdBitmap Png { get; }
            [LcdBitmap("photo.jpg", Height = 64, Dither = Dither.Atkinson)] static partial BitmapHandle Jpeg { get; }
            [LcdBitmap("photo.bmp", Height = 64, Style = ImageStyle.Photo)] static partial LcdBitmap Bmp { get; }
            [LcdAnimation("spinner.gif")] static partial LcdAnimation Gif { get; }
            [LcdFont(LcdFont.BuiltIn, Characters = "1"), LcdFont("body.ttf", Size = 12, CharactersFrom = "*.txt")] static partial FontHandle Body { get; }
            [LcdText("body.ttf", "درجة الحرارة", Size = 14)] static partial LcdBitmap Title { get; }
        }
        [LcdBitmaps("*.svg", Width = 16)] static partial class Icons;
        """;

    private const string Svg = """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><style>.line { fill: none; stroke: currentColor; stroke-width: 2 }</style>
        <circle class="line" cx="12" cy="12" r="9.5"/><path class="line" d="M12 6v6l4 2.5"/></svg>
        """;

    private readonly ScratchFolder _folder = release.NewUserFolder();

    public void Dispose() => _folder.Dispose();

    [MonoFact]
    public void ItMakesTheSameTables()
    {
        WriteProject();
        release.Dotnet(_folder.Root, "build", "-p:CompilerGeneratedFilesOutputPath=obj/net").Succeeded();

        string packages = release
            .Dotnet(_folder.Root, "msbuild", "-getProperty:NuGetPackageFolders")
            .Succeeded()
            .Trim();
        string compiler = packages
            .Split(';')
            .Select(folder => Path.Combine(folder, Toolset, ToolsetVersion, "tasks", "net472", "csc.exe"))
            .First(File.Exists);
        string script = _folder.Write("csc.sh", $"#!/bin/sh\nexec mono '{compiler}' \"$@\"\n");
        File.SetUnixFileMode(script, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        string[] onMono = [$"-p:CscToolPath={_folder.Root}", "-p:CscToolExe=csc.sh", "-p:UseSharedCompilation=false"];
        release
            .Dotnet(
                _folder.Root,
                ["build", "--no-incremental", "-p:CompilerGeneratedFilesOutputPath=obj/mono", .. onMono]
            )
            .Succeeded();

        Assert.Equal(7, Generated("obj/mono").Length);
        Assert.Equal(Generated("obj/net"), Generated("obj/mono"));
    }

    private void WriteProject()
    {
        const string Properties =
            "<TargetFramework>netstandard2.1</TargetFramework><LangVersion>13</LangVersion><EmitCompilerGeneratedFiles>true</EmitCompilerGeneratedFiles>";
        const string Download =
            $"""<ItemGroup><PackageDownload Include="{Toolset}" Version="[{ToolsetVersion}]" /></ItemGroup>""";
        _folder.Write("Lib.csproj", Release.Project(release.SetUp(Route.Package) + Download, Properties));
        _folder.Write("Art.cs", Art);
        _folder.Write("clock.svg", Svg);
        _folder.Write("words.txt", "Ма\u0301рт, Ma\u0308rz");
        File.Copy(Repository.PathOf("samples/NativeAot/spinner.gif"), _folder.PathOf("spinner.gif"));
        string fonts = Environment.GetEnvironmentVariable("KS0108_FONTS");
        File.Copy(Path.Combine(fonts, "truetype/dejavu/DejaVuSans.ttf"), _folder.PathOf("body.ttf"));

        using Image photo = Image.Load(Repository.PathOf("tests/Ks0108Gen.Docs.Tests/Art/photo.png"));
        foreach (string name in (string[])["photo.png", "photo.jpg", "photo.bmp"])
        {
            photo.Save(_folder.PathOf(name));
        }
    }

    private string[] Generated(string folder) =>
        [
            .. Directory
                .GetFiles(_folder.PathOf(folder), "*.g.cs", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Select(File.ReadAllText),
        ];

    private sealed class MonoFactAttribute : FactAttribute
    {
        public MonoFactAttribute() =>
            Skip =
                Environment.GetEnvironmentVariable("KS0108_MONO") == "1"
                    ? null
                    : "It needs Mono and the DejaVu fonts. Set KS0108_MONO=1 and KS0108_FONTS where they are installed.";
    }
}
