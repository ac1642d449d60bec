using Xunit.Abstractions;

namespace Ks0108Gen.Delivery.Tests;

[Collection(nameof(Release))]
public class NativeAotTests(Release release, ITestOutputHelper log)
{
    private const string Program = "NativeAot";

    [NativeFact]
    public void TheSampleIsSmallAllocatesNothingAndLeavesOutWhatItDoesNotUse()
    {
        using var folder = new ScratchFolder();
        string sample = Path.Combine(release.Clone, "samples", Program);
        byte[] native = Publish(sample, folder.PathOf("sample"), "-p:EmitCompilerGeneratedFiles=true");
        Assert.Matches(
            @"^10000 frames, \d{6,} bus cycles, 0 bytes allocated\n$",
            Command.Run(folder.PathOf($"sample/{Program}"), folder.Root, []).Succeeded()
        );
        Assert.True(native.AsSpan().IndexOf(TableOf(sample, "Landscape")) >= 0);
        Assert.True(native.AsSpan().IndexOf(TableOf(sample, "Unused")) < 0);

        folder.Write(
            $"empty/{Program}.csproj",
            Release.Project(
                "<PropertyGroup><PublishAot>true</PublishAot><InvariantGlobalization>true</InvariantGlobalization></PropertyGroup>"
            )
        );
        folder.Write("empty/Program.cs", "System.Console.WriteLine();");
        int empty = Publish(folder.PathOf("empty"), folder.PathOf("empty/out")).Length;
        log.WriteLine(
            $"The sample takes {native.Length} bytes, an empty program {empty}: {native.Length - empty} more."
        );
        Assert.InRange(native.Length - empty, 0, 100_000);
    }

    [NativeFact]
    public void HandlesAndIconsThatAreNeverUsedAreLeftOutUnlessTheyCanBeLookedUp()
    {
        using var folder = new ScratchFolder();
        const string Native =
            "<PropertyGroup><PublishAot>true</PublishAot><InvariantGlobalization>true</InvariantGlobalization></PropertyGroup>";
        folder.Write($"{Program}.csproj", Release.Project(Native + release.SetUp(Route.Clone)));
        folder.Write(
            "Program.cs",
            """
            using Ks0108Gen;
            BitmapHandle[] kept = [Art.Kept, Icons.Used];
            Found.TryGet(args[0], out BitmapHandle found);
            System.GC.Collect();
            System.Console.Write($"{kept[0].ChipTable(0)[0]} {kept[1].ChipTable(0)[0]} {found.ChipTable(0)[0]}");

            [LcdBitmaps("icons/*.pbm")] static partial class Icons;
            [LcdBitmaps("found/*.pbm")] static partial class Found;
            static partial class Art
            {
                [LcdBitmap("kept.pbm")] public static partial BitmapHandle Kept { get; }
                [LcdBitmap("spare.pbm")] public static partial BitmapHandle Spare { get; }
            }
            """
        );
        string[] names = ["kept", "icons/used", "found/one", "found/other", "spare", "icons/spare"];
        byte[][] tables = [.. names.Select((name, seed) => WriteNoise(folder, name + ".pbm", seed))];

        byte[] native = Publish(folder.Root, folder.PathOf("out"));
        string output = Command.Run(folder.PathOf($"out/{Program}"), folder.Root, ["one"]).Succeeded();
        Assert.Equal($"{tables[0][0]} {tables[1][0]} {tables[2][0]}", output);
        Assert.Equal(
            [true, true, true, true, false, false],
            tables.Select(table => native.AsSpan().IndexOf(table) >= 0)
        );
    }

    /// <summary>Writes a picture of one page, and gives its table.</summary>
    private static byte[] WriteNoise(ScratchFolder folder, string path, int seed)
    {
        const int Rows = 8;
        var columns = new byte[32];
        new Random(seed).NextBytes(columns);
        IEnumerable<int> dots = Enumerable.Range(0, Rows).SelectMany(y => columns.Select(column => (column >> y) & 1));
        folder.Write(path, $"P1 {columns.Length} {Rows} {string.Concat(dots)}\n");
        return columns;
    }

    private static byte[] Publish(string project, string output, params string[] options)
    {
        string log = Command
            .Run(
                "dotnet",
                project,
                ["publish", "-p:PublishAot=true", "-p:TrimmerSingleWarn=false", "-o", output, .. options]
            )
            .Succeeded();
        Assert.DoesNotContain("warning", log, StringComparison.OrdinalIgnoreCase);
        return File.ReadAllBytes(Path.Combine(output, OperatingSystem.IsWindows() ? Program + ".exe" : Program));
    }

    private static byte[] TableOf(string sample, string property)
    {
        string code = File.ReadAllText(
            Directory
                .GetFiles(Path.Combine(sample, "obj"), $"Art.{property}.*.g.cs", SearchOption.AllDirectories)
                .Single()
        );
        return Convert.FromHexString(string.Concat(code.Split("0x").Skip(1).Select(rest => rest[..2])));
    }

    private sealed class NativeFactAttribute : FactAttribute
    {
        public NativeFactAttribute() =>
            Skip =
                Environment.GetEnvironmentVariable("KS0108_NATIVE_AOT") == "1"
                    ? null
                    : "It needs a native linker. Set KS0108_NATIVE_AOT=1 where there is one.";
    }
}
