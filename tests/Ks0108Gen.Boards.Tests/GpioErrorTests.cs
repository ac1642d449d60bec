namespace Ks0108Gen.Boards.Tests;

/// <summary>After each refusal the probe, while it still runs, prints the lines that are claimed.</summary>
public class GpioErrorTests(VirtualMachine machine) : MachineTests(machine)
{
    private const string Pins = "DB=5,6,12,13,16,19,20,21 RS=17 E=27 CS=22,23";

    [MachineFact]
    public void AMachineWithNoChipIsToldSo()
    {
        Load("");

        Assert.Matches("^PlatformNotSupportedException: This machine has no GPIO .*gpiochip", Fail("probe logo gpio"));
    }

    [MachineTheory]
    [InlineData("300b000.pinctrl")]
    [InlineData("/dev/gpiochip1")]
    public void AnUnknownBoardListsItsChipsAndOneCanBeNamed(string chip)
    {
        Load(UnknownBoard);

        AssertRefused(
            @"/dev/gpiochip0 \(7022000.pinctrl, 54 lines\), /dev/gpiochip1 \(300b000.pinctrl, 54 lines\)",
            Fail("probe logo gpio")
        );
        Run($"probe logo gpio CHIP={chip}");

        Panel().AssertShows(Expected.FirstPicture);
    }

    [MachineFact]
    public void AUserWithNoPermissionIsToldToJoinTheGroupWhichHelps()
    {
        const string AsUser = "su pi -c '/opt/probe/probe logo gpio'";
        Load(Pi5);
        Run("chgrp gpio /dev/gpiochip* && chmod 660 /dev/gpiochip*");

        AssertRefused("no permission to open /dev/gpiochip.*usermod -aG gpio", Fail(AsUser));

        Run($"sed -i 's/^gpio:.*/&pi/' /etc/group && {AsUser}");

        Panel().AssertShows(Expected.FirstPicture);
    }

    [MachineFact]
    public void APinThatAnOverlayHoldsIsNamed()
    {
        Load($"{Pi5} overlay_pin=17");

        AssertRefused(@"'onewire@0' holds pin 17 \(RS\)", Fail("probe logo gpio"), claimed: 1L << 17);
    }

    [MachineFact]
    public void AUsersControllerThatFailsAtAPinGetsOurMessage()
    {
        Load($"{Pi5} overlay_pin=17");

        AssertRefused(@"cannot open pin 17 \(RS\).*overlay", Fail("probe logo libgpiod"), claimed: 1L << 17);
    }

    [MachineFact]
    public void APinThatAnotherProgramHoldsIsNamedAndStoppingThatHelps()
    {
        Load(Pi5);
        string holder = Run("gpioset --mode=signal gpiochip2 21=0 >/dev/null 2>&1 & echo $!");
        Run("until gpioinfo gpiochip2 | grep -q gpioset; do sleep 0.1; done");

        string refusal = Fail("probe logo gpio");
        Run($"kill {holder}; while gpioinfo gpiochip2 | grep -q gpioset; do sleep 0.1; done");

        AssertRefused(@"'gpioset' holds pin 21 \(DB7\)", refusal, claimed: 1L << 21);
        Run("probe logo gpio");
        Panel().AssertShows(Expected.FirstPicture);
    }

    [MachineFact]
    public void APinThatTheChipLacksIsNamed()
    {
        Load(Pi5);

        AssertRefused("RST is on pin 54, .* 0 to 53", Fail($"probe logo gpio {Pins} RST=54"));
    }

    [MachineFact]
    public void ARequestThatFailsHalfWayLeavesNoLineClaimed()
    {
        Load($"{Pi5} failing_turn=6");

        AssertRefused("Linux refused the pins .*error 5", Fail("probe logo gpio"));
    }

    [MachineTheory]
    [InlineData(700)]
    [InlineData(701)]
    public void TheNextFlushRepairsAFailedWrite(int call)
    {
        Load(Pi5);

        string output = Run(
            $"strace -o /dev/null -e trace=ioctl -e inject=ioctl:error=EIO:when={call} probe repair gpio"
        );

        Assert.Matches("could not set the pins of /dev/gpiochip2.*error 5", output);
        Panel().AssertShows(Expected.Noise);
    }

    // After the 13 of the request, each byte changes the direction of 13 lines twice. These fail amid the data lines, each way.
    [MachineTheory]
    [InlineData(13 + (26 * 100) + 9)]
    [InlineData(13 + (26 * 100) + 22)]
    public void TheNextFlushRepairsATurnThatFailedHalfWay(int turn)
    {
        Load($"{Pi5} failing_turn={turn}");

        Assert.Matches("could not turn round the pins", Run("probe repair gpio-read"));

        Panel().AssertShows(Expected.Noise);
    }

    private void AssertRefused(string message, string output, long claimed = 0)
    {
        Assert.Matches($"^[^\n]*{message}[^\n]*\nwrites=0 [^\n]*decoy_calls=0 claimed={claimed}$", output);
        Assert.Equal(0, Panel()["violations"]);
    }
}
