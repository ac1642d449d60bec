using System.Numerics;

namespace Ks0108Gen.Gpio;

/// <summary>
/// Which pin drives each input of the module. Pins are GPIO numbers on a controller; 0–7 for GPA0–7 and 8–15 for GPB0–7
/// on an MCP23x17; and 0–7 for QA–QH of the first 74HC595 and 8–15 for those of the second.
/// </summary>
public sealed class PinLayout
{
    internal const int Unused = -1;
    private const int LastAdapterPin = 15;

    // In the order of the bits of Signals.
    private readonly int[] _pins;

    /// <summary>Describes a wiring.</summary>
    /// <param name="data">DB0 to DB7.</param>
    /// <param name="registerSelect">RS, also marked D/I.</param>
    /// <param name="enable">E.</param>
    /// <param name="chipSelects">CS1, CS2 and so on.</param>
    /// <param name="readWrite">R/W, or -1 if it is tied to ground. A write-only bus holds it low.</param>
    /// <param name="reset">RST, or -1 if it is tied high.</param>
    /// <param name="backlight">A pin that lights the backlight when high, or -1.</param>
    /// <exception cref="ArgumentException">A line is missing, or a pin is used twice.</exception>
    public PinLayout(
        IReadOnlyList<int> data,
        int registerSelect,
        int enable,
        IReadOnlyList<int> chipSelects,
        int readWrite = -1,
        int reset = -1,
        int backlight = -1
    )
    {
        ArgumentNullException.ThrowIfNull(data);
        ArgumentNullException.ThrowIfNull(chipSelects);
        if (data.Count != Signals.DataLineCount)
        {
            throw new ArgumentException(
                $"The layout has {data.Count} data pins, and a KS0108 has no mode with other than eight. Give DB0 to DB7."
            );
        }

        if (chipSelects.Count is < 1 or > Signals.MaxSelects)
        {
            throw new ArgumentException(
                $"The layout has {chipSelects.Count} select pins. Give one to four, CS1 first."
            );
        }

        _pins = [.. data, registerSelect, enable, readWrite, reset, backlight, .. chipSelects];
        var wires = new Dictionary<string, int>();
        for (int signal = 0; signal < _pins.Length; signal++)
        {
            string name = Signals.Names[signal];
            int pin = _pins[signal];
            bool isOptional = ((1u << signal) & Signals.Optional) != 0;
            if (pin == Unused && isOptional)
            {
                continue;
            }

            if (pin < 0)
            {
                throw new ArgumentException(
                    $"{name} is on pin {pin}. Give it a pin from 0 up; only RW, RST and BL may be -1, for unused."
                );
            }

            int first = Array.IndexOf(_pins, pin);
            if (first < signal)
            {
                throw new ArgumentException(
                    $"Pin {pin} is used for both {Signals.Names[first]} and {name}. Give each line a pin of its own."
                );
            }

            wires.Add(name, pin);
            Wired |= 1u << signal;
        }

        Wires = wires.AsReadOnly();
    }

    /// <summary>A Raspberry Pi's header, with R/W tied to ground and RST to 5 V. It leaves I²C, SPI and the UART free.</summary>
    public static PinLayout RaspberryPi { get; } =
        new([5, 6, 12, 13, 16, 19, 20, 21], registerSelect: 17, enable: 27, [22, 23]);

    /// <summary>An MCP23x17 with data on port B and, from GPA7 down, E, R/W, RS, RST, CS2 and CS1.</summary>
    public static PinLayout Mcp23x17EnableFirst { get; } =
        new([8, 9, 10, 11, 12, 13, 14, 15], registerSelect: 5, enable: 7, [2, 3], readWrite: 6, reset: 4);

    /// <summary>An MCP23x17 with data on port B and, from GPA7 down, RS, R/W, E, CS1, CS2, RST and the backlight.</summary>
    public static PinLayout Mcp23x17RegisterSelectFirst { get; } =
        new([8, 9, 10, 11, 12, 13, 14, 15], registerSelect: 7, enable: 5, [4, 3], readWrite: 6, reset: 2, backlight: 1);

    /// <summary>
    /// For reading through an MCP23017, whose GPA7 and GPB7 may only be outputs:
    /// <see cref="Mcp23x17EnableFirst"/> with DB7 moved to GPA0, and the backlight on GPB7.
    /// </summary>
    public static PinLayout Mcp23017Readable { get; } =
        new([8, 9, 10, 11, 12, 13, 14, 0], registerSelect: 5, enable: 7, [2, 3], readWrite: 6, reset: 4, backlight: 15);

    /// <summary>Two 74HC595: CS2, CS1 and DB7 to DB3 on QB–QH of the first; DB2, DB1, DB0, RS and E on QA–QE of the second.</summary>
    public static PinLayout ShiftRegisters { get; } =
        new([10, 9, 8, 7, 6, 5, 4, 3], registerSelect: 11, enable: 12, [2, 1]);

    /// <summary>A PCF8575 with data on port 0 and, from P10 up, RS, R/W, E, CS1, CS2 and RST.</summary>
    public static PinLayout Pcf8575 { get; } =
        new([0, 1, 2, 3, 4, 5, 6, 7], registerSelect: 8, enable: 10, [11, 12], readWrite: 9, reset: 13);

    /// <summary>The pin of each wired line, by the names DB0–DB7, RS, E, RW, RST, BL and CS1–CS4. The emulator takes this form.</summary>
    public IReadOnlyDictionary<string, int> Wires { get; }

    /// <summary>The Linux GPIO chip that <see cref="OnChip"/> named; null for the board's header.</summary>
    public string? Chip { get; private set; }

    /// <summary>The signals that have a pin.</summary>
    internal uint Wired { get; }

    internal int SelectCount => _pins.Length - Signals.FirstSelect;

    /// <summary>Reads the form that <see cref="ToString"/> writes, such as "DB=5,6,12,13,16,19,20,21 RS=17 E=27 CS=22,23 RW=24 RST=25 BL=18".
    /// "CHIP=gpiochip4" names a chip.</summary>
    /// <exception cref="FormatException">The text is no layout; the message says why.</exception>
    public static PinLayout Parse(string text) => PinLayoutText.Parse(text);

    /// <summary>
    /// The same pins on one of Linux's GPIO chips, for a board whose header is not known by its label.
    /// A bus that is given a controller or an adapter ignores the chip.
    /// </summary>
    /// <param name="chip">A label such as "pinctrl-rp1", a file such as "gpiochip4" or "/dev/gpiochip4", or its number.</param>
    public PinLayout OnChip(string chip)
    {
        ArgumentNullException.ThrowIfNull(chip);
        if (string.IsNullOrWhiteSpace(chip) || chip.Any(letter => letter == '"' || char.IsControl(letter)))
        {
            throw new ArgumentException(
                "That is no GPIO chip's name. Give its label, or a file such as gpiochip0.",
                nameof(chip)
            );
        }

        var copy = (PinLayout)MemberwiseClone();
        copy.Chip = chip.Trim();
        return copy;
    }

    /// <summary>The layout in the form that <see cref="Parse"/> reads.</summary>
    public override string ToString() => PinLayoutText.Format(this);

    /// <summary>The pin of the lowest signal in a set.</summary>
    internal int PinOf(uint signals) => _pins[BitOperations.TrailingZeroCount(signals)];

    /// <summary>The word that puts these levels on a 16-pin adapter.</summary>
    internal ushort ToPins(uint levels)
    {
        int word = 0;
        for (uint rest = levels & Wired; rest != 0; rest = Signals.WithoutLowest(rest))
        {
            word |= 1 << PinOf(rest);
        }

        return (ushort)word;
    }

    internal byte DataFrom(ushort word)
    {
        int data = 0;
        for (int bit = 0; bit < Signals.DataLineCount; bit++)
        {
            data |= ((word >> _pins[bit]) & 1) << bit;
        }

        return (byte)data;
    }

    internal void RequireSixteenPins(string adapter)
    {
        foreach ((string name, int pin) in Wires)
        {
            if (pin > LastAdapterPin)
            {
                throw new ArgumentException(
                    $"{name} is on pin {pin}, but the pins of {adapter} are 0 to 15. Give a layout for this adapter."
                );
            }
        }
    }
}
