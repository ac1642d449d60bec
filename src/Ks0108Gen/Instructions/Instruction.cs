using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>
/// The KS0108's instruction set. Each encoder returns its byte, or writes it to a span and returns the count written.
/// A span that is too short is left untouched, and throws <see cref="ArgumentException"/>.
/// </summary>
public static partial class Instruction
{
    private const string DisplayOnBits = "0011111d";
    private const string ColumnBits = "01yyyyyy";
    private const string PageBits = "10111ppp";
    private const string StartLineBits = "11zzzzzz";

    /// <summary>Turns the display on or off. RAM is kept.</summary>
    [LcdInstruction(DisplayOnBits)]
    public static partial byte SetDisplayOn(bool on);

    /// <inheritdoc cref="SetDisplayOn(bool)"/>
    [LcdInstruction(DisplayOnBits)]
    public static partial int SetDisplayOn(Span<byte> destination, bool on);

    /// <summary>Sets the column of the next data cycle.</summary>
    [LcdInstruction(ColumnBits)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static partial byte SetColumn(Column column);

    /// <inheritdoc cref="SetColumn(Column)"/>
    [LcdInstruction(ColumnBits)]
    public static partial int SetColumn(Span<byte> destination, Column column);

    /// <summary>Sets the page of the next data cycle.</summary>
    [LcdInstruction(PageBits)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static partial byte SetPage(Page page);

    /// <inheritdoc cref="SetPage(Page)"/>
    [LcdInstruction(PageBits)]
    public static partial int SetPage(Span<byte> destination, Page page);

    /// <summary>Sets the line of RAM that the top row shows.</summary>
    [LcdInstruction(StartLineBits)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static partial byte SetStartLine(StartLine line);

    /// <inheritdoc cref="SetStartLine(StartLine)"/>
    [LcdInstruction(StartLineBits)]
    public static partial int SetStartLine(Span<byte> destination, StartLine line);
}
