namespace Ks0108Gen.Ui;

/// <summary>All that the layout needs to know of a menu's rows. It is learnt in one pass and used in the next.</summary>
/// <param name="Count">The number of rows.</param>
/// <param name="IconWidth">The width of the widest icon.</param>
/// <param name="IconHeight">The height of the highest icon.</param>
/// <param name="HasValues">Whether any row has a text at its right.</param>
internal readonly record struct RowSummary(int Count, int IconWidth, int IconHeight, bool HasValues)
{
    public RowSummary With(RowKind kind, LcdBitmap icon) =>
        new(
            Count + 1,
            Math.Max(IconWidth, icon.Width),
            Math.Max(IconHeight, icon.Height),
            HasValues || kind is RowKind.Info or RowKind.Choice or RowKind.Number or RowKind.Text
        );

    /// <summary>The record's own == would allocate its comparers when a menu first opens.</summary>
    public bool IsSameAs(RowSummary other) =>
        Count == other.Count
        && IconWidth == other.IconWidth
        && IconHeight == other.IconHeight
        && HasValues == other.HasValues;
}
