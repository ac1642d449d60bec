namespace Ks0108Gen.Emulator;

/// <summary>A transfer is an opcode with the chip's address and the direction, then a register, then values.</summary>
internal sealed class VirtualMcp23S17(Cable cable, int address) : VirtualSpiDevice(cable)
{
    private readonly Mcp23x17Registers _registers = new(cable);
    private bool _isAddressed;
    private bool _isRead;

    protected override byte Send(int index) => index >= 2 && _isAddressed && _isRead ? _registers.Read() : (byte)0;

    protected override void Receive(int index, byte value)
    {
        if (index == 0)
        {
            _isAddressed = value >> 1 == (_registers.UsesAddressPins ? address : 0x20);
            _isRead = (value & 1) != 0;
        }
        else if (_isAddressed && index == 1)
        {
            _registers.Pointer = value;
        }
        else if (_isAddressed && !_isRead)
        {
            _registers.Write(value);
        }
    }
}
