using System.Buffers.Binary;

namespace Ks0108Gen.Gpio;

/// <summary>
/// An MCP23017 or MCP23S17 whose register pointer alternates between its ports, so that one transaction plays many cycles.
/// Time is counted in bytes sent, and a wait is made of bytes that change nothing.
/// </summary>
internal sealed class Mcp23x17Port(IExpanderLink link, bool shouldDispose, PinLayout pins, TimeProvider? time)
    : AdapterPort(pins, time)
{
    // A cycle with new selects is six bytes. One without is two, after a wait of at least two.
    private const int BytesToAlternate = 4;

    private byte[] _transaction = new byte[link.DefaultTransfer];
    private int _length = link.HeaderLength;
    private int _firstPort;
    private int _nextPort;
    private ushort _word;
    private long _now;

    public override long Now => _now;

    public override int ClockFrequency
    {
        get => link.Clock.Frequency;
        set => link.Clock.SetFrequency(value);
    }

    public override int MaxTransfer
    {
        get => _transaction.Length;
        set => _transaction = new byte[value];
    }

    public override int LargestTransfer => link.LargestTransfer;

    public override bool NeedsSteadyData => (Pins.ToPins(Signals.Data) & link.OutputOnlyPins) != 0;

    public override string? ReadWarning =>
        NeedsSteadyData
            ? "A data line is on GPA7 or GPB7 of the MCP23017. Its datasheet allows those pins only as outputs, because as inputs they can corrupt the I²C bus. "
                + $"Move that wire, as in PinLayout.{nameof(PinLayout.Mcp23017Readable)} (\"{PinLayout.Mcp23017Readable}\"), or do not read."
            : null;

    private int NextPortShift => _nextPort * Mcp23x17.PortWidth;

    private long ByteTime => link.Clock.ByteTime;

    public override bool GainsByAlternating(long busyTime) => busyTime > BytesToAlternate * ByteTime;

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
            bool isDue = _now + ByteTime >= notBefore;
            int mask = isDue ? byte.MaxValue << NextPortShift : 0;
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
        int kept = link.ReadPair(Mcp23x17.Latch) & streamed;
        Configure((ushort)(kept | (Pins.ToPins(levels) & ~streamed)));
    }

    public override void Flush()
    {
        int length = _length;
        _length = link.HeaderLength;
        if (length > link.HeaderLength)
        {
            link.Write((byte)(Mcp23x17.Latch + _firstPort), _transaction.AsSpan(0, length));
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
        return Pins.DataFrom(link.ReadPair(Mcp23x17.Input));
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
        WritePair(Mcp23x17.Latch, word);
        _word = word;
        WritePair(Mcp23x17.Polarity, 0);

        // A line that no chip drives then reads the same every time, and a spare output-only pin cannot float.
        int spareOutputOnly = link.OutputOnlyPins & ~Pins.ToPins(Pins.Wired);
        WritePair(Mcp23x17.PullUp, (ushort)(Pins.ToPins(Signals.Data) | spareOutputOnly));
        SetOutputs(Pins.Wired);
    }

    private void SetOutputs(uint signals) => WritePair(Mcp23x17.Direction, (ushort)~Pins.ToPins(signals));

    private void WritePair(byte register, ushort word)
    {
        Span<byte> transaction = _transaction.AsSpan(0, link.HeaderLength + sizeof(ushort));
        BinaryPrimitives.WriteUInt16LittleEndian(transaction[link.HeaderLength..], word);
        link.Write(register, transaction);
    }

    // The next transaction's header takes a byte's time before anything happens.
    private void FlushAt(long notBefore)
    {
        while (_now + ByteTime < notBefore)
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

        _transaction[_length++] = (byte)(_word >> NextPortShift);
        _nextPort ^= 1;
        _now += ByteTime;
        if (_length == _transaction.Length)
        {
            Flush();
        }
    }
}
