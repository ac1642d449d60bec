namespace Ks0108Gen.Boards.Tests;

/// <summary>Tests on a real kernel. Each loads the board anew, and so starts with panels fresh from power-up.</summary>
[Collection(nameof(VirtualMachine))]
public abstract class MachineTests(VirtualMachine machine)
{
    /// <summary>A Raspberry Pi 5 before kernel 6.6.45, whose chip 0 is an internal bank.</summary>
    protected const string Pi5 = "labels=gpio-brcmstb@107d508500,gpio-brcmstb@107d508520,pinctrl-rp1";

    protected const string UnknownBoard = "labels=7022000.pinctrl,300b000.pinctrl";
    protected const string Doctor = "/opt/dotnet/dotnet /opt/programs/ks0108.dll doctor --module MCG12864A1";
    protected const string Sample = "/opt/dotnet/dotnet /opt/programs/RaspberryPi.dll";

    protected void Load(string board) =>
        Run($"rm -f /dev/gpiochip4; rmmod ks0108_board 2>/dev/null; insmod /opt/ks0108_board.ko {board}");

    /// <summary>The output of a line that must succeed.</summary>
    protected string Run(string line) => machine.Run(line).Succeeded();

    /// <summary>The output of a line that must end with this code.</summary>
    protected string Fail(string line, int exitCode = 1)
    {
        Command run = machine.Run(line);
        Assert.True(run.ExitCode == exitCode, $"Exit code {run.ExitCode}:\n{run.Output}");
        return run.Output;
    }

    private protected PanelReport Panel(string name = "gpio") => new(Run($"cat /proc/ks0108/{name}"));
}
