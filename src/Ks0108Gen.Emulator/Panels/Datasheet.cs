namespace Ks0108Gen.Emulator;

/// <summary>The datasheet's numbers. The emulator has its own copy, so that a mistake in the driver's cannot cancel out.</summary>
internal static class Datasheet
{
    public const int Columns = 64;
    public const int Pages = 8;
    public const int RowsPerPage = 8;
    public const int Rows = Pages * RowsPerPage;
    public const int RamBytes = Pages * Columns;

    // Instructions. The last three add their value to the opcode.
    public const byte DisplayOff = 0x3E;
    public const byte DisplayOn = 0x3F;
    public const byte SetColumn = 0x40;
    public const byte SetPage = 0xB8;
    public const byte SetStartLine = 0xC0;

    // The bits of the status.
    public const byte Busy = 0x80;
    public const byte Off = 0x20;
    public const byte InReset = 0x10;

    /// <summary>The most chips in a module, and so the most select lines.</summary>
    public const int MaxChips = 4;

    public static bool SetsOnOrOff(byte instruction) => instruction is DisplayOff or DisplayOn;

    public static bool SetsColumn(byte instruction) => instruction is >= SetColumn and < SetColumn + Columns;

    public static bool SetsPage(byte instruction) => instruction is >= SetPage and < SetPage + Pages;

    public static bool SetsStartLine(byte instruction) => instruction >= SetStartLine;

    public static bool IsInstruction(byte value) =>
        SetsOnOrOff(value) || SetsColumn(value) || SetsPage(value) || SetsStartLine(value);

    public static string NotAnInstruction(byte value) =>
        $"0x{value:X2} is not a KS0108 instruction. Those are 0x3E-0x3F (off, on), 0x40-0x7F (column), 0xB8-0xBF (page) and 0xC0-0xFF (start line).";
}
