using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Boards.Tests;

/// <summary>Builds the virtual machine's whole file system.</summary>
internal sealed partial class RamDisk(ScratchFolder folder)
{
    private static readonly string Sources = Repository.PathOf("tests/Ks0108Gen.Boards.Tests/Native");

    // The outside programs: a shell, a counter of system calls, and libgpiod's tools.
    private static readonly string[] Tools = ["/usr/bin/strace", "/usr/bin/gpioset", "/usr/bin/gpioinfo"];

    // The tool and the sample, as the build has put them beside the tests.
    private static readonly string[] Programs =
    [
        "ks0108.*",
        "RaspberryPi.*",
        "Ks0108Gen.dll",
        "Ks0108Gen.Assets.dll",
        "Ks0108Gen.Emulator.dll",
        "Ks0108Gen.Gpio.dll",
        "Spectre.*",
        "System.*.dll",
    ];

    private readonly string _root = folder.PathOf("root");

    /// <summary>Returns the path of the archive.</summary>
    public string Build()
    {
        foreach (string empty in (string[])["dev", "etc", "proc", "root", "sys", "tmp"])
        {
            Directory.CreateDirectory(Path.Combine(_root, empty));
        }

        Add("/bin/busybox", "bin/busybox");
        Add(Path.Combine(Sources, "init.sh"), "init");
        Run("chmod", _root, "+x", "init");
        Add(Path.Combine(Gates.Kernel, "i2c-dev.ko"), "opt/i2c-dev.ko");
        AddBoardModule();
        AddWithLibraries(Published.NativeProbe, "opt/probe/probe");
        foreach (string tool in Tools)
        {
            AddWithLibraries(tool, tool);
        }

        AddDotnet();
        Run("sh", _root, "-c", "chmod -R a+rX . && find . | cpio --quiet -o -H newc -R 0:0 >../initramfs");
        return folder.PathOf("initramfs");
    }

    private static string Run(string program, string workingFolder, params string[] arguments) =>
        Command.Run(program, workingFolder, arguments).Succeeded();

    [GeneratedRegex(@"(/\S+) \(0x")]
    private static partial Regex LibraryPath();

    // The kernel's build cannot take a path with a space, which a scratch folder has.
    private void AddBoardModule()
    {
        DirectoryInfo build = Directory.CreateTempSubdirectory("ks0108-module-");
        try
        {
            Run("cp", Sources, "Kbuild", "ks0108_board.c", "panel.h", build.FullName);
            Run("make", build.FullName, "-C", Path.Combine(Gates.Kernel, "build"), $"M={build.FullName}", "modules");
            Add(Path.Combine(build.FullName, "ks0108_board.ko"), "opt/ks0108_board.ko");
        }
        finally
        {
            build.Delete(recursive: true);
        }
    }

    private void AddDotnet()
    {
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        string dotnet = Path.GetFullPath("../../..", runtime);
        AddWithLibraries(Path.Combine(dotnet, "dotnet"), "opt/dotnet/dotnet");
        AddLibrariesOf(Path.Combine(runtime, "libcoreclr.so"));
        IEnumerable<string> host = Directory.GetFiles(Path.Combine(dotnet, "host"), "*", SearchOption.AllDirectories);
        foreach (string file in Directory.GetFiles(runtime).Concat(host))
        {
            Add(file, Path.Combine("opt/dotnet", Path.GetRelativePath(dotnet, file)));
        }

        foreach (string file in Programs.SelectMany(pattern => Directory.GetFiles(AppContext.BaseDirectory, pattern)))
        {
            // Without its list of dependencies a program starts with only those that it uses.
            if (!file.EndsWith(".deps.json", StringComparison.Ordinal))
            {
                Add(file, Path.Combine("opt/programs", Path.GetFileName(file)));
            }
        }
    }

    private void AddWithLibraries(string program, string target)
    {
        Add(program, target);
        AddLibrariesOf(program);
    }

    private void AddLibrariesOf(string program)
    {
        foreach (Match library in LibraryPath().Matches(Run("ldd", folder.Root, program)))
        {
            Add(library.Groups[1].Value, library.Groups[1].Value);
        }
    }

    private void Add(string file, string target)
    {
        string path = Path.Join(_root, target);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.Copy(file, path, overwrite: true);
    }
}
