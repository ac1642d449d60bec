namespace Ks0108Gen.Planning;

/// <summary>Lets <c>foreach</c> go through the chips of a bit mask, lowest first.</summary>
internal struct ChipSet(int chips)
{
    private int _rest = chips;

    public int Current { get; private set; }

    public readonly ChipSet GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_rest == 0)
        {
            return false;
        }

        Current = ColumnMask.First((ulong)_rest);
        _rest &= _rest - 1;
        return true;
    }
}
