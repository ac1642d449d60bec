namespace Ks0108Gen.Gpio;

/// <summary>
/// Which pin each button and each contact of a knob is on, and how they are read. Set only the pins that are wired;
/// the others stay -1.
/// </summary>
public sealed class KeyLayout
{
    internal const int Unused = -1;

    /// <summary>The pin of the up button.</summary>
    public int Up { get; init; } = Unused;

    /// <summary>The pin of the down button.</summary>
    public int Down { get; init; } = Unused;

    /// <summary>The pin of the select button, or of the knob's switch.</summary>
    public int Select { get; init; } = Unused;

    /// <summary>The pin of the back button. Without one, a long press on select is back.</summary>
    public int Back { get; init; } = Unused;

    /// <summary>The knob's contact that closes first when it turns clockwise. It is marked A or CLK.</summary>
    public int KnobA { get; init; } = Unused;

    /// <summary>The knob's other contact. It is marked B or DT.</summary>
    public int KnobB { get; init; } = Unused;

    /// <summary>The Linux GPIO chip of the pins, by its label or its file. If null, the header's. A controller ignores it.</summary>
    public string? Chip { get; init; }

    /// <summary>How often the knob's contacts change between two detents: 4 by default, or 2.</summary>
    public int KnobStepsPerDetent { get; init; } = 4;

    /// <summary>
    /// False, the default, if the contacts close to ground, and so get pull-ups. True if they close to the supply, and so
    /// get pull-downs.
    /// </summary>
    public bool ActiveHigh { get; init; }

    /// <summary>How long a button must be steady before it counts; 10 ms by default.</summary>
    public TimeSpan Debounce { get; init; } = TimeSpan.FromMilliseconds(10);

    /// <summary>How long up or down is held before it repeats; 400 ms by default.</summary>
    public TimeSpan RepeatDelay { get; init; } = TimeSpan.FromMilliseconds(400);

    /// <summary>The time between repeats; 80 ms by default.</summary>
    public TimeSpan RepeatInterval { get; init; } = TimeSpan.FromMilliseconds(80);

    /// <summary>How long select is held to mean back, where there is no back button; 600 ms by default.</summary>
    public TimeSpan LongPress { get; init; } = TimeSpan.FromMilliseconds(600);

    internal bool HasKnob => KnobA != Unused;

    /// <summary>Checks the layout, and lists its pins.</summary>
    /// <exception cref="ArgumentException">The layout cannot work.</exception>
    internal int[] WiredPins()
    {
        RequireUsableSettings();
        (string Name, int Pin)[] contacts =
        [
            (nameof(Up), Up),
            (nameof(Down), Down),
            (nameof(Select), Select),
            (nameof(Back), Back),
            (nameof(KnobA), KnobA),
            (nameof(KnobB), KnobB),
        ];
        var nameOfPin = new Dictionary<int, string>();
        foreach ((string name, int pin) in contacts.Where(contact => contact.Pin != Unused))
        {
            if (pin < 0)
            {
                throw new ArgumentException($"{name} is on pin {pin}. Give it a pin from 0 up, or leave it out.");
            }

            if (nameOfPin.TryGetValue(pin, out string? other))
            {
                throw new ArgumentException($"Pin {pin} is used for both {other} and {name}. Give each its own pin.");
            }

            nameOfPin.Add(pin, name);
        }

        if (nameOfPin.Count == 0)
        {
            throw new ArgumentException("The key layout has no pin. Set those of the buttons or of the knob.");
        }

        return [.. nameOfPin.Keys];
    }

    private void RequireUsableSettings()
    {
        if ((KnobA == Unused) != (KnobB == Unused))
        {
            throw new ArgumentException("The knob has only one pin. Set both KnobA and KnobB.");
        }

        if (KnobStepsPerDetent is not (2 or 4))
        {
            throw new ArgumentException($"KnobStepsPerDetent is {KnobStepsPerDetent}. Give 4 or 2.");
        }

        ArgumentOutOfRangeException.ThrowIfLessThan(Debounce, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(RepeatDelay, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(RepeatInterval, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(LongPress, TimeSpan.Zero);
    }
}
