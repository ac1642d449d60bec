namespace Ks0108Gen.Ui;

/// <summary>
/// A menu in one pass. State its rows from the top down; each is known by its label. The rows of a closed menu do
/// nothing and return false, so they need no test round them.
/// </summary>
public readonly struct LcdMenu
{
    private readonly MenuStack _menus;
    private readonly RowEditor _editor;
    private readonly Painter _painter;
    private readonly int _depth;

    internal LcdMenu(MenuStack menus, RowEditor editor, Painter painter, int depth)
    {
        _menus = menus;
        _editor = editor;
        _painter = painter;
        _depth = depth;
    }

    /// <summary>Whether this menu, or a submenu of it, is on the screen. Test it to skip costly rows, or to end a recursion.</summary>
    public bool IsOpen => _menus is not null;

    /// <summary>A row that does something.</summary>
    /// <returns>True in the pass in which the user selects it.</returns>
    public bool Action(UiText label, LcdBitmap icon = default)
    {
        MenuRow row = State(RowKind.Action, ref label, icon);
        _menus?.Draw(row);
        return row.IsChosen;
    }

    /// <summary>A row that opens another menu, whose title is the label.</summary>
    /// <returns>That menu, for stating its rows.</returns>
    public LcdMenu Submenu(UiText label, LcdBitmap icon = default)
    {
        MenuRow row = State(RowKind.Submenu, ref label, icon);
        bool isEntered = IsOpen && _menus.StateSubmenu(_depth, row);
        return isEntered ? new LcdMenu(_menus, _editor, _painter, _depth + 1) : default;
    }

    /// <summary>A row that only shows a value.</summary>
    public void Info(UiText label, UiText value, LcdBitmap icon = default)
    {
        MenuRow row = State(RowKind.Info, ref label, icon);
        ReadOnlySpan<char> text = value.Read(_painter?.ValueBuffer);
        _menus?.Draw(row, text);
    }

    /// <summary>A check box, which select switches.</summary>
    /// <returns>True in the pass in which the value changes.</returns>
    public bool Toggle(UiText label, ref bool value, LcdBitmap icon = default)
    {
        MenuRow row = State(RowKind.Toggle, ref label, icon);
        if (row.IsChosen)
        {
            value = !value;
        }

        _menus?.Draw(row, isChecked: value);
        return row.IsChosen;
    }

    /// <summary>One of several options, kept as its index. Select begins and accepts an edit, and back cancels it.</summary>
    /// <returns>True in the pass in which the value changes.</returns>
    public bool Choice(UiText label, ref int index, ReadOnlySpan<string> options, LcdBitmap icon = default)
    {
        MenuRow row = State(RowKind.Choice, ref label, icon);
        int? accepted = _editor?.StateChoice(row, index, options);
        if (accepted is null || accepted == index)
        {
            return false;
        }

        index = accepted.Value;
        return true;
    }

    /// <summary>One of an enum's members. Give a name for each, in the order of their values.</summary>
    /// <returns>True in the pass in which the value changes.</returns>
    public bool Choice<T>(UiText label, ref T value, ReadOnlySpan<string> names, LcdBitmap icon = default)
        where T : struct, Enum
    {
        T[] members = EnumValues<T>.All;
        if (names.Length != members.Length)
        {
            throw new ArgumentException(
                $"The enum has {members.Length} values, but there are {names.Length} names. Give one name for each.",
                nameof(names)
            );
        }

        int index = EnumValues<T>.IndexOf(value);
        bool hasChanged = Choice(label, ref index, names, icon);
        if (hasChanged)
        {
            value = members[index];
        }

        return hasChanged;
    }

    /// <summary>A number. Select begins and accepts an edit, and back cancels it.</summary>
    /// <param name="label">The text at the left.</param>
    /// <param name="value">The variable. It changes only when an edit is accepted.</param>
    /// <param name="min">The smallest value.</param>
    /// <param name="max">The largest value.</param>
    /// <param name="step">What a key adds or takes away. The number shows as many decimals as the step, min and max have.</param>
    /// <param name="unit">The text after the number, with any space that it needs.</param>
    /// <param name="icon">A picture before the label.</param>
    /// <returns>True in the pass in which the value changes.</returns>
    public bool Number(
        UiText label,
        ref double value,
        double min,
        double max,
        double step = 1,
        string? unit = null,
        LcdBitmap icon = default
    )
    {
        var range = new NumberRange(min, max, step);
        MenuRow row = State(RowKind.Number, ref label, icon);
        double? accepted = _editor?.StateNumber(row, value, range, unit);
        if (accepted is null || accepted == value)
        {
            return false;
        }

        value = accepted.Value;
        return true;
    }

    /// <inheritdoc cref="Number(UiText, ref double, double, double, double, string, LcdBitmap)"/>
    public bool Number(
        UiText label,
        ref float value,
        float min,
        float max,
        float step = 1,
        string? unit = null,
        LcdBitmap icon = default
    )
    {
        double number = value;
        bool isAccepted = Number(label, ref number, min, max, step, unit, icon);

        // Two doubles may round to the same float.
        bool hasChanged = isAccepted && (float)number != value;
        if (hasChanged)
        {
            value = (float)number;
        }

        return hasChanged;
    }

    /// <inheritdoc cref="Number(UiText, ref double, double, double, double, string, LcdBitmap)"/>
    public bool Number(
        UiText label,
        ref int value,
        int min,
        int max,
        int step = 1,
        string? unit = null,
        LcdBitmap icon = default
    )
    {
        double number = value;
        bool hasChanged = Number(label, ref number, min, max, step, unit, icon);
        if (hasChanged)
        {
            value = (int)number;
        }

        return hasChanged;
    }

    /// <summary>A short text. Select opens a keyboard for it.</summary>
    /// <returns>True in the pass in which the user accepts a text.</returns>
    public bool Text(UiText label, TextField field, LcdBitmap icon = default)
    {
        Require.NotNull(field, nameof(field));
        MenuRow row = State(RowKind.Text, ref label, icon);
        return IsOpen && _editor.StateText(row, field);
    }

    /// <summary>Closes this menu, as the back key does.</summary>
    public void Close() => _menus?.Close(_depth);

    private MenuRow State(RowKind kind, scoped ref UiText label, LcdBitmap icon)
    {
        // A closed menu reads its label too, which gives back the array that a long one borrows.
        ReadOnlySpan<char> text = label.Read(_painter?.LabelBuffer);
        return IsOpen ? _menus.StateRow(_depth, kind, text, icon) : default;
    }
}
