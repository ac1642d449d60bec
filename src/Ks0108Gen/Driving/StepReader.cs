namespace Ks0108Gen;

/// <summary>Goes through the runs of an animation's step; see <see cref="Tables.AnimationLayout"/>.</summary>
internal ref struct StepReader(ReadOnlySpan<byte> step)
{
    private ReadOnlySpan<byte> _rest = step;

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
        if (_rest.IsEmpty)
        {
            return false;
        }

        PageMovers = 0;
        if ((_rest[0] & 15) == 0)
        {
            PageMovers = _rest[0] >> 4;
            Page = _rest[1];
            _rest = _rest[2..];
        }

        ColumnMovers = _rest[0] >> 4;
        Chips = _rest[0] & 15;
        Column = _rest[1];
        Data = _rest.Slice(3, _rest[2]);
        _rest = _rest[(3 + Data.Length)..];
        return true;
    }
}
