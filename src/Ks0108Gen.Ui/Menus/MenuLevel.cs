namespace Ks0108Gen.Ui;

/// <summary>The state of one open menu. It keeps no rows: it follows the selected one while others come and go.</summary>
internal sealed class MenuLevel
{
    private const int Nowhere = -1;

    private RowId? _selectedId;
    private ulong _titleHash;

    // What this pass has found so far.
    private RowSummary _stated;
    private RowId? _idAtSelection;
    private int _nearestMatch;
    private bool _hasNewTitle;

    /// <summary>The rows, as the last pass found them.</summary>
    public RowSummary Rows { get; private set; }

    public int Selected { get; private set; }

    /// <summary>Whether the selected row is open: as a submenu, or for editing.</summary>
    public bool IsEntered { get; set; }

    /// <summary>The first line on the screen. The title is line 0.</summary>
    public int FirstLine { get; set; }

    /// <summary>Whether the program has reached this menu in this pass.</summary>
    public bool IsStated { get; set; }

    public void Reset()
    {
        Rows = default;
        IsStated = false;
        FirstLine = 0;
        Select(0);
    }

    public void BeginPass(ReadOnlySpan<char> title)
    {
        ulong titleHash = RowId.Hash(title);
        _hasNewTitle = titleHash != _titleHash;
        _titleHash = titleHash;
        IsStated = true;
        _stated = default;
        _idAtSelection = null;
        _nearestMatch = Nowhere;
    }

    public void MoveSelection(int rows) => Select(Math.Max(Math.Min(Selected + rows, Rows.Count - 1), 0));

    /// <returns>The row's index.</returns>
    public int Add(RowId id, LcdBitmap icon)
    {
        int index = _stated.Count;
        _stated = _stated.With(id.Kind, icon);
        if (index == Selected)
        {
            _idAtSelection = id;
            _selectedId ??= id;
        }

        // Of rows with the same label, the nearest is taken to be the selected one.
        bool isNearer = _nearestMatch == Nowhere || Math.Abs(index - Selected) < Math.Abs(_nearestMatch - Selected);
        if (isNearer && _selectedId?.Matches(id) == true)
        {
            _nearestMatch = index;
        }

        return index;
    }

    /// <summary>Takes over what the pass found, and puts the selection where its row is now.</summary>
    /// <returns>Whether the pass drew the menu wrongly, or reached the wrong submenu.</returns>
    public bool EndPass()
    {
        RowSummary before = Rows;
        int selectedBefore = Selected;
        bool wasEntered = IsEntered;
        Rows = _stated;
        if (_nearestMatch != Nowhere)
        {
            Selected = _nearestMatch;
        }
        else if (Rows.Count == before.Count && _idAtSelection?.Kind == _selectedId?.Kind)
        {
            // Only the label has changed. An edit ends all the same, because the row may stand for another variable.
            _selectedId = _idAtSelection;
            IsEntered = IsEntered && _selectedId?.Kind == RowKind.Submenu;
        }
        else if (_hasNewTitle)
        {
            // It is another menu.
            Select(0);
        }
        else
        {
            // The row has gone, and the one in its place takes over.
            MoveSelection(0);
        }

        return !Rows.IsSameAs(before) || Selected != selectedBefore || IsEntered != wasEntered;
    }

    private void Select(int index)
    {
        Selected = index;
        IsEntered = false;
        _selectedId = null;
    }
}
