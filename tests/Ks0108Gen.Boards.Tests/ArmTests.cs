namespace Ks0108Gen.Boards.Tests;

/// <summary>The probe, published for ARM and run under qemu-user. The 32-bit one runs on .NET 8.</summary>
public sealed class ArmTests : IDisposable
{
    private const string Arm64 = "linux-arm64";
    private const string Arm32 = "linux-arm";

    private readonly ScratchFolder _folder = new();

    [ArmTheory]
    [InlineData(Arm64, "Arm64")]
    [InlineData(Arm32, "Arm")]
    public void TheScenesAreTheSameAsHere(string runtime, string architecture)
    {
        string[] here = Published.RunHere(Published.Name, _folder.Root, "scenes").Split('\n');

        string[] there = RunOn(runtime, "scenes").Split('\n');

        Assert.Equal(architecture, there[0]);
        Assert.Equal(here[1..], there[1..]);
        Assert.True(here.Length > 16);
        Assert.Distinct(here.Select(line => line.Split(' ')[^1]));
    }

    [ArmTheory]
    [InlineData(Arm64)]
    [InlineData(Arm32)]
    public void TheGpioCallsFitTheKernelsHeaderAsCompiledForArm(string runtime)
    {
        string library = _folder.PathOf("libioctl.so");
        string triple = TripleOf(runtime);
        string[] compile =
        [
            $"--target={triple}",
            "-shared",
            "-fPIC",
            "-O1",
            "-ffreestanding",
            "-nostdlib",
            "-Wall",
            "-Werror",
        ];
        string source = Repository.PathOf("tests/Ks0108Gen.Boards.Tests/Native/arm_ioctl.c");
        Command
            .Run("clang", _folder.Root, [.. compile, "-isystem", $"/usr/{triple}/include", "-o", library, source])
            .Succeeded();
        _folder.Write("root/dev/gpiochip0", "");

        string[] output = RunOn(runtime, "stand-in", library, _folder.PathOf("glass.pbm")).Split('\n');

        Assert.Matches(@"'onewire@0' holds pin 4 \(RST\)", output[0]);
        Assert.Equal(
            ["/dev/gpiochip0 (pinctrl-bcm2835, 54 lines)", "0 bytes allocated", "0 violations", ""],
            output[1..]
        );
        Screenshot.LoadPbm(_folder.PathOf("glass.pbm")).AssertMatches(Expected.Noise);
    }

    public void Dispose() => _folder.Dispose();

    private static string TripleOf(string runtime) => runtime == Arm64 ? "aarch64-linux-gnu" : "arm-linux-gnueabihf";

    // qemu-user looks for every absolute path under this root first. It holds ARM's libraries, and may hold a /dev.
    private string RunOn(string runtime, params string[] arguments)
    {
        string root = Directory.CreateDirectory(_folder.PathOf("root")).FullName;
        Directory.CreateSymbolicLink(Path.Combine(root, "lib"), $"/usr/{TripleOf(runtime)}/lib");
        return Command
            .Run(
                runtime == Arm64 ? "qemu-aarch64" : "qemu-arm",
                _folder.Root,
                ["-L", root, Published.ProbeFor(runtime), .. arguments],
                new Dictionary<string, string>
                {
                    ["DOTNET_EnableWriteXorExecute"] = "0",
                    ["DOTNET_TieredCompilation"] = "0",
                }
            )
            .Succeeded();
    }
}
