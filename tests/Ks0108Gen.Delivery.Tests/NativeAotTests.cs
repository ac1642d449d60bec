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
