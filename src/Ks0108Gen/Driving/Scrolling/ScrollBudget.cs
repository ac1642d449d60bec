using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Keeps account of the cycles that found scrolling has saved or lost, against a driver that never looks for it.
/// Off the page grid an update may cost more than that driver's, and the way back costs up to a frame. So the start
/// line may be off the grid only while the account can pay for the way back.
/// </summary>
/// <remarks>
/// The balance opens at one frame and never goes below 0, so the loss since construction is at most one frame.
/// It is capped at two, so old savings cannot hide a loss of more than two frames over any stretch.
/// </remarks>
[method: MethodImpl(Inlining.ToSaveSpace)]
internal sealed class ScrollBudget(ChipGrid grid)
{
    // The way back is priced a frame ahead, and the planner is not perfect, so it may cost a little more.
    private const int ReservePerChip = 32;

    // On a dense screen the way back costs a whole frame. This much loss is borne anyway, to outlast a short pause.
    private const int LeastPatiencePerChip = 16;

    private readonly int _oneFrame = grid.Count * (ChipGrid.ChipBytes - ReservePerChip);
    private int _balance = grid.Count * (ChipGrid.ChipBytes - ReservePerChip);

    // What being off the grid has cost since it last saved anything.
    private int _loss;

    /// <summary>Whether the account can bear an update, and then the way back.</summary>
    /// <param name="saving">The cycles that the update saves; negative if it costs more.</param>
    /// <param name="wayBack">The cycles that a return to the grid would cost afterwards.</param>
    public bool CanPay(int saving, int wayBack) => BalanceAfter(saving) >= wayBack;

    /// <summary>Whether it is better to be off the grid after an update than to return with it.</summary>
    /// <inheritdoc cref="CanPay" path="/param"/>
    public bool IsWorthBeingOffGrid(int saving, int wayBack)
    {
        // Waiting for the next scroll pays until it has cost as much as the way back. Both together stay near one frame.
        int loss = LossAfter(saving);
        int patience = Math.Min(wayBack, Math.Max(_oneFrame - wayBack, grid.Count * LeastPatiencePerChip));

        // One wait may use only a part of what the account has to spare, so that later scrolls can still be taken.
        const int SparePerLoss = 3;
        return loss <= patience && CanPay(saving, wayBack + (SparePerLoss * loss));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle(int saving, bool isOnGrid)
    {
        _balance = BalanceAfter(saving);
        _loss = isOnGrid ? 0 : LossAfter(saving);
    }

    private int BalanceAfter(int saving) => Math.Min(_balance + saving, 2 * _oneFrame);

    private int LossAfter(int saving) => Math.Max(_loss - saving, 0);
}
