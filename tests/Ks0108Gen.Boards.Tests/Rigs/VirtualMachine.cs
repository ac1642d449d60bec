using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Ks0108Gen.Boards.Tests;

/// <summary>Debian's kernel in QEMU, with no network and no need of KVM. It boots at its first command, once for all tests.</summary>
public sealed class VirtualMachine : IDisposable
{
    private const string EndMark = "@@ ";
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(10);

    private readonly ScratchFolder _folder = new();
    private readonly Lazy<Process> _qemu;
    private Process _started;

    public VirtualMachine() => _qemu = new Lazy<Process>(Boot);

    public void Dispose()
    {
        _started?.Kill();
        _started?.WaitForExit();
        _started?.Dispose();
        _folder.Dispose();
    }

    /// <summary>Runs a line in the machine's shell. The output includes standard error.</summary>
    internal Command Run(string line)
    {
        Process qemu = _qemu.Value;
        qemu.StandardInput.Write(line + "\n");
        return ReadAnswer(qemu, line);
    }

    private Process Boot()
    {
        string[] arguments =
        [
            .. "-accel tcg -m 768 -nodefaults -nic none -display none -no-reboot".Split(' '),
            "-kernel",
            Path.Combine(Gates.Kernel, "vmlinuz"),
            "-initrd",
            new RamDisk(_folder).Build(),
            "-append",
            "console=ttyS0 quiet panic=-1 oops=panic no_timer_check tsc=reliable mitigations=off cryptomgr.notests",
            "-cpu",
            "Nehalem",
            "-serial",
            "file:console.log",
            "-serial",
            "stdio",
        ];
        _started = Process.Start(
            new ProcessStartInfo("qemu-system-x86_64", arguments)
            {
                WorkingDirectory = _folder.Root,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                StandardOutputEncoding = Encoding.UTF8,
            }
        );
        ReadAnswer(_started, "booting");
        return _started;
    }

    private Command ReadAnswer(Process qemu, string doing)
    {
        var output = new StringBuilder();
        while (true)
        {
            Task<string> reading = qemu.StandardOutput.ReadLineAsync();
            string line = reading.Wait(Limit) ? reading.Result : null;
            if (line is null)
            {
                qemu.Kill();
                string console = File.ReadAllText(_folder.PathOf("console.log"));
                throw new InvalidOperationException($"The machine stopped at '{doing}'.\n{output}\n{console}");
            }

            if (line.StartsWith(EndMark, StringComparison.Ordinal))
            {
                int exitCode = int.Parse(line[EndMark.Length..], CultureInfo.InvariantCulture);
                return new Command(exitCode, output.ToString().TrimEnd('\n'), Error: "");
            }

            output.Append(line).Append('\n');
        }
    }
}

[CollectionDefinition(nameof(VirtualMachine))]
public sealed class SharedMachine : ICollectionFixture<VirtualMachine>;
