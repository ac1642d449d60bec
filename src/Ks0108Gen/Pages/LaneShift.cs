using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>Moves page bytes down by 0 to 7 rows, so that each straddles two pages.</summary>
internal readonly struct LaneShift(int rows)
{
    private readonly ulong _lowerRows = Lanes.Repeat(PageByte.AllRows << rows);

    /// <summary>The part that stays on its page.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Kept(ulong lanes) => (lanes << rows) & _lowerRows;

    /// <summary>The part that goes to the top of the next page.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Spilled(ulong lanes) => (lanes >> (PageByte.Rows - rows)) & ~_lowerRows;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Join(ulong above, ulong own) => Spilled(above) | Kept(own);
}
