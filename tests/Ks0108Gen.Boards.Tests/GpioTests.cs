using System.Globalization;
using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace Ks0108Gen.Boards.Tests;

/// <summary>The character device, driven by the probe as a native program.</summary>
public class GpioTests(VirtualMachine machine, ITestOutputHelper log) : MachineTests(machine)
{
    [MachineFact]
    public void TheFirstSamplesPictureArrivesThroughTheHeaderOfAPi5()
    {
        using var folder = new ScratchFolder();
        Published.RunHere("FirstPicture", folder.Root);
        Load(Pi5);

        Assert.Matches(@"^/dev/gpiochip2 \(pinctrl-rp1, 54 lines\)", Run("probe logo gpio"));

        PanelReport panel = Panel();
        panel.AssertShows(Expected.FirstPicture);
        panel.Glass.SavePng(folder.PathOf("kernel.png"));
        Assert.Equal(File.ReadAllBytes(folder.PathOf("screen.png")), File.ReadAllBytes(folder.PathOf("kernel.png")));
        Assert.Equal(0, panel["claimed"]);
    }

    [MachineTheory]
    [InlineData("labels=raspberrypi-exp-gpio,pinctrl-bcm2711")]
    [InlineData("labels=brcmvirt-gpio,pinctrl-bcm2835")]
    [InlineData("labels=the-only-chip")]
    public void TheHeaderOfOtherBoardsIsFound(string board)
    {
        Load(board);

        Run("probe logo gpio");

        Panel().AssertShows(Expected.FirstPicture);
    }

    [MachineFact]
    public void TheLinkOfRaspberryPiOsIsNoSecondHeader()
    {
        Load("labels=pinctrl-rp1");

        Run("ln -s gpiochip0 /dev/gpiochip4 && probe logo gpio && probe logo gpio CHIP=gpiochip4");

        Panel().AssertShows(Expected.FirstPicture);
    }

    [MachineFact]
    public void AFrameOfNoiseTakesAtMost2200SystemCallsAndAllocatesNothing()
    {
        Load(Pi5);

        // A board reads the clock without a system call, which an emulated processor may not be able to.
        string output = Run("strace -o /tmp/calls -e 'trace=!clock_gettime' probe noise gpio");
        string[] calls = Run("sed -n '/frame-begins/,/frame-ends/p' /tmp/calls | cut -d'(' -f1").Split('\n')[1..^1];

        log.WriteLine($"{calls.Length} system calls");
        Assert.InRange(calls.Length, 2048, 2200);
        Assert.Equal(["ioctl"], calls.Distinct());
        Assert.EndsWith("\n0 bytes allocated", output, StringComparison.Ordinal);
        Panel().AssertShows(Expected.Noise);
    }

    [MachineFact]
    public void PollingFollowsASlowChipAndAllocatesNothing()
    {
        Load($"{Pi5} busy_us=1000");

        Assert.EndsWith("\n0 bytes allocated", Run("probe noise gpio-read"), StringComparison.Ordinal);

        PanelReport panel = Panel();
        panel.AssertShows(Expected.Noise);
        Assert.True(panel["busy_polls"] > 0);
    }

    [MachineFact]
    public void ThePanelInTheKernelLosesWritesThatComeTooSoon()
    {
        Load($"{Pi5} busy_us=10000");

        Run("probe logo gpio");

        Assert.True(Panel()["violations"] > 0);
    }

    [MachineFact]
    public void AReadTurnsTheDataLinesRoundInOneCall()
    {
        Load($"{Pi5} busy_us=0");

        Run("strace -o /tmp/calls -e trace=ioctl probe poll gpio-read");

        string turns = Run("grep -c GPIO_V2_LINE_SET_CONFIG_IOCTL /tmp/calls");
        Assert.Equal(2 * Panel()["writes"], int.Parse(turns, CultureInfo.InvariantCulture));
    }

    [MachineFact]
    public void TheSelfTestFindsNoFault()
    {
        Load(Pi5);

        Assert.Contains("Reading back found no fault.", Run("probe self-test gpio-read"), StringComparison.Ordinal);

        Panel().AssertShows(Expected.Card);
    }

    [MachineFact]
    public void TheSelfTestNamesCrossedWires()
    {
        Load(Pi5);

        string report = Fail("probe self-test gpio-read DB=5,6,19,13,16,12,20,21 RS=17 E=27 CS=22,23 RW=24");

        Assert.Contains("the wire meant for DB2 reaches DB5", report, StringComparison.Ordinal);
    }

    [MachineFact]
    public void TheChipsOtherLinesStayUsable()
    {
        Load(Pi5);

        string output = Run("probe button gpio");

        Assert.Contains("Pin 26 is High", output, StringComparison.Ordinal);
        Assert.Equal(12, Regex.Count(output, "\"Ks0108Gen, process \\d+\" +output"));
        Assert.Equal(13, Regex.Count(output, @"\[used"));
        Panel().AssertShows(Expected.FirstPicture);
    }

    [MachineFact]
    public void KeysAreReadFromTheSameChipWhileTheBusDraws()
    {
        Load(Pi5);

        Assert.EndsWith("\nThe key is Up", Run("probe keys gpio"), StringComparison.Ordinal);

        Panel().AssertShows(Expected.FirstPicture);
    }

    [MachineFact]
    public void AUsersControllerWorksThroughLibgpiod()
    {
        Load(Pi5);

        Run("probe logo libgpiod");

        Panel().AssertShows(Expected.FirstPicture);
    }
}
