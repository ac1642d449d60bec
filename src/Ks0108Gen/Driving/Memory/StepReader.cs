namespace Ks0108Gen;

/// <summary>Goes through the runs of an animation's step; see <see cref="Tables.AnimationLayout"/>.</summary>
internal ref struct StepReader(ReadOnlySpan<byte> step)
{
    private const int WritersMask = 0x0F;
    private const int MoversShift = 4;

    private readonly ReadOnlySpan<byte> _step = step;
    private int _position;

    public int Page { get; private set; }

    /// <summary>The chips to move to the page before this run.</summary>
    public int PageMovers { get; private set; }

    public int Column { get; private set; }

    /// <summary>The chips to move to the column before this run.</summary>
    public int ColumnMovers { get; private set; }

    public int Chips { get; private set; }

    public ReadOnlySpan<byte> Data { get; private set; }

    public bool MoveNext()
    {
        if (_position == _step.Length)
        {
            return false;
        }

        PageMovers = 0;
        int command = ReadByte();
        bool setsPage = (command & WritersMask) == 0;
        if (setsPage)
        {
            PageMovers = command >> MoversShift;
            Page = ReadByte();
            command = ReadByte();
        }

        ColumnMovers = command >> MoversShift;
        Chips = command & WritersMask;
        Column = ReadByte();
        int length = ReadByte();
        Data = _step.Slice(_position, length);
        _position += length;
        return true;
    }

    private byte ReadByte()
    {
        byte value = _step[_position];
        _position++;
        return value;
    }
}
