using System.Numerics;

namespace Ks0108Gen.Gpio;

/// <summary>Walks a set of chips, from the first, without allocating.</summary>
internal struct ChipIndices(Chips chips)
{
    private int _rest = (int)chips;

    public int Current { get; private set; }

    public readonly ChipIndices GetEnumerator() => this;

    public bool MoveNext()
    {
        Current = BitOperations.TrailingZeroCount(_rest);
        bool found = _rest != 0;
        _rest &= _rest - 1;
        return found;
    }
}

internal static class ChipSets
{
    public static ChipIndices Indices(this Chips chips) => new(chips);

    public static Chips Only(int index) => (Chips)(1 << index);
}
