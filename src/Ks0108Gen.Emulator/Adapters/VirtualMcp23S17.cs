namespace Ks0108Gen.Emulator;

/// <summary>
/// An MCP23S17 and its neighbours on one select line. A transfer is an opcode with an address and the direction,
/// then a register, then values.
/// </summary>
internal sealed class VirtualMcp23S17 : VirtualSpiDevice
{
    public const int FirstAddress = 0x20;
    public const int LastAddress = 0x27;

    private const int AddressPinA2 = 0x04;
    private const int ReadBit = 1;
    private const int OpcodeIndex = 0;
    private const int RegisterIndex = 1;

    private readonly (int Address, Mcp23x17Registers Registers)[] _chips;
    private readonly List<Mcp23x17Registers> _addressed;
    private bool _isRead;

    public VirtualMcp23S17(Cable cable, int address)
        : base(cable)
    {
        var neighbours = cable.Link.Mcp23S17Neighbours.Select(other => (other, new Mcp23x17Registers(cable: null)));
        _chips = [(address, new Mcp23x17Registers(cable)), .. neighbours];
        _addressed = new List<Mcp23x17Registers>(_chips.Length);
    }

    // Where chips that answer together disagree, low wins.
    protected override byte Send(int index)
    {
        if (index <= RegisterIndex || !_isRead || _addressed.Count == 0)
        {
            return 0;
        }

        byte reply = byte.MaxValue;
        foreach (Mcp23x17Registers registers in _addressed)
        {
            reply &= registers.Read();
        }

        return reply;
    }

    protected override void Receive(int index, byte value)
    {
        if (index == OpcodeIndex)
        {
            Address(value >> 1);
            _isRead = (value & ReadBit) != 0;
            return;
        }

        foreach (Mcp23x17Registers registers in _addressed)
        {
            if (index == RegisterIndex)
            {
                registers.Pointer = value;
            }
            else if (!_isRead)
            {
                registers.Write(value);
            }
        }
    }

    /// <summary>While HAEN is clear a chip answers to the first address. By an erratum, one with A2 high answers to 0x24 and above instead.</summary>
    private static bool AnswersWithoutAddressPins(int ownAddress, int address)
    {
        if ((ownAddress & AddressPinA2) == 0)
        {
            return address == FirstAddress;
        }

        return address is >= FirstAddress + AddressPinA2 and <= LastAddress;
    }

    private void Address(int address)
    {
        _addressed.Clear();
        foreach ((int ownAddress, Mcp23x17Registers registers) in _chips)
        {
            bool answers = registers.UsesAddressPins
                ? address == ownAddress
                : AnswersWithoutAddressPins(ownAddress, address);
            if (answers)
            {
                _addressed.Add(registers);
            }
        }
    }
}
