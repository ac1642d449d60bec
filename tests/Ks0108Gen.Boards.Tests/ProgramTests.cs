namespace Ks0108Gen.Boards.Tests;

/// <summary>The tool and the Raspberry Pi sample, on the .NET runtime.</summary>
public class ProgramTests(VirtualMachine machine) : MachineTests(machine)
{
    [MachineFact]
    public void DoctorSaysWhichChipItUsedAndHowLongAFrameTook()
    {
        Load(Pi5);

        string output = Run($"{Doctor} --read");

        Assert.StartsWith(
            "Using the GPIO chip /dev/gpiochip2 (pinctrl-rp1, 54 lines).",
            output,
            StringComparison.Ordinal
        );
        Assert.Matches(@"(?s)found no fault.*A full frame took \d+\.\d ms\.$", output);
        Panel().AssertShows(Expected.Card);
    }

    [MachineFact]
    public void DoctorListsTheChipsOfAnUnknownBoardAndTakesOneByName()
    {
        Load(UnknownBoard);

        Assert.Matches("^error: [^\n]*300b000.pinctrl[^\n]*--chip[^\n]*$", Fail(Doctor));
        Run($"{Doctor} --chip 300b000.pinctrl");

        Panel().AssertShows(Expected.Card);
    }

    [MachineFact]
    public void TheSampleTakesAChipByName()
    {
        Load(UnknownBoard);

        Assert.StartsWith(
            "Using the GPIO chip /dev/gpiochip1 ",
            Run($"{Sample} --chip gpiochip1 --self-test"),
            StringComparison.Ordinal
        );

        Panel().AssertShows(Expected.Card);
    }
}
