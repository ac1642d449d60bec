using System.Device.Spi;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>An MCP23S17 that another program has left in some state, with a neighbour on its select line.</summary>
public class Mcp23S17SetUpTests
{
    private const byte Bank = 0x80;
    private const byte Mirror = 0x40;
    private const byte SeqOp = 0x20;
    private const byte HaEn = 0x08;

    // IODIR, IPOL, GPINTEN, DEFVAL, INTCON, GPPU and OLAT, at their addresses while BANK is clear.
    private static readonly byte[] Registers = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0x0C, 0x0D, 0x14, 0x15];
    private static readonly PinLayout Pins = PinLayout.Mcp23x17EnableFirst;

    public static IEnumerable<object[]> States =>
        Every.Combination(
            (int[])[0x20, 0x21, 0x25],
            (byte[])[0, HaEn, Bank, Bank | HaEn, Bank | SeqOp, Bank | SeqOp | HaEn | Mirror],
            (string[])["wired", "low", "high", "noisy", "absent"]
        );

    [Theory]
    [MemberData(nameof(States))]
    public void ItIsSetUpFromAnyStateAndTheNeighbourKeepsItsRegisters(int address, byte left, string serialOut)
    {
        int neighbour = address == 0x20 ? 0x21 : 0x20;
        (VirtualModule module, SpiDevice device) = Connect(address, left, neighbour, HaEn);
        var random = new Random(address + left);
        SpiDevice wired = serialOut switch
        {
            "wired" => device,
            "low" => new Outage().Deaf(device, () => 0x00),
            "high" => new Outage().Deaf(device, () => 0xFF),
            "noisy" => new Outage().Deaf(device, () => (byte)random.Next()),
            _ => new Outage().Deaf(device, () => throw new NotSupportedException()),
        };

        AssertTurnsOn(module, wired, address);

        Assert.Equal(HaEn, Read(device, neighbour, 0x0A) & ~SeqOp);
        AssertKeptRegisters(device, neighbour);
    }

    [Theory]
    [InlineData(0x20, 0, HaEn | Mirror)]
    [InlineData(0x21, HaEn, HaEn | Mirror)]
    [InlineData(0x21, Bank | HaEn, HaEn | Mirror)]
    [InlineData(0x21, Bank | HaEn, Bank | HaEn | Mirror)]
    [InlineData(0x21, 0, Bank | HaEn | Mirror)]
    [InlineData(0x25, Bank, Bank | HaEn | Mirror)]
    public void WithSoWiredTheNeighbourKeepsItsIoconToo(int address, byte left, byte iocon)
    {
        int neighbour = address == 0x20 ? 0x21 : 0x20;
        (VirtualModule module, SpiDevice device) = Connect(address, left, neighbour, iocon);

        AssertTurnsOn(module, device, address);

        bool isBanked = (iocon & Bank) != 0;
        Assert.Equal(iocon, Read(device, neighbour, isBanked ? (byte)0x05 : (byte)0x0A));
        Write(device, neighbour, isBanked ? (byte)0x05 : (byte)0x0A, HaEn);
        AssertKeptRegisters(device, neighbour);
    }

    [Theory]
    [InlineData(0x20, 0x21)]
    [InlineData(0x21, 0x20)]
    [InlineData(0x21, 0x22)]
    [InlineData(0x24, 0x26)]
    public void ANeighbourFreshFromPowerUpOnlyLearnsItsAddress(int address, int neighbour)
    {
        var module = new VirtualModule { Link = new() { Mcp23S17Neighbours = [neighbour] } };
        SpiDevice device = module.ConnectMcp23S17(Pins.Wires, address: address);

        Rig.AssertDrawsNoise(module, Open(module, device, address));

        Assert.Equal(HaEn, Read(device, neighbour, 0x0A));
        Assert.All(Registers, register => Assert.Equal(register < 2 ? 0xFF : 0, Read(device, neighbour, register)));
    }

    [Fact]
    public void ANeighbourThatDrivesAnotherPanelKeepsAlternating()
    {
        (VirtualModule module, SpiDevice device) = Connect(0x21, left: 0, neighbour: 0x20, SeqOp | HaEn);

        AssertTurnsOn(module, device, 0x21);

        Assert.Equal(SeqOp | HaEn, Read(device, 0x20, 0x0A));
    }

    // The obvious set-up clears IOCON at its banked address, first through 0x20 and then through the chip's own.
    [Fact]
    public void TheModelShowsWhatTheObviousSetUpDoes()
    {
        (_, SpiDevice device) = Connect(0x21, left: Bank | HaEn, neighbour: 0x20, HaEn);

        foreach (int address in (int[])[0x20, 0x21])
        {
            Write(device, address, 0x05, 0);
            Write(device, address, 0x0A, SeqOp | HaEn);
        }

        Assert.NotEqual(SeqOp | HaEn, Read(device, 0x21, 0x0A));
        Assert.Equal(0, Read(device, 0x20, 0x05));
    }

    private static (VirtualModule, SpiDevice) Connect(int address, byte left, int neighbour, byte neighboursIocon)
    {
        var module = new VirtualModule { Link = new() { Mcp23S17Neighbours = [neighbour] } };
        SpiDevice device = module.ConnectMcp23S17(Pins.Wires, address: address);
        Write(device, 0x20, 0x0A, HaEn);
        Write(device, 0x24, 0x0A, HaEn);
        Array.ForEach(Registers, register => Write(device, neighbour, register, ValueOf(register)));
        Write(device, neighbour, 0x0A, neighboursIocon);
        Write(device, address, 0x0A, left);
        return (module, device);
    }

    private static LcdBus Open(VirtualModule module, SpiDevice device, int address) =>
        LcdBus.CreateMcp23S17(LcdModule.Mcg12864A1, Pins, device, address, shouldDispose: false, module.Clock);

    private static void AssertTurnsOn(VirtualModule module, SpiDevice device, int address)
    {
        using LcdBus bus = Open(module, device, address);
        bus.WriteInstructions(Chips.Second, [0x3F, 0xB8, 0x40]);
        bus.WriteData(Chips.Second, [0x01, 0x00]);
        bus.EndUpdate();
        module.AssertNoViolations();
        Assert.True(module.Glass.GetPixel(64, 0) && !module.Glass.GetPixel(65, 0));
    }

    private static void AssertKeptRegisters(SpiDevice device, int neighbour) =>
        Assert.Equal(Registers.Select(ValueOf), Registers.Select(register => Read(device, neighbour, register)));

    private static byte ValueOf(byte register) => (byte)(0xC9 + register);

    private static void Write(SpiDevice device, int address, byte register, byte value) =>
        device.Write([(byte)(address << 1), register, value]);

    private static byte Read(SpiDevice device, int address, byte register)
    {
        byte[] reply = new byte[3];
        device.TransferFullDuplex([(byte)((address << 1) | 1), register, 0], reply);
        return reply[2];
    }
}
