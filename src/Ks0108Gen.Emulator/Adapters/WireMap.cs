namespace Ks0108Gen.Emulator;

/// <summary>Which of the host's pins each line of the module is wired to.</summary>
internal sealed class WireMap
{
    // Each line's pin as a mask; zero for a line that is not wired.
    private readonly ulong[] _pins = new ulong[Lines.Names.Length];

    public WireMap(IReadOnlyDictionary<string, int> wires, int pinCount, int selectLines)
    {
        PinCount = pinCount;
        int present = ~Lines.Selects | selectLines;
        foreach ((string name, int pin) in wires)
        {
            int line = Array.IndexOf(Lines.Names, name.ToUpperInvariant());
            if (line < 0 || (present & (1 << line)) == 0)
            {
                throw new ArgumentException(
                    $"The module has no line '{name}'. Its lines are {string.Join(", ", Lines.NamesOf(present))}.",
                    nameof(wires)
                );
            }

            if (pin < 0 || pin >= pinCount || _pins.Contains(1ul << pin))
            {
                throw new ArgumentException(
                    $"{name} cannot be on pin {pin}. Give each line a pin of its own, from 0 to {pinCount - 1}.",
                    nameof(wires)
                );
            }

            _pins[line] = 1ul << pin;
            WiredPins |= _pins[line];
        }

        int missing = (Lines.Data | Lines.RS | Lines.E | selectLines) & ~ToLines(WiredPins);
        if (missing != 0)
        {
            throw new ArgumentException(
                $"No pin is given for {string.Join(", ", Lines.NamesOf(missing))}. Only RW, RST and BL may be left out.",
                nameof(wires)
            );
        }
    }

    public int PinCount { get; }

    public ulong WiredPins { get; }

    public int ToLines(ulong pins)
    {
        int lines = 0;
        for (int line = 0; line < _pins.Length && pins != 0; line++)
        {
            lines |= (pins & _pins[line]) != 0 ? 1 << line : 0;
        }

        return lines;
    }

    public ulong ToPins(int lines)
    {
        ulong pins = 0;
        for (int line = 0; line < _pins.Length; line++)
        {
            pins |= (lines & (1 << line)) != 0 ? _pins[line] : 0;
        }

        return pins;
    }
}
