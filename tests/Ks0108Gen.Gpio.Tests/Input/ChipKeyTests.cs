using System.Runtime.InteropServices;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>Keys with no controller, on the character device of a Raspberry Pi 5 whose chip 0 is not the header.</summary>
public sealed class ChipKeyTests : IDisposable
{
    private readonly SwitchBoard _board = new();
    private readonly VirtualModule _module = new();
    private readonly KeyKernel _kernel;

    public ChipKeyTests() => _kernel = new KeyKernel(FakeKernel.Pi5(_module, PinLayout.RaspberryPi));

    public void Dispose() => _board.Controller.Dispose();

    [Theory]
    [InlineData(false, 1 << 8)]
    [InlineData(true, 1 << 9)]
    public void KeysAndABusShareTheHeadersChip(bool activeHigh, int pullFlag)
    {
        _kernel.Levels = activeHigh ? 0 : 0b11ul;
        using LcdBus bus = _kernel.Board.OpenBus(LcdModule.Mcg12864A1, PinLayout.RaspberryPi);
        using GpioKeys keys = Open(
            new KeyLayout
            {
                Up = 24,
                Down = 25,
                ActiveHigh = activeHigh,
            }
        );
        _board.RunUntil(10);
        _kernel.Levels ^= 0b10;
        new LcdDisplay(bus).Initialize();
        _board.RunUntil(50);

        Assert.Equal([LcdKey.Down, LcdKey.None], [keys.ReadKey().Key, keys.ReadKey().Key]);
        Assert.Equal(bus.GpioChip.Path, _kernel.ClaimedChip);
        Assert.Equal([24, 25], _kernel.ClaimedPins);
        Assert.Equal((1 << 2) | pullFlag, _kernel.Flags);
        _module.AssertNoViolations();

        keys.Dispose();
        Assert.Null(_kernel.ClaimedChip);
    }

    [Fact]
    public void AHeldOrMissingPinIsNamed()
    {
        _kernel.Board.Holders[4] = "onewire@0";
        Assert.Matches(
            "Pin 4 .*'onewire@0'",
            Assert.Throws<IOException>(() => Open(new KeyLayout { Up = 24, Down = 4 })).Message
        );
        Assert.Matches(
            "pin 54.*pinctrl-rp1",
            Assert.Throws<ArgumentException>(() => Open(new KeyLayout { Up = 54 })).Message
        );
        Assert.Equal((null, 0), (_kernel.ClaimedChip, _kernel.Board.OpenFiles));
    }

    [Fact]
    public void OnAnUnknownBoardTheChipIsNamed()
    {
        _kernel.Board.Chips["/dev/gpiochip4"] = "other-bank";
        var error = Assert.Throws<PlatformNotSupportedException>(() => Open(new KeyLayout { Up = 24 }));
        Assert.Matches("other-bank.*KeyLayout.Chip", error.Message);

        using GpioKeys keys = Open(new KeyLayout { Up = 24, Chip = "other-bank" });
        Assert.Equal("/dev/gpiochip4", _kernel.ClaimedChip);
    }

    private GpioKeys Open(KeyLayout layout) =>
        new(layout, pins => new ChipInputPins(_kernel, layout, pins), _board.Clock);

    /// <summary>Adds a second request, for inputs, to a kernel that knows only the panel's.</summary>
    private sealed class KeyKernel(FakeKernel board) : IKernel, IDeviceFile
    {
        public FakeKernel Board => board;

        public string ClaimedChip { get; private set; }

        public int[] ClaimedPins { get; private set; }

        public int Flags { get; private set; }

        public ulong Levels { get; set; }

        public IEnumerable<string> ListChips() => board.ListChips();

        public string Resolve(string path) => board.Resolve(path);

        public IDeviceFile Open(string path) => new ChipFile(this, path, board.Open(path));

        public IDeviceFile Adopt(int descriptor) => this;

        public int Control(uint request, Span<byte> argument)
        {
            Assert.Equal(0xC010B40E, request);
            Span<ulong> bitsAndMask = MemoryMarshal.Cast<byte, ulong>(argument);
            bitsAndMask[0] = Levels & bitsAndMask[1];
            return 0;
        }

        public void Dispose() => ClaimedChip = null;

        private sealed class ChipFile(KeyKernel kernel, string path, IDeviceFile chip) : IDeviceFile
        {
            public int Control(uint request, Span<byte> argument)
            {
                if (request != 0xC250B407)
                {
                    return chip.Control(request, argument);
                }

                Span<int> words = MemoryMarshal.Cast<byte, int>(argument);
                kernel.ClaimedChip = path;
                kernel.ClaimedPins = [.. words[..words[560 / 4]]];
                kernel.Flags = words[288 / 4];
                return 0;
            }

            public void Dispose() => chip.Dispose();
        }
    }
}
