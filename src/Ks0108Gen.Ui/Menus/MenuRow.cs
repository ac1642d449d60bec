namespace Ks0108Gen.Ui;

/// <summary>A row that the program has just stated. The default value is a row of a closed menu, which does nothing.</summary>
internal readonly ref struct MenuRow
{
    public RowKind Kind { get; init; }

    public ReadOnlySpan<char> Label { get; init; }

    public LcdBitmap Icon { get; init; }

    public int Index { get; init; }

    public bool IsVisible { get; init; }

    public bool IsSelected { get; init; }

    /// <summary>Whether the row is open: as a submenu, or for editing.</summary>
    public bool IsEntered { get; init; }

    /// <summary>The key that this row is to act on.</summary>
    public LcdKeyPress Press { get; init; }

    public bool IsChosen => Press.Key == LcdKey.Select;
}
