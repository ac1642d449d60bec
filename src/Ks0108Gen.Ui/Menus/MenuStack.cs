namespace Ks0108Gen.Ui;

/// <summary>The open menu and its open submenus. The innermost one is on the screen and gets the keys.</summary>
internal sealed class MenuStack(Pass pass, Painter painter)
{
    /// <summary>Menus that are nested deeper allocate a level when they first open.</summary>
    private const int PreparedLevels = 16;

    private readonly List<MenuLevel> _levels = [.. Enumerable.Range(0, PreparedLevels).Select(_ => new MenuLevel())];
    private int _innermost;
    private bool _isShowing;
    private bool _wasShowing;
    private bool _mustClose;
    private MenuLayout _layout;
    private TimeSpan _lastKeyTime;

    private MenuLevel Innermost => _levels[_innermost];

    /// <summary>Acts on the keys that belong to no row.</summary>
    /// <returns>Whether the outermost menu is to close.</returns>
    public bool Navigate()
    {
        if (_isShowing)
        {
            return false;
        }

        HandleKey();
        bool closes = _mustClose;
        _mustClose = false;
        return closes;
    }

    /// <summary>States the outermost menu. Of several that are open, only the first is shown.</summary>
    /// <returns>Whether it is shown.</returns>
    public bool StateRoot(ReadOnlySpan<char> title)
    {
        if (_isShowing)
        {
            return false;
        }

        if (!_wasShowing)
        {
            _innermost = 0;
            _lastKeyTime = pass.Time;
            Innermost.Reset();
        }

        _isShowing = true;
        pass.Show(Layer.Menu);
        BeginLevel(0, title);
        return true;
    }

    public MenuRow StateRow(int depth, RowKind kind, ReadOnlySpan<char> label, LcdBitmap icon)
    {
        MenuLevel level = _levels[depth];
        if (!level.IsStated || depth > _innermost)
        {
            return default;
        }

        int index = level.Add(new RowId(kind, label), icon);
        bool isSelected = index == level.Selected;
        bool isOnScreen = depth == _innermost;
        return new MenuRow
        {
            Kind = kind,
            Label = label,
            Icon = icon,
            Index = index,
            IsVisible = isOnScreen && _layout.Shows(index),
            IsSelected = isSelected,
            IsEntered = isSelected && level.IsEntered,
            Press = isSelected && isOnScreen ? pass.TakeKey(Layer.Menu) : default,
        };
    }

    /// <returns>Whether the submenu is open, so that its rows count.</returns>
    public bool StateSubmenu(int depth, MenuRow row)
    {
        if (row.IsEntered && depth < _innermost)
        {
            BeginLevel(depth + 1, row.Label);
            return true;
        }

        Draw(row);
        if (row.IsChosen)
        {
            Enter();
            _innermost++;
            if (_innermost == _levels.Count)
            {
                _levels.Add(new MenuLevel());
            }

            Innermost.Reset();
        }

        return false;
    }

    /// <summary>Opens the selected row.</summary>
    public void Enter() => Innermost.IsEntered = true;

    /// <summary>Ends the edit of the selected row.</summary>
    public void Leave() => Innermost.IsEntered = false;

    /// <summary>Closes the menu at a depth, and those inside it.</summary>
    public void Close(int depth)
    {
        if (depth > _innermost)
        {
            return;
        }

        _mustClose = depth == 0;
        _innermost = Math.Max(depth - 1, 0);
        Leave();
        pass.Repeat();
    }

    public void Draw(MenuRow row, ReadOnlySpan<char> value = default, bool isChecked = false)
    {
        if (row.IsVisible)
        {
            using CanvasScope scope = painter.EnterWholeCanvas();
            new RowView(painter, _layout, row, pass.Time - _lastKeyTime).Draw(value, isChecked);
        }
    }

    public void EndPass()
    {
        if (_isShowing)
        {
            FollowRows();
        }
        else
        {
            _mustClose = false;
        }

        _wasShowing = _isShowing;
        _isShowing = false;
        foreach (MenuLevel level in _levels)
        {
            level.IsStated = false;
        }
    }

    private void FollowRows()
    {
        for (int depth = 0; depth <= _innermost && _levels[depth].IsStated; depth++)
        {
            MenuLevel level = _levels[depth];
            int selectedBefore = level.Selected;
            if (level.EndPass())
            {
                pass.Repeat();
            }

            if (!level.IsEntered)
            {
                _innermost = depth;
            }

            // If the entered row has moved, the rows stated below this level were another submenu's.
            if (level.Selected != selectedBefore)
            {
                return;
            }
        }
    }

    private void HandleKey()
    {
        LcdKey key = pass.PeekKey(Layer.Menu).Key;
        if (key == LcdKey.None)
        {
            return;
        }

        _lastKeyTime = pass.Time;
        if (key == LcdKey.Select || Innermost.IsEntered)
        {
            return;
        }

        pass.TakeKey(Layer.Menu);
        if (key == LcdKey.Back)
        {
            Close(_innermost);
        }
        else
        {
            Innermost.MoveSelection(key == LcdKey.Down ? 1 : -1);
        }
    }

    private void BeginLevel(int depth, ReadOnlySpan<char> title)
    {
        MenuLevel level = _levels[depth];
        level.BeginPass(title);
        if (depth != _innermost)
        {
            return;
        }

        _layout = new MenuLayout(painter, level, hasTitle: !title.IsEmpty);
        level.FirstLine = _layout.FirstLine;

        Canvas canvas = painter.Canvas;
        using CanvasScope scope = painter.EnterWholeCanvas();
        canvas.Clear();
        if (_layout.ShowsTitle)
        {
            Heading.Draw(painter, _layout.TitleArea, title);
        }

        if (_layout.HasScrollBar)
        {
            var whole = new Area(0, 0, canvas.Width, canvas.Height);
            ScrollBar.Draw(canvas, whole, _layout.FirstLine, _layout.VisibleLines, _layout.LineCount);
        }
    }
}
