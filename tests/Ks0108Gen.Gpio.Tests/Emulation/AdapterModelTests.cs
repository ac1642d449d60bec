using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using Iot.Device.Mcp23xxx;

namespace Ks0108Gen.Gpio.Tests;

public class AdapterModelTests
{
    private static readonly PinLayout Pins = Rig.Layout(2);

    private readonly VirtualModule _module = new();

    // That driver knows the registers independently of our buses. Its SPI twin passes buffers of unequal length, which Linux's SpiDevice refuses too.
    [Fact]
    public void TheRegistersWorkUnderTheDriverOfDotnetIot()
    {
        var driver = new Mcp23017(_module.ConnectMcp23017(Pins.Wires));
        using ReadableLcdBus bus = LcdBus.CreateReadableGpio(
            LcdModule.Mcg12864A1,
            Pins,
            new GpioController(driver),
            clock: _module.Clock
        );

        bus.WriteInstructions(Chips.Second, [0x3F, 0xB9, 0x42]);
        bus.WriteData(Chips.Second, [0x81]);
        bus.WriteInstructions(Chips.Second, [0x42]);
        bus.ReadData(Chips.Second);

        Assert.Equal(0x81, bus.ReadData(Chips.Second));
        Assert.Equal(
            [true, false, true],
            [_module.Glass.GetPixel(66, 8), _module.Glass.GetPixel(66, 9), _module.Glass.GetPixel(66, 15)]
        );
        _module.AssertNoViolations();
    }

    [Theory]
    [InlineData(0x00, 0x02, new byte[] { 1, 2, 3 })]
    [InlineData(0x20, 0x02, new byte[] { 3, 2, 3 })]
    [InlineData(0xA0, 0x01, new byte[] { 3, 3, 3 })]
    public void IoconDecidesHowTheRegisterPointerMoves(byte iocon, byte register, byte[] expected)
    {
        using I2cDevice device = _module.ConnectMcp23017(Pins.Wires);
        byte[] read = new byte[3];

        device.Write([0x0A, iocon]);
        device.Write([register, 1, 2, 3]);
        device.WriteRead([register], read);

        Assert.Equal(expected, read);
    }

    [Fact]
    public void AnMcp23S17HeedsItsAddressPinsOnlyOnceToldTo()
    {
        using SpiDevice device = _module.ConnectMcp23S17(Pins.Wires, address: 0x23);
        byte[] before = new byte[3];
        byte[] after = new byte[3];

        device.TransferFullDuplex([0x47, 0x00, 0], before);
        device.Write([0x40, 0x0A, 0x08]);
        device.Write([0x40, 0x00, 0x55]);
        device.TransferFullDuplex([0x47, 0x00, 0], after);

        Assert.Equal((0x00, 0xFF), (before[2], after[2]));
    }

    [Fact]
    public void AnMcp23S17WithA2HighAtFirstAnswersToTheUpperAddresses()
    {
        using SpiDevice device = _module.ConnectMcp23S17(Pins.Wires, address: 0x25);
        byte[] lower = new byte[3];
        byte[] upper = new byte[3];

        device.TransferFullDuplex([0x41, 0x00, 0], lower);
        device.TransferFullDuplex([0x4F, 0x00, 0], upper);

        Assert.Equal((0x00, 0xFF), (lower[2], upper[2]));
    }

    [Fact]
    public void AnI2cByteTakesNineClocksAndTheAddressCounts()
    {
        using I2cDevice device = _module.ConnectMcp23017(Pins.Wires, clockFrequency: 100_000);

        device.Write([0x14, 0x00]);

        Assert.Equal((270_000, 3, 1), (_module.Clock.Nanoseconds, _module.TransferredBytes, _module.Transfers));
    }

    [Fact]
    public void TransfersBeyondTheLimitsOfLinuxFail()
    {
        using I2cDevice i2c = _module.ConnectMcp23017(Pins.Wires);
        using SpiDevice spi = new VirtualModule().ConnectMcp23S17(Pins.Wires);

        spi.Write(new byte[4096]);

        Assert.Throws<IOException>(() => i2c.Write(new byte[8193]));
        Assert.Throws<IOException>(() => spi.Write(new byte[4097]));
    }

    [Theory]
    [InlineData("DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RS CS1 CS2", "No pin is given for E.")]
    [InlineData("DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RS E CS1 CS2 CS3", "no line 'CS3'")]
    [InlineData("DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RS E CS1 - - - - - CS2", "CS2 cannot be on pin 16")]
    public void WrongWiresAreRefused(string wires, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<ArgumentException>(() => _module.ConnectPcf8575(Wires.InPinOrder(wires))).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void AModuleIsWiredOnce()
    {
        using GpioController first = _module.ConnectGpio(Pins.Wires);

        Assert.Throws<InvalidOperationException>(() => _module.ConnectGpio(Pins.Wires));
    }

    [Fact]
    public void SelectsAndFaultsThatDoNotFitThePanelAreRefused()
    {
        Assert.Throws<ArgumentException>(() => new VirtualModule(selects: VirtualSelects.Encoded("00 01 10")));
        Assert.Throws<ArgumentException>(() => VirtualSelects.Encoded("00 00"));
        Assert.Throws<ArgumentException>(() => _module.Inject(ModuleFault.DeadChip(Chips.Third)));
        Assert.Throws<ArgumentException>(() => ModuleFault.SwappedDataLines(2, 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => ModuleFault.OpenDataLine(8));
    }
}
