namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>A sheet's cells in one direction.</summary>
/// <param name="Dots">The length of the picture.</param>
/// <param name="Cell">The length of a cell; null if the picture is not cut in this direction.</param>
/// <param name="IsReversed">Whether a flip or a turn has brought the source's last cell to the front.</param>
internal readonly record struct CellRow(long Dots, int? Cell, bool IsReversed)
{
    public int CellLength => Cell ?? (int)Dots;

    /// <summary>Whether cells and gaps fill the picture. Many editors leave a gap after the last cell too.</summary>
    public bool Fits(int spacing) => Cell is null || Rest(spacing) == Cell || Rest(spacing) == 0;

    /// <summary>Whether they would fill it, but for one more gap before the first cell.</summary>
    public bool HasBorder(int spacing) => Cell is not null && Dots > spacing && Rest(spacing) == spacing;

    public long Count(int spacing) => (Dots + spacing) / Pitch(spacing);

    /// <summary>The first dot of a cell.</summary>
    public int Start(int index, int spacing)
    {
        bool beginsWithGap = IsReversed && Cell is not null && Rest(spacing) == 0;
        return (int)(index * Pitch(spacing)) + (beginsWithGap ? spacing : 0);
    }

    private long Pitch(int spacing) => (long)CellLength + spacing;

    private long Rest(int spacing) => Dots % Pitch(spacing);
}
