using System.Globalization;
using System.Numerics;

namespace Ks0108Gen.Emulator;

/// <summary>Reads the cycles of a trace, and refuses a line that no panel of this size could have seen.</summary>
internal sealed class TraceParser(string name, Panel panel, VirtualSelects selects)
{
    private const int LongestQuote = 40;
    private const string Form = "Write the select levels, then I, D or R, then a byte in hexadecimal, as in '10 D 3F'.";

    private readonly int _lineCount = selects.LineCount(panel);
    private long _line;

    public IEnumerable<TraceCycle> Parse(TextReader reader)
    {
        foreach (string text in TraceText.Lines(reader))
        {
            _line++;
            if (text.Length > 0)
            {
                yield return Parse(text.TrimEnd());
            }
        }
    }

    private static string Quote(string text)
    {
        string start = string.Concat(text.Take(LongestQuote).Select(letter => char.IsControl(letter) ? '?' : letter));
        return text.Length > LongestQuote ? $"'{start}...'" : $"'{start}'";
    }

    private TraceCycle Parse(string text)
    {
        if (text.Split(' ') is not [var levels, var kind, var value])
        {
            throw Error($"{Quote(text)} is not a bus cycle. {Form}");
        }

        var cycle = new TraceCycle(_line, ParseChips(levels), ParseKind(kind), ParseByte(value));
        if (cycle.Kind == TraceCycle.Instruction && cycle.Chips != Chips.None && !Datasheet.IsInstruction(cycle.Value))
        {
            throw Error($"{Datasheet.NotAnInstruction(cycle.Value)} If it is data, write D in place of I.");
        }

        if (cycle.Kind == TraceCycle.Read && !BitOperations.IsPow2((int)cycle.Chips))
        {
            string selected = cycle.Chips == Chips.None ? "no chip" : "several chips";
            throw Error(
                $"The levels {levels} select {selected}, and a read needs exactly one. Check the select polarity."
            );
        }

        return cycle;
    }

    private Chips ParseChips(string text)
    {
        int levels = VirtualSelects.ParseLevels(text);
        if (levels == VirtualSelects.NotLevels)
        {
            throw Error($"{Quote(text)} is not a set of select levels. Write a 0 or a 1 for each line, CS1 first.");
        }

        if (text.Length != _lineCount)
        {
            throw Error(
                $"'{text}' has {text.Length} select level(s), but this {panel.Width}×{panel.Height} panel has {_lineCount} select line(s). Give the size of the panel that was recorded, such as {text.Length * Datasheet.Columns}x{Datasheet.Rows}."
            );
        }

        return selects.Decode(levels, panel);
    }

    private char ParseKind(string text)
    {
        char kind = char.ToUpperInvariant(text[0]);
        if (text.Length > 1 || kind is not (TraceCycle.Instruction or TraceCycle.Data or TraceCycle.Read))
        {
            throw Error(
                $"{Quote(text)} is not a kind of cycle. Write I for an instruction, D for data written or R for data read."
            );
        }

        return kind;
    }

    // A lone digit is refused, because it is what a recording that was cut short ends with.
    private byte ParseByte(string text)
    {
        string digits = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text[2..] : text;
        if (digits.Length != 2 || !digits.All(char.IsAsciiHexDigit))
        {
            throw Error($"{Quote(text)} is not a byte. Write two hexadecimal digits, 00 to FF.");
        }

        return byte.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
    }

    private FormatException Error(string message) => new($"'{name}', line {_line}: {message}");
}
