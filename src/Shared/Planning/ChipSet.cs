#if NET
using System.Numerics;
#endif

namespace Ks0108Gen.Planning;

/// <summary>Lets <c>foreach</c> go through the chips of a bit mask, lowest first.</summary>
internal struct ChipSet(int chips)
{
    private int _rest = chips;

    public int Current { get; private set; }

    /// <summary>The first chip of a set that is not empty.</summary>
#if NET
    public static int Lowest(int chips) => BitOperations.TrailingZeroCount(chips);
#else
    public static int Lowest(int chips) => ColumnMask.First((ulong)chips);
#endif

    public readonly ChipSet GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_rest == 0)
        {
            return false;
        }

        Current = Lowest(_rest);
        _rest &= _rest - 1;
        return true;
    }
}
