namespace Ks0108Gen.Gpio;

/// <summary>Turns samples of a layout's pins into keys.</summary>
internal sealed class KeyScanner
{
    private readonly KeyLayout _layout;
    private readonly int[] _pins;
    private readonly LcdKeyBuffer _keys;
    private readonly List<(int Pin, Button Button)> _buttons = [];
    private readonly QuadratureDecoder? _knob;

    /// <param name="layout">The layout.</param>
    /// <param name="pins">The pin behind each bit of a sample.</param>
    /// <param name="levels">The first sample.</param>
    /// <param name="keys">Where the keys go.</param>
    public KeyScanner(KeyLayout layout, int[] pins, uint levels, LcdKeyBuffer keys)
    {
        _layout = layout;
        _pins = pins;
        _keys = keys;
        AddButton(layout.Up, LcdKey.Up, levels);
        AddButton(layout.Down, LcdKey.Down, levels);
        AddButton(layout.Select, LcdKey.Select, levels);
        AddButton(layout.Back, LcdKey.Back, levels);
        if (layout.HasKnob)
        {
            _knob = new QuadratureDecoder(
                layout.KnobStepsPerDetent,
                IsClosed(layout.KnobA, levels),
                IsClosed(layout.KnobB, levels)
            );
        }
    }

    public void Sample(uint levels, TimeSpan now)
    {
        int detent = _knob?.Sample(IsClosed(_layout.KnobA, levels), IsClosed(_layout.KnobB, levels)) ?? 0;
        if (detent != 0)
        {
            _keys.Turn(clockwise: detent > 0);
        }

        foreach ((int pin, Button button) in _buttons)
        {
            button.Sample(IsClosed(pin, levels), now);
        }
    }

    private void AddButton(int pin, LcdKey key, uint levels)
    {
        if (pin == KeyLayout.Unused)
        {
            return;
        }

        bool isClosed = IsClosed(pin, levels);
        Button button = key switch
        {
            LcdKey.Up or LcdKey.Down => new RepeatingButton(key, _keys, _layout, isClosed),
            LcdKey.Select when _layout.Back == KeyLayout.Unused => new SelectOrBackButton(_keys, _layout, isClosed),
            _ => new PlainButton(key, _keys, _layout, isClosed),
        };
        _buttons.Add((pin, button));
    }

    private bool IsClosed(int pin, uint levels)
    {
        bool isHigh = (levels & (1u << Array.IndexOf(_pins, pin))) != 0;
        return isHigh == _layout.ActiveHigh;
    }
}
