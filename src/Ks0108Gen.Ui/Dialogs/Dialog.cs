namespace Ks0108Gen.Ui;

/// <summary>The message or the question that is open. Of several, the first that the program states is shown.</summary>
internal sealed class Dialog(Pass pass, Painter painter)
{
    private const int None = -1;

    private readonly TextBuffer _text = new(UiText.MaxLength);
    private int _statedCount;
    private int _showing = None;
    private int _showedBefore = None;
    private bool _isQuestion;
    private bool _isYesSelected;
    private int _firstLine;
    private int _hiddenLines;

    public string OkText { get; set; } = "OK";

    public string YesText { get; set; } = "Yes";

    public string NoText { get; set; } = "No";

    /// <returns>Whether the user chose OK or Yes in this pass.</returns>
    public bool State(ReadOnlySpan<char> text, bool isQuestion, ref bool isOpen)
    {
        // A dialog is known by its place among the calls, because its text may change, as in a countdown.
        int place = _statedCount;
        _statedCount++;
        if (!isOpen || _showing != None)
        {
            return false;
        }

        if (place != _showedBefore || isQuestion != _isQuestion)
        {
            _isYesSelected = false;
            _firstLine = 0;
        }

        _isQuestion = isQuestion;
        LcdKey key = pass.TakeKey(Layer.Dialog).Key;
        if (key is LcdKey.Select or LcdKey.Back)
        {
            isOpen = false;
            _showedBefore = None;
            return key == LcdKey.Select && (_isYesSelected || !isQuestion);
        }

        Move(key);
        _showing = place;
        _text.Set(text);
        pass.Show(Layer.Dialog);
        return false;
    }

    /// <summary>Draws the dialog in place of whatever the pass drew.</summary>
    public void EndPass()
    {
        if (_showing != None)
        {
            var box = new DialogBox(painter, _text.Span, _isQuestion ? NoText : OkText, _isQuestion ? YesText : null);
            _hiddenLines = box.HiddenLines;
            _firstLine = Math.Min(_firstLine, _hiddenLines);
            box.Draw(_firstLine, isSecondSelected: _isYesSelected);
        }

        _showedBefore = _showing;
        _showing = None;
        _statedCount = 0;
    }

    /// <summary>Down scrolls through a long text and then goes on to Yes. With a short text, either key changes the answer.</summary>
    private void Move(LcdKey key)
    {
        if (key is not (LcdKey.Up or LcdKey.Down))
        {
            return;
        }

        if (_hiddenLines == 0)
        {
            _isYesSelected = _isQuestion && !_isYesSelected;
        }
        else if (key == LcdKey.Down && _firstLine < _hiddenLines)
        {
            _firstLine++;
        }
        else if (key == LcdKey.Down)
        {
            _isYesSelected = _isQuestion;
        }
        else if (_isYesSelected)
        {
            _isYesSelected = false;
        }
        else
        {
            _firstLine = Math.Max(_firstLine - 1, 0);
        }
    }
}
