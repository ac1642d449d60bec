namespace Ks0108Gen.Gpio;

/// <summary>The module's inputs as the bits of one word, whichever pins they are wired to.</summary>
internal static class Signals
{
    public const int DataLineCount = 8;
    public const int MaxSelects = 4;

    public const uint Data = 0xFF;
    public const uint RegisterSelect = 1 << 8;
    public const uint Enable = 1 << 9;
    public const uint Read = 1 << 10;
    public const uint NotReset = 1 << 11;
    public const uint Backlight = 1 << 12;
    public const int FirstSelect = 13;
    public const uint Selects = 0xFu << FirstSelect;

    /// <summary>What must be steady from before E rises until after it falls.</summary>
    public const uint Address = RegisterSelect | Read | Selects;

    /// <summary>The lines that may be tied to a supply instead of a pin.</summary>
    public const uint Optional = Read | NotReset | Backlight;

    public static IReadOnlyList<string> Names { get; } =
    ["DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "E", "RW", "RST", "BL", "CS1", "CS2", "CS3", "CS4"];

    /// <summary>The lowest signal of a set.</summary>
    public static uint Lowest(uint signals) => signals & ~(signals - 1);

    public static uint WithoutLowest(uint signals) => signals & (signals - 1);
}
