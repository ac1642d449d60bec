using System.Buffers.Binary;
using System.Device.Spi;

namespace Ks0108Gen.Gpio;

/// <summary>An MCP23S17, which may share its select line with others.</summary>
internal sealed class SpiExpanderLink : IExpanderLink
{
    private const int MaxFrequency = 10_000_000;

    // Until its HAEN bit is set, a chip answers to this address, whatever its address pins say.
    private const int SharedAddress = 0x20;
    private const int LastAddress = 0x27;

    private const int ReadBit = 1;
    private const byte BankedWithAddress = Mcp23x17.Banked | Mcp23x17.UseAddressPins;
    private const byte OwnConfiguration = Mcp23x17.Alternate | Mcp23x17.UseAddressPins;

    private readonly SpiDevice _device;
    private readonly int _address;
    private readonly bool _reads;

    public SpiExpanderLink(SpiDevice device, int address, bool reads)
    {
        if (address is < SharedAddress or > LastAddress)
        {
            throw new ArgumentOutOfRangeException(
                nameof(address),
                address,
                "Give an address from 0x20 to 0x27: 0x20 plus the levels of A2, A1 and A0."
            );
        }

        _device = device;
        _address = address;
        _reads = reads;
        Clock = SpiSettings.Check(device, "an MCP23S17", MaxFrequency);
    }

    public int HeaderLength => 2;

    public int DefaultTransfer => SpiSettings.DefaultTransfer;

    public int LargestTransfer => SpiSettings.LargestTransfer;

    public SerialClock Clock { get; }

    public ushort OutputOnlyPins => 0;

    public string Silence =>
        $"SPI bus {_device.ConnectionSettings.BusId} does not work. Check that SPI is enabled, and that this user may open it.";

    /// <summary>
    /// Writes no register but IOCON, on any chip, and uses the shared address only while this chip does not answer to its own.
    /// If SO is not wired it never answers, and every step is taken.
    /// </summary>
    public void AlternatePorts()
    {
        // By an erratum, a chip with A2 high and HAEN clear answers to 0x24 and above instead, so this sets it up too.
        ConfigureOwn();
        if (_address == SharedAddress || Answers())
        {
            return;
        }

        byte kept = NeighboursConfiguration();
        Write(SharedAddress, Mcp23x17.Configuration, kept);
        ConfigureOwn();
        if (Answers())
        {
            return;
        }

        // The chip may be banked, and then missed that write.
        ConfigureBanked(SharedAddress, BankedNeighboursConfiguration() ?? kept);
        ConfigureOwn();
    }

    public void Write(byte register, Span<byte> transaction)
    {
        transaction[0] = OpcodeOf(_address);
        transaction[1] = register;
        _device.Write(transaction);
    }

    public ushort ReadPair(byte register) => ReadPair(_address, register);

    public void Dispose() => _device.Dispose();

    private static byte OpcodeOf(int address) => (byte)(address << 1);

    private static bool IsRefusalToRead(Exception failure) =>
        failure is NotSupportedException or NotImplementedException or ArgumentException or InvalidOperationException;

    private void ConfigureOwn()
    {
        // Other chips that listen here, because their HAEN is clear, stop listening and so miss the next two writes.
        Write(_address, Mcp23x17.Configuration, Mcp23x17.UseAddressPins);
        ConfigureBanked(_address, OwnConfiguration);
    }

    /// <summary>Sets IOCON on every chip that listens. All are banked first, so that the second write cannot reach GPINTENB.</summary>
    private void ConfigureBanked(int address, byte configuration)
    {
        Write(address, Mcp23x17.Configuration, (byte)(configuration | Mcp23x17.Banked));
        Write(address, Mcp23x17.BankedConfiguration, configuration);
    }

    private bool Answers() => ReadConfiguration(_address, Mcp23x17.Configuration) == OwnConfiguration;

    /// <summary>What to write through the shared address: HAEN, and as much of a neighbour's IOCON as can be told.</summary>
    private byte NeighboursConfiguration()
    {
        // This chip answers too, so the bits may be a mixture. But HAEN can only be a neighbour's.
        byte? seen = ReadConfiguration(SharedAddress, Mcp23x17.Configuration);
        if (seen is byte value && (value & BankedWithAddress) == Mcp23x17.UseAddressPins)
        {
            return value;
        }

        // A neighbour with outputs, or one that cannot be read, may drive another panel, and then needs what this bus needs.
        bool hasOnlyInputs = seen == 0 && ReadPair(SharedAddress, Mcp23x17.Direction) == ushort.MaxValue;
        return hasOnlyInputs ? Mcp23x17.UseAddressPins : OwnConfiguration;
    }

    /// <summary>The IOCON of a banked neighbour at the shared address; null if none can be seen.</summary>
    private byte? BankedNeighboursConfiguration()
    {
        if (ReadConfiguration(SharedAddress, Mcp23x17.Configuration) != 0)
        {
            return null;
        }

        byte? seen = ReadConfiguration(SharedAddress, Mcp23x17.BankedConfiguration);
        return (seen & BankedWithAddress) == BankedWithAddress ? seen : null;
    }

    /// <summary>Reads IOCON; null if the value shows that SO floats or is stuck high.</summary>
    private byte? ReadConfiguration(int address, byte register)
    {
        byte first = (byte)ReadPair(address, register);
        byte second = (byte)ReadPair(address, register);
        return first == second && (first & Mcp23x17.UnusedBit) == 0 ? first : null;
    }

    private ushort ReadPair(int address, byte register)
    {
        Span<byte> reply = stackalloc byte[HeaderLength + sizeof(ushort)];
        try
        {
            _device.TransferFullDuplex([(byte)(OpcodeOf(address) | ReadBit), register, 0, 0], reply);
        }
        catch (Exception failure) when (!_reads && IsRefusalToRead(failure))
        {
            // A write-only bus may be given a device that has no data input. That reads as an SO that is not wired.
            return 0;
        }

        return BinaryPrimitives.ReadUInt16LittleEndian(reply[HeaderLength..]);
    }

    private void Write(int address, byte register, byte value) => _device.Write([OpcodeOf(address), register, value]);
}
