namespace Ks0108Gen.Ui;

/// <summary>Lets the user type into a <see cref="TextField"/>: up and down choose a key, and select presses it.</summary>
internal sealed class Keyboard(Pass pass, Painter painter)
{
    private readonly TextBuffer _title = new(UiText.MaxLength);
    private TextField? _field;
    private TextField? _fieldBefore;
    private int _selectedKey;
    private bool _hasJustTyped;

    /// <returns>Whether the user accepted the text in this pass.</returns>
    public bool State(ReadOnlySpan<char> title, TextField field, ref bool isOpen)
    {
        if (!isOpen || _field is not null)
        {
            return false;
        }

        if (field != _fieldBefore)
        {
            field.StartDraft();
            _selectedKey = KeyboardView.FirstCharacterKey;
            _hasJustTyped = false;
        }

        // The program may have changed the field's characters.
        _selectedKey = Math.Min(_selectedKey, KeyboardView.KeyCount(field) - 1);
        LcdKey key = pass.TakeKey(Layer.Keyboard).Key;
        bool isAccepted = key == LcdKey.Select && _selectedKey == KeyboardView.AcceptKey;
        if (isAccepted)
        {
            field.AcceptDraft();
        }

        if (isAccepted || key == LcdKey.Back)
        {
            isOpen = false;
            return isAccepted;
        }

        Handle(key, field);
        _field = field;
        _title.Set(title);
        pass.Show(Layer.Keyboard);
        return false;
    }

    /// <summary>Draws the keyboard in place of whatever the pass drew.</summary>
    public void EndPass()
    {
        if (_field is not null)
        {
            KeyboardView.Draw(painter, _title.Span, _field, _selectedKey, revealsLast: _hasJustTyped);
        }

        _fieldBefore = _field;
        _field = null;
    }

    private void Handle(LcdKey key, TextField field)
    {
        if (key == LcdKey.None)
        {
            return;
        }

        _hasJustTyped = false;
        int keyCount = KeyboardView.KeyCount(field);
        if (key != LcdKey.Select)
        {
            int step = key == LcdKey.Down ? 1 : -1;
            _selectedKey = (_selectedKey + step + keyCount) % keyCount;
        }
        else if (_selectedKey == KeyboardView.BackspaceKey)
        {
            field.Draft.RemoveLast();
        }
        else
        {
            _hasJustTyped = field.Draft.TryAppend(field.Characters[_selectedKey - KeyboardView.FirstCharacterKey]);
        }
    }
}
