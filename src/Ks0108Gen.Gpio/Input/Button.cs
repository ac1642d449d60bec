namespace Ks0108Gen.Gpio;

/// <summary>Debounces a button, and turns its presses into keys. A button that is held from the start gives none.</summary>
internal abstract class Button(TimeSpan debounce, bool isClosedAtStart)
{
    private bool _wasClosed = isClosedAtStart;
    private bool _isDown = isClosedAtStart;
    private bool _isHeldFromStart = isClosedAtStart;
    private TimeSpan _steadySince;
    private TimeSpan _downSince;

    public void Sample(bool isClosed, TimeSpan now)
    {
        if (isClosed != _wasClosed)
        {
            _wasClosed = isClosed;
            _steadySince = now;
        }

        bool hasChanged = isClosed != _isDown && now - _steadySince >= debounce;
        if (hasChanged)
        {
            _isDown = isClosed;
        }

        if (_isHeldFromStart)
        {
            _isHeldFromStart = _isDown;
        }
        else if (hasChanged && _isDown)
        {
            _downSince = now;
            OnPressed();
        }
        else if (hasChanged)
        {
            OnReleased();
        }
        else if (_isDown && isClosed)
        {
            OnHeld(now - _downSince);
        }
    }

    protected abstract void OnPressed();

    protected virtual void OnHeld(TimeSpan duration) { }

    protected virtual void OnReleased() { }
}

/// <summary>Gives its key once, when it is pressed.</summary>
internal sealed class PlainButton(LcdKey key, LcdKeyBuffer keys, KeyLayout layout, bool isClosedAtStart)
    : Button(layout.Debounce, isClosedAtStart)
{
    protected override void OnPressed() => keys.Press(key);
}

/// <summary>Gives its key when it is pressed, and again and again while it is held.</summary>
internal sealed class RepeatingButton(LcdKey key, LcdKeyBuffer keys, KeyLayout layout, bool isClosedAtStart)
    : Button(layout.Debounce, isClosedAtStart)
{
    private TimeSpan _lastRepeat;
    private TimeSpan _wait;

    protected override void OnPressed()
    {
        keys.Press(key);
        _lastRepeat = TimeSpan.Zero;
        _wait = layout.RepeatDelay;
    }

    protected override void OnHeld(TimeSpan duration)
    {
        // Repeats that piled up behind a slow program would go on after the button is let go.
        if (duration - _lastRepeat >= _wait && keys.Count == 0)
        {
            keys.Press(key);
            _lastRepeat = duration;
            _wait = layout.RepeatInterval;
        }
    }
}

/// <summary>Gives select when it is let go soon, and back when it is held.</summary>
internal sealed class SelectOrBackButton(LcdKeyBuffer keys, KeyLayout layout, bool isClosedAtStart)
    : Button(layout.Debounce, isClosedAtStart)
{
    private bool _gaveBack;

    protected override void OnPressed() => _gaveBack = false;

    protected override void OnHeld(TimeSpan duration)
    {
        if (duration >= layout.LongPress && !_gaveBack)
        {
            keys.Press(LcdKey.Back);
            _gaveBack = true;
        }
    }

    protected override void OnReleased()
    {
        if (!_gaveBack)
        {
            keys.Press(LcdKey.Select);
        }
    }
}
