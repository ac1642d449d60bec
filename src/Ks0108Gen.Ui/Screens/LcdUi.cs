namespace Ks0108Gen.Ui;

/// <summary>
/// Menus, dialogs and widgets in immediate mode. In each frame, state what is on the screen inside
/// <c>while (ui.NextPass()) { … }</c>, and then flush the display. It is for one thread at a time.
/// </summary>
public sealed partial class LcdUi
{
    private readonly TimeProvider _clock;
    private readonly long _start;
    private readonly Painter _painter;
    private readonly Pass _pass;
    private readonly MenuStack _menus;
    private readonly RowEditor _editor;
    private readonly Keyboard _keyboard;
    private readonly Dialog _dialog;

    /// <summary>Sets up the screens of a device. After this they allocate nothing.</summary>
    /// <param name="canvas">Where they are drawn, usually the display's canvas.</param>
    /// <param name="keys">Where the keys come from, or null for none.</param>
    /// <param name="clock">What moves sliding text. The system's if null.</param>
    public LcdUi(Canvas canvas, ILcdKeySource? keys = null, TimeProvider? clock = null)
    {
        Require.NotNull(canvas, nameof(canvas));
        _clock = clock ?? TimeProvider.System;
        _start = _clock.GetTimestamp();
        _painter = new Painter(canvas);
        _pass = new Pass(keys);
        _menus = new MenuStack(_pass, _painter);
        _keyboard = new Keyboard(_pass, _painter);
        _editor = new RowEditor(_menus, _painter, _keyboard);
        _dialog = new Dialog(_pass, _painter);
    }

    /// <summary>The canvas, for drawing of your own.</summary>
    public Canvas Canvas => _painter.Canvas;

    /// <summary>The font of all text; at first, the built-in one. Rows and marks take their size from it.</summary>
    public FontHandle Font
    {
        get => _painter.Font;
        set => _painter.Font = value;
    }

    /// <summary>The word on a message's button; at first, "OK".</summary>
    public string OkText
    {
        get => _dialog.OkText;
        set => _dialog.OkText = value;
    }

    /// <summary>The word for agreeing to a question; at first, "Yes".</summary>
    public string YesText
    {
        get => _dialog.YesText;
        set => _dialog.YesText = value;
    }

    /// <summary>The word for refusing a question; at first, "No".</summary>
    public string NoText
    {
        get => _dialog.NoText;
        set => _dialog.NoText = value;
    }

    /// <summary>The key of this pass, for a screen of your own. There is none while a menu, keyboard or dialog is open.</summary>
    public LcdKey Key => _pass.PeekKey(Layer.Program).Key;

    /// <summary>What <see cref="Key"/> does to a number: 1 for the up button or a clockwise turn, -1 for the opposite, or else 0.</summary>
    public int Increment => _pass.PeekKey(Layer.Program).Increment;

    private TimeSpan Now => _clock.GetElapsedTime(_start);

    /// <summary>
    /// Clears the canvas for another run of your screen code. That runs once in a quiet frame, and again for each key
    /// and each change of the layout, so keep other work out of the loop.
    /// </summary>
    /// <returns>False when the canvas holds the finished frame. The call after that begins the next frame.</returns>
    public bool NextPass()
    {
        if (_pass.IsRunning)
        {
            EndPass();
            if (!_pass.TryBeginNext())
            {
                return false;
            }
        }
        else
        {
            _pass.BeginFrame(Now);
        }

        _painter.ResetOriginAndClip();
        Canvas.Clear();
        return true;
    }

    /// <summary>A menu that is always open. It hides what the pass has drawn so far.</summary>
    /// <param name="title">The line above the rows, or "" for none.</param>
    /// <returns>The menu, for stating its rows.</returns>
    public LcdMenu Menu(UiText title)
    {
        RequirePass();

        // This menu has nowhere to go back to, so it ignores a request to close.
        _menus.Navigate();
        return StateMenu(title.Read(_painter.LabelBuffer));
    }

    /// <summary>A menu that shows while a variable is true. It hides what the pass has drawn so far.</summary>
    /// <param name="title">The line above the rows, or "" for none.</param>
    /// <param name="isOpen">Set it to open the menu. The back key clears it.</param>
    /// <returns>The menu, for stating its rows.</returns>
    public LcdMenu Menu(UiText title, ref bool isOpen)
    {
        RequirePass();
        ReadOnlySpan<char> text = title.Read(_painter.LabelBuffer);
        if (!isOpen)
        {
            return default;
        }

        bool closes = _menus.Navigate();
        isOpen = !closes;
        return isOpen ? StateMenu(text) : default;
    }

    /// <summary>A message with one button, in place of everything else.</summary>
    /// <param name="text">The message. It is wrapped, and a long one scrolls.</param>
    /// <param name="isOpen">Set it to show the message. Select and back clear it.</param>
    public void Message(UiText text, ref bool isOpen)
    {
        RequirePass();
        _dialog.State(text.Read(_painter.LabelBuffer), isQuestion: false, ref isOpen);
    }

    /// <summary>A question with the answers no and yes, in place of everything else. At first no is selected.</summary>
    /// <param name="text">The question. It is wrapped, and a long one scrolls.</param>
    /// <param name="isOpen">Set it to ask. An answer or the back key clears it.</param>
    /// <returns>True in the pass in which the user answers yes.</returns>
    public bool Confirm(UiText text, ref bool isOpen)
    {
        RequirePass();
        return _dialog.State(text.Read(_painter.LabelBuffer), isQuestion: true, ref isOpen);
    }

    /// <summary>A keyboard that fills the screen. The field changes only if the user selects the tick.</summary>
    /// <param name="title">The line above the text.</param>
    /// <param name="field">The text to edit.</param>
    /// <param name="isOpen">Set it to open the keyboard. The tick and the back key clear it.</param>
    /// <returns>True in the pass in which the user accepts a text.</returns>
    public bool EditText(UiText title, TextField field, ref bool isOpen)
    {
        Require.NotNull(field, nameof(field));
        RequirePass();
        return _keyboard.State(title.Read(_painter.LabelBuffer), field, ref isOpen);
    }

    private LcdMenu StateMenu(ReadOnlySpan<char> title) =>
        _menus.StateRoot(title) ? new LcdMenu(_menus, _editor, _painter, depth: 0) : default;

    private void EndPass()
    {
        _painter.ResetOriginAndClip();
        _menus.EndPass();
        _keyboard.EndPass();
        _dialog.EndPass();
    }

    private void RequirePass()
    {
        if (!_pass.IsRunning)
        {
            throw new InvalidOperationException(
                "Menus and dialogs work only in a pass. Put this call inside 'while (ui.NextPass()) { … }'."
            );
        }
    }
}
