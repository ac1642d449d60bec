namespace Ks0108Gen.Ui;

/// <summary>
/// The rows that are edited. Select begins an edit, and select again accepts it. Until then it changes only a draft,
/// which back throws away.
/// </summary>
internal sealed class RowEditor(MenuStack menus, Painter painter, Keyboard keyboard)
{
    private double _draftNumber;
    private int _draftChoice;

    /// <returns>The number, if the user accepted one in this pass.</returns>
    public double? StateNumber(MenuRow row, double value, NumberRange range, string? unit)
    {
        if (row.IsEntered && row.Press.Increment != 0)
        {
            _draftNumber = range.Step(range.Clamp(_draftNumber), row.Press.Increment);
        }
        else if (row.IsChosen && !row.IsEntered)
        {
            _draftNumber = value;
        }

        if (row.IsVisible)
        {
            double shown = row.IsEntered ? range.Clamp(_draftNumber) : value;
            menus.Draw(row, NumberText.Write(shown, range.Decimals, unit, painter.ValueBuffer));
        }

        return BeginOrEndEdit(row) ? range.Clamp(_draftNumber) : null;
    }

    /// <returns>The option's index, if the user accepted one in this pass.</returns>
    public int? StateChoice(MenuRow row, int index, ReadOnlySpan<string> options)
    {
        if (options.IsEmpty)
        {
            menus.Draw(row);
            if (row.IsEntered)
            {
                menus.Leave();
            }

            return null;
        }

        if (row.IsEntered)
        {
            _draftChoice = Math.Clamp(_draftChoice, 0, options.Length - 1);
            _draftChoice = (_draftChoice + OptionsMovedBy(row.Press.Key) + options.Length) % options.Length;
        }
        else if (row.IsChosen)
        {
            _draftChoice = index;
        }

        int shown = row.IsEntered ? _draftChoice : index;
        bool isOption = shown >= 0 && shown < options.Length;
        menus.Draw(row, isOption ? options[shown] : "");
        return BeginOrEndEdit(row) ? _draftChoice : null;
    }

    /// <returns>Whether the user accepted a text in this pass.</returns>
    public bool StateText(MenuRow row, TextField field)
    {
        if (row.IsVisible)
        {
            menus.Draw(row, field.Conceal(field.AsSpan(), painter.ValueBuffer));
        }

        if (!row.IsEntered)
        {
            return BeginOrEndEdit(row);
        }

        bool isOpen = true;
        bool isAccepted = keyboard.State(row.Label, field, ref isOpen);
        if (!isOpen)
        {
            menus.Leave();
        }

        return isAccepted;
    }

    private static int OptionsMovedBy(LcdKey key) =>
        key switch
        {
            LcdKey.Down => 1,
            LcdKey.Up => -1,
            _ => 0,
        };

    /// <returns>Whether the key accepted an edit.</returns>
    private bool BeginOrEndEdit(MenuRow row)
    {
        if (row.IsEntered && row.Press.Key is LcdKey.Select or LcdKey.Back)
        {
            menus.Leave();
            return row.IsChosen;
        }

        if (row.IsChosen)
        {
            menus.Enter();
        }

        return false;
    }
}
