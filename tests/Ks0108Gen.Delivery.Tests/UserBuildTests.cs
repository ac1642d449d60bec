using System.IO.Compression;

namespace Ks0108Gen.Delivery.Tests;

/// <summary>Projects outside the checkout, built by the real SDK.</summary>
[Collection(nameof(Release))]
public sealed class UserBuildTests(Release release) : IDisposable
{
    private const string Program = """
        using Ks0108Gen;
        using Ks0108Gen.Emulator;

        var panel = new VirtualPanel();
        var display = new Display(panel);
        display.Canvas.Draw(Art.Logo, 62, 0);
        display.Flush();
        System.Console.Write(new Screenshot(4, 1, (x, y) => panel.GetPixel(62 + x, y)));
        """;

    private const string Art =
        """using Ks0108Gen; public static partial class Art { [LcdBitmap("../art/logo")] public static partial LcdBitmap Logo { get; } }""";

    private readonly ScratchFolder _folder = release.NewUserFolder();

    private string App => _folder.PathOf("my app");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void PackageReferencesAreAllTheSetUpAndEveryChangeToAnImageIsBuilt()
    {
        WriteApp(
            $"<ItemGroup>{Release.PackageReference("Ks0108Gen")}{Release.PackageReference("Ks0108Gen.Emulator")}</ItemGroup>"
        );
        Assert.Equal("#.##", BuildAndRun());

        string assembly = Path.Combine(App, "obj/Debug/net10.0/App.dll");
        DateTime compiled = File.GetLastWriteTimeUtc(assembly);
        _folder.Write("my app/holiday.png", new byte[20 << 20]);
        Assert.Equal(("#.##", compiled), (BuildAndRun(), File.GetLastWriteTimeUtc(assembly)));

        // A file that is restored from a backup is older than the last build.
        File.SetLastWriteTimeUtc(_folder.Write("art/logo", "P1 4 1 0110\n"), DateTime.UnixEpoch);
        Assert.Equal(".##.", BuildAndRun());

        File.Delete(_folder.PathOf("art/logo"));
        string[] errors =
        [
            .. release
                .Dotnet(App, "build")
                .Output.Split('\n')
                .Where(line => line.Contains(": error ", StringComparison.Ordinal))
                .Distinct(),
        ];
        Assert.Matches(@"Art\.cs\(1,\d+\): error KS0001: '\.\./art/logo' was not found", Assert.Single(errors));

        _folder.Write("art/logo", "P1 4 1 1001\n");
        Assert.Equal("#..#", BuildAndRun());
        Assert.Matches(
            """(?s)"UpToDateCheckInput".*art.{1,2}logo.*"Watch".*art.{1,2}logo""",
            release.Dotnet(App, "msbuild", "-t:Compile", "-getItem:UpToDateCheckInput,Watch").Succeeded()
        );
    }

    [Fact]
    public void AFileBasedAppSeesAnEditedImage()
    {
        _folder.Write(
            "my app/app.cs",
            $"#:package Ks0108Gen.Emulator@{Release.Version}\n#:property PublishAot=false\n{Program}\n{Art.Replace("using Ks0108Gen;", "", StringComparison.Ordinal)}"
        );
        _folder.Write("art/logo", "P1 4 1 1011\n");
        Assert.Equal("#.##", release.Dotnet(App, "run", "app.cs").Succeeded());
        _folder.Write("art/logo", "P1 4 1 0110\n");
        Assert.Equal(".##.", release.Dotnet(App, "run", "app.cs").Succeeded());
    }

    [Fact]
    public void AGeneratorThatReadsEveryAdditionalFileDoesNoHarm()
    {
        _folder.Write(
            "reader/Reader.csproj",
            Release.Project(
                """<ItemGroup><PackageReference Include="Microsoft.CodeAnalysis.CSharp" Version="4.12.0" /></ItemGroup>""",
                "<TargetFramework>netstandard2.0</TargetFramework><EnforceExtendedAnalyzerRules>true</EnforceExtendedAnalyzerRules>"
            )
        );
        _folder.Write(
            "reader/Reader.cs",
            """
            using Microsoft.CodeAnalysis;
            [Generator] public class Reader : IIncrementalGenerator
            {
                public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterSourceOutput(
                    context.AdditionalTextsProvider.Select((file, _) => file.GetText().Length).Collect(),
                    (output, lengths) => output.AddSource("Read.cs", "class Read { public const int Files = " + lengths.Length + "; }"));
            }
            """
        );
        WriteApp(
            $"""<ItemGroup>{Release.PackageReference("Ks0108Gen.Emulator")}<ProjectReference Include="../reader/Reader.csproj" OutputItemType="Analyzer" ReferenceOutputAssembly="false" /></ItemGroup>"""
        );
        _folder.Write("art/logo", [.. "P4 4 2\n"u8, 0xB0, 0x00, 0x00, 0x00]);
        _folder.Write("my app/Program.cs", Program + "System.Console.Write(Read.Files);");
        Assert.Equal("#.##1", BuildAndRun());
    }

    [Fact]
    public void ALibraryForMeadowDrawsTheSameWithTheNetStandardRuntime()
    {
        _folder.Write(
            "lib/Lib.csproj",
            Release.Project(
                $"<ItemGroup>{Release.PackageReference("Ks0108Gen")}</ItemGroup>",
                "<TargetFramework>netstandard2.1</TargetFramework><LangVersion>13</LangVersion>"
            )
        );
        _folder.Write(
            "lib/Art.cs",
            Art
                + """
                public class Screen : IBus
                {
                    string _sent = "";
                    public void WriteInstructions(Chips chips, System.ReadOnlySpan<byte> bytes) => _sent += chips + System.Convert.ToBase64String(bytes);
                    public void WriteData(Chips chips, System.ReadOnlySpan<byte> bytes) => WriteInstructions(chips, bytes);
                    public static string Draw()
                    {
                        var bus = new Screen();
                        var display = new Display(bus);
                        for (int i = 0; i < 9; i++)
                        {
                            display.Scroll(i);
                            display.Canvas.Draw(Art.Logo, i * 15, 3);
                            display.Canvas.DrawText(LcdFont.Default, i, 50, $"{i * 1.5,5:F1} °C {System.DayOfWeek.Friday} {i}", new TextStyle { Inverse = true });
                            display.Flush();
                        }
                        return bus._sent;
                    }
                }
                """
        );
        WriteApp("""<ItemGroup><ProjectReference Include="../lib/Lib.csproj" /></ItemGroup>""");
        _folder.Write("my app/Art.cs", "");
        _folder.Write("my app/Program.cs", "System.Console.Write(Screen.Draw());");
        string onNet = BuildAndRun();
        using ZipArchive package = release.Open("Ks0108Gen");
        package
            .GetEntry("lib/netstandard2.1/Ks0108Gen.dll")
            .ExtractToFile(Path.Combine(App, "bin/Debug/net10.0/Ks0108Gen.dll"), overwrite: true);
        Assert.InRange(onNet.Length, 2000, int.MaxValue);
        Assert.Equal(onNet, release.Dotnet(App, "bin/Debug/net10.0/App.dll").Succeeded());
    }

    [Fact]
    public void AClonesOneImportWorksWhereverTheOutputGoes()
    {
        WriteApp($"""<Import Project="{release.Clone}/Ks0108Gen.props" />""");
        foreach (string dots in (string[])["1011", "0110"])
        {
            _folder.Write("art/logo", $"P1 4 1 {dots}\n");
            Command.Run("dotnet", App, ["build", "-c", "Release", "-o", "../out"]).Succeeded();
            Assert.Equal(
                dots.Replace('1', '#').Replace('0', '.'),
                Command.Run("dotnet", App, ["../out/App.dll"]).Succeeded()
            );
        }
    }

    [Fact]
    public void TheToolInstallsAndPreviewsWhatTheBuildMakes()
    {
        release
            .Dotnet(
                _folder.Root,
                "tool",
                "install",
                "Ks0108Gen.Tool",
                "--version",
                Release.Version,
                "--tool-path",
                "my tools"
            )
            .Succeeded();
        string tool = _folder.PathOf("my tools/ks0108");
        WriteApp($"<ItemGroup>{Release.PackageReference("Ks0108Gen.Emulator")}</ItemGroup>");
        File.Copy(Repository.PathOf("tests/Ks0108Gen.Docs.Tests/Art/photo.png"), Path.Combine(App, "photo.png"));

        string preview = Command
            .Run(
                tool,
                App,
                [
                    "preview",
                    "photo.png",
                    "--height",
                    "64",
                    "--rotate",
                    "90",
                    "--dither",
                    "atkinson",
                    "--out",
                    "../preview.pbm",
                ]
            )
            .Succeeded();
        Assert.DoesNotContain('\e', preview);
        _folder.Write(
            "my app/Art.cs",
            $"using Ks0108Gen; static partial class Art {{ {preview.Split('\n').Single(line => line.StartsWith('['))} }}"
        );
        _folder.Write(
            "my app/Program.cs",
            """new Ks0108Gen.Emulator.Screenshot(Art.Photo.Width, Art.Photo.Height, (x, y) => Art.Photo.GetPixel(x, y)).SavePbm("../built.pbm");"""
        );
        BuildAndRun();
        Assert.Equal(File.ReadAllText(_folder.PathOf("preview.pbm")), File.ReadAllText(_folder.PathOf("built.pbm")));

        Command missing = Command.Run(tool, App, ["preview", "foto.png"]);
        Assert.Equal((1, ""), (missing.ExitCode, missing.Output));
        Assert.Matches("^error: .*Did you mean 'photo.png'\\?\n$", missing.Error);
        Assert.Contains(
            "DB3",
            Command.Run(tool, App, ["doctor", "--fault", "open:3"]).Output,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "1 cycles",
            Command.Run(tool, App, ["replay", _folder.Write("a.trace", "11 I 3F")]).Succeeded(),
            StringComparison.Ordinal
        );
    }

    private void WriteApp(string body)
    {
        _folder.Write("my app/App.csproj", Release.Project(body));
        _folder.Write("my app/Program.cs", Program);
        _folder.Write("my app/Art.cs", Art);
        _folder.Write("art/logo", "P1 4 1 1011\n");
    }

    private string BuildAndRun()
    {
        release.Dotnet(App, "build").Succeeded();
        return release.Dotnet(App, "bin/Debug/net10.0/App.dll").Succeeded();
    }
}
