namespace Ks0108Gen.Emulator;

/// <summary>The pins of a module as the bits of one word.</summary>
internal static class Lines
{
    public const int DataCount = 8;
    public const int Data = 0xFF;
    public const int FirstSelect = 8;
    public const int Selects = 0xF << FirstSelect;
    public const int RS = 1 << 12;
    public const int RW = 1 << 13;
    public const int E = 1 << 14;
    public const int Reset = 1 << 15;
    public const int Backlight = 1 << 16;
    public const int Address = Selects | RS | RW;

    public static readonly string[] Names =
    [
        .. Enumerable.Range(0, DataCount).Select(bit => $"DB{bit}"),
        "CS1",
        "CS2",
        "CS3",
        "CS4",
        "RS",
        "RW",
        "E",
        "RST",
        "BL",
    ];

    public static int SelectsOf(int lineCount) => ((1 << lineCount) - 1) << FirstSelect;

    public static IEnumerable<string> NamesOf(int lines) => Names.Where((_, line) => (lines & (1 << line)) != 0);
}
