using Xunit.Abstractions;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>What is special to the character device. The tests of all buses cover its pictures, its timing and its failures.</summary>
public class CharacterDeviceTests
{
    private static readonly PinLayout Pins = PinLayout.Parse($"{PinLayout.RaspberryPi} RW=24");

    private readonly VirtualModule _module = new();
    private readonly FakeKernel _kernel;
    private readonly ITestOutputHelper _output;

    public CharacterDeviceTests(ITestOutputHelper output)
    {
        _output = output;
        _kernel = FakeKernel.Pi5(_module, Pins);
    }

    [Theory]
    [InlineData(false, 2200)]
    [InlineData(true, 3200)]
    public void AFrameOfNoiseTakesFewSystemCalls(bool alternates, int most)
    {
        using LcdBus bus = Open();
        bus.AlternateChips = alternates;
        var display = new LcdDisplay(bus);
        display.Initialize();
        int before = _kernel.Calls;

        Rig.DrawNoise(display.Canvas);
        display.Flush();

        Assert.InRange(_kernel.Calls - before, 2048, most);
        _output.WriteLine($"Alternating {alternates}: {_kernel.Calls - before} system calls");
    }

    [Fact]
    public void APollTurnsTheDataLinesRoundInOneCallEachWay()
    {
        using ReadableLcdBus bus = _kernel.OpenReadableBus(LcdModule.Mcg12864A1, Pins);

        bus.WriteData(Chips.First, [1, 2, 3]);

        Assert.Equal(6, _kernel.Turns);
    }

    [Fact]
    public void OnlyTheLayoutsLinesAreClaimedAndOnlyUntilDisposal()
    {
        _kernel.Holders[26] = "a button";
        using (Open())
        {
            Assert.Equal(Pins.Wires.Values.Order(), _kernel.Claimed.Order());
            Assert.Equal([27, 24], _kernel.Claimed.Take(2));
            Assert.Equal($"Ks0108Gen, process {Environment.ProcessId}", _kernel.Consumer);
        }

        Assert.Equal(0, _kernel.OpenFiles);
    }

    [Fact]
    public void HeldPinsAreNamedWithTheirHoldersBeforeAnyLineMoves()
    {
        _kernel.Holders[5] = "gpioset";
        _kernel.Holders[6] = "gpioset";
        _kernel.Holders[17] = "";

        Assert.Contains(
            "'gpioset' holds pin 5 (DB0), pin 6 (DB1); the kernel holds pin 17 (RS).",
            Refusal<IOException>(Pins),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void AProgramThatWinsTheRaceForAPinIsNamed()
    {
        _kernel.OnRequest = () =>
        {
            _kernel.Holders[27] = "quicker";
            return 0;
        };

        Assert.Matches(@"'quicker' holds pin 27 \(E\)", Refusal<IOException>(Pins));
    }

    [Fact]
    public void ARefusalWithNoHolderPointsToTheKernelsLog()
    {
        _kernel.OnRequest = () => 22;

        Assert.Matches("error 22.*overlay.*dmesg", Refusal<IOException>(Pins));
    }

    [Fact]
    public void APinThatTheChipLacksIsNamed() =>
        Assert.Matches(
            "^BL is on pin 54, .*pinctrl-rp1.* 0 to 53",
            Refusal<ArgumentException>(PinLayout.Parse($"{Pins} BL=54"))
        );

    [Fact]
    public void ACallThatASignalInterruptsIsRepeated()
    {
        using LcdBus bus = Open();
        _kernel.NextError = 4;

        bus.WriteInstructions(Chips.First, [0x3F]);

        Assert.True(_module.Glass.ReadStatus(Chips.First).IsOn);
    }

    [Theory]
    [InlineData(5, "gpiochip4.*error 5.*next flush")]
    [InlineData(19, "gpiochip4.*error 19.*removed")]
    public void AFailedCallNamesTheChipAndTheError(int error, string message)
    {
        using LcdBus bus = Open();
        _kernel.NextError = error;

        Assert.Matches(message, Assert.Throws<IOException>(() => bus.WriteData(Chips.First, [1])).Message);
    }

    private LcdBus Open() => _kernel.OpenBus(LcdModule.Mcg12864A1, Pins);

    private string Refusal<T>(PinLayout pins)
        where T : Exception
    {
        string message = Assert.Throws<T>(() => _kernel.OpenBus(LcdModule.Mcg12864A1, pins)).Message;
        Assert.Equal((0, 0), (_kernel.OpenFiles, _module.PinWrites));
        return message;
    }
}
