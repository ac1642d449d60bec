namespace Ks0108Gen.Gpio;

/// <summary>What a bus must know about a module: its size, its selects and its timing.</summary>
public sealed class LcdModule
{
    private static readonly IReadOnlyList<string> DataFirst =
    [
        "VDD",
        "VSS",
        "V0",
        "DB0",
        "DB1",
        "DB2",
        "DB3",
        "DB4",
        "DB5",
        "DB6",
        "DB7",
        "CS2",
        "CS1",
        "RST",
        "RW",
        "RS",
        "E",
        "VEE",
        "A",
        "K",
    ];

    private static readonly IReadOnlyList<string> ControlFirst =
    [
        "VSS",
        "VDD",
        "V0",
        "RS",
        "RW",
        "E",
        "DB0",
        "DB1",
        "DB2",
        "DB3",
        "DB4",
        "DB5",
        "DB6",
        "DB7",
        "CS1",
        "CS2",
        "RST",
        "VEE",
        "A",
        "K",
    ];

    /// <summary>Describes a module that has no preset.</summary>
    /// <param name="panel">Its size and its mirrored chips.</param>
    /// <param name="selects">How its chips are selected.</param>
    /// <param name="timing">The datasheets' if null.</param>
    /// <exception cref="ArgumentException">The selects do not fit the panel.</exception>
    public LcdModule(Panel panel, ChipSelects selects, BusTiming? timing = null)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentNullException.ThrowIfNull(selects);
        if (!selects.Fits(panel))
        {
            throw new ArgumentException(
                $"The selects do not fit a {panel.Width}×{panel.Height} panel, which has {panel.ChipCount} chip(s). Give one code for each chip, and swap only chips that it has.",
                nameof(selects)
            );
        }

        Panel = panel;
        Selects = selects;
        Timing = timing ?? new BusTiming();
        Name = $"{panel.Width}×{panel.Height} module";
    }

    /// <summary>The TM12864D-1: VDD on pin 1, selects active low.</summary>
    public static LcdModule Tm12864D1 { get; } = Preset("TM12864D-1", DataFirst, ChipSelects.ActiveLow);

    /// <summary>The GDM12864HLCM: VDD on pin 1, selects active low.</summary>
    public static LcdModule Gdm12864Hlcm { get; } = Preset("GDM12864HLCM", DataFirst, ChipSelects.ActiveLow);

    /// <summary>The DG-12864-S2RB: VSS on pin 1. Its datasheet gives no select polarity; active high is usual with this pinout.</summary>
    public static LcdModule Dg12864S2Rb { get; } = Preset("DG-12864-S2RB", ControlFirst, ChipSelects.ActiveHigh);

    /// <summary>The MCG12864A1: VSS on pin 1, selects active high.</summary>
    public static LcdModule Mcg12864A1 { get; } = Preset("MCG12864A1", ControlFirst, ChipSelects.ActiveHigh);

    /// <summary>The PGM12864A: VSS on pin 1, selects active high. Its 270 kHz oscillator keeps a chip busy for up to 23 µs.</summary>
    public static LcdModule Pgm12864A { get; } =
        Preset(
            "PGM12864A",
            ControlFirst,
            ChipSelects.ActiveHigh,
            new BusTiming { BusyTime = TimeSpan.FromMicroseconds(23) }
        );

    /// <summary>Every preset.</summary>
    public static IReadOnlyList<LcdModule> Presets { get; } =
    [Tm12864D1, Gdm12864Hlcm, Dg12864S2Rb, Mcg12864A1, Pgm12864A];

    /// <summary>A preset's part number, or else the module's size.</summary>
    public string Name { get; private init; }

    /// <summary>A preset's signals, from pin 1 on. Empty for other modules.</summary>
    public IReadOnlyList<string> Pinout { get; private init; } = [];

    /// <summary>The size and the mirrored chips.</summary>
    public Panel Panel { get; }

    /// <summary>How the chips are selected.</summary>
    public ChipSelects Selects { get; }

    /// <summary>The times that a bus keeps to.</summary>
    public BusTiming Timing { get; }

    /// <summary>Finds a preset by its part number. Letter case, spaces and hyphens make no difference.</summary>
    /// <exception cref="ArgumentException">There is no such preset; the message lists them.</exception>
    public static LcdModule FromName(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        foreach (LcdModule preset in Presets)
        {
            if (Bare(preset.Name).Equals(Bare(name), StringComparison.OrdinalIgnoreCase))
            {
                return preset;
            }
        }

        throw new ArgumentException(
            $"'{name}' is not a module preset. Choose the one with your module's pinout: {string.Join(", ", Presets)}."
        );

        static string Bare(string text) => string.Concat(text.Where(char.IsLetterOrDigit));
    }

    /// <summary>A copy with the given parts replaced.</summary>
    public LcdModule With(Panel? panel = null, ChipSelects? selects = null, BusTiming? timing = null)
    {
        panel ??= Panel;
        selects ??= Selects;
        timing ??= Timing;
        bool isPreset = Pinout.Count > 0;
        return isPreset ? new(panel, selects, timing) { Name = Name, Pinout = Pinout } : new(panel, selects, timing);
    }

    /// <summary>The module's <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    private static LcdModule Preset(
        string name,
        IReadOnlyList<string> pinout,
        ChipSelects selects,
        BusTiming? timing = null
    ) => new(new Panel(), selects, timing) { Name = name, Pinout = pinout };
}
