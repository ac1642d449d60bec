namespace Ks0108Gen.Gpio;

/// <summary>
/// An MCP23017 or MCP23S17 whose register pointer alternates between its ports, so that one transaction plays many cycles.
/// Time is counted in bytes sent, and a wait is made of bytes that change nothing.
/// </summary>
internal sealed class Mcp23x17Port(IExpanderLink link, bool shouldDispose, PinLayout pins, TimeProvider? time)
    : Port(pins, time)
{
    private const byte Direction = 0x00;
    private const byte Polarity = 0x02;
    private const byte PullUp = 0x0C;
    private const byte Input = 0x12;
    private const byte Latch = 0x14;

    private readonly byte[] _transaction = new byte[link.MaxTransfer];
    private int _length = link.HeaderLength;
    private int _firstPort;
    private int _nextPort;
    private ushort _word;
    private long _now;

    public override long Now => _now;

    // A cycle with new selects is six bytes. One without is two, after a wait of at least two.
    public override bool GainsByAlternating(long busyTime) => busyTime > 4 * link.ByteTime;

    public override void Open(uint levels)
    {
        try
        {
            link.AlternatePorts();
        }
        catch (IOException failure)
        {
            throw new IOException($"{link.Silence} ({failure.Message})", failure);
        }

        Configure(Pins.ToPins(levels));
    }

    public override long Set(uint levels, long notBefore)
    {
        ushort word = Pins.ToPins(levels);
        while (_word != word)
        {
            int mask = _now + link.ByteTime >= notBefore ? 0xFF << (8 * _nextPort) : 0;
            _word = (ushort)((_word & ~mask) | (word & mask));
            Append();
        }

        return _now;
    }

    public override void Abandon() => _length = link.HeaderLength;

    public override void LowerEnable(uint levels)
    {
        // Only the expander knows how far the failed transaction got. It may also have lost power, and its set-up.
        link.AlternatePorts();
        int streamed = Pins.ToPins(Signals.Data | Signals.RegisterSelect | Signals.Selects);
        Configure((ushort)((link.ReadPair(Latch) & streamed) | (Pins.ToPins(levels) & ~streamed)));
    }

    public override void Flush()
    {
        int length = _length;
        _length = link.HeaderLength;
        if (length > link.HeaderLength)
        {
            link.Write((byte)(Latch + _firstPort), _transaction.AsSpan(0, length));
        }
    }

    public override void DriveData()
    {
        Flush();
        SetOutputs(Pins.Wired);
    }

    public override void ReleaseData(long notBefore)
    {
        FlushAt(notBefore);
        SetOutputs(Pins.Wired & ~Signals.Data);
    }

    public override byte ReadData(long notBefore)
    {
        FlushAt(notBefore);
        return Pins.DataFrom(link.ReadPair(Input));
    }

    public override void Dispose()
    {
        if (shouldDispose)
        {
            link.Dispose();
        }
    }

    private void Configure(ushort word)
    {
        WritePair(Latch, word);
        _word = word;
        WritePair(Polarity, 0);

        // A line that no chip drives then reads the same every time.
        WritePair(PullUp, Pins.ToPins(Signals.Data));
        SetOutputs(Pins.Wired);
    }

    private void SetOutputs(uint signals) => WritePair(Direction, (ushort)~Pins.ToPins(signals));

    private void WritePair(byte register, ushort word)
    {
        _transaction[link.HeaderLength] = (byte)word;
        _transaction[link.HeaderLength + 1] = (byte)(word >> 8);
        link.Write(register, _transaction.AsSpan(0, link.HeaderLength + 2));
    }

    // The next transaction's header takes a byte's time before anything happens.
    private void FlushAt(long notBefore)
    {
        while (_now + link.ByteTime < notBefore)
        {
            Append();
        }

        Flush();
    }

    private void Append()
    {
        if (_length == link.HeaderLength)
        {
            _firstPort = _nextPort;
        }

        _transaction[_length++] = (byte)(_word >> (8 * _nextPort));
        _nextPort ^= 1;
        _now += link.ByteTime;
        if (_length == _transaction.Length)
        {
            Flush();
        }
    }
}
