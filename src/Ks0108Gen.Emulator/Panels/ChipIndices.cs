using System.Numerics;

namespace Ks0108Gen.Emulator;

/// <summary>Lets <c>foreach</c> go through the indices of a set of chips, with no allocation.</summary>
internal struct ChipIndices(Chips chips)
{
    private Chips _rest = chips;

    public int Current { get; private set; }

    public readonly ChipIndices GetEnumerator() => this;

    public bool MoveNext()
    {
        bool hasMore = _rest != Chips.None;
        Current = BitOperations.TrailingZeroCount((int)_rest);
        _rest &= ~(Chips)(1 << Current);
        return hasMore;
    }
}
