using System.Globalization;
using System.Numerics;

namespace Ks0108Gen.Emulator;

/// <summary>One line of a trace. Its kind is 'I', 'D' or 'R'.</summary>
internal readonly record struct TraceCycle(long Line, Chips Chips, char Kind, byte Value);

/// <summary>Reads the cycles of a trace, and refuses a line that no panel of this size could have seen.</summary>
internal sealed class TraceParser(string name, Panel panel, VirtualSelects selects)
{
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

    private static string Quote(string text) =>
        $"'{string.Concat(text.Take(40).Select(letter => char.IsControl(letter) ? '?' : letter))}{(text.Length > 40 ? "..." : "")}'";

    private TraceCycle Parse(string text)
    {
        if (text.Split(' ') is not [var levels, var kind, var value])
        {
            throw Error($"{Quote(text)} is not a bus cycle. {Form}");
        }

        var cycle = new TraceCycle(_line, ParseChips(levels), ParseKind(kind), ParseByte(value));
        if (cycle.Kind == 'I' && cycle.Chips != Chips.None && !VirtualChip.IsInstruction(cycle.Value))
        {
            throw Error($"{VirtualChip.NotAnInstruction(cycle.Value)} If it is data, write D in place of I.");
        }

        if (cycle.Kind == 'R' && !BitOperations.IsPow2((int)cycle.Chips))
        {
            throw Error(
                $"The levels {levels} select {(cycle.Chips == Chips.None ? "no chip" : "several chips")}, and a read needs exactly one. Check the select polarity."
            );
        }

        return cycle;
    }

    private Chips ParseChips(string text)
    {
        int levels = VirtualSelects.ParseLevels(text);
        if (levels < 0)
        {
            throw Error($"{Quote(text)} is not a set of select levels. Write a 0 or a 1 for each line, CS1 first.");
        }

        return text.Length == _lineCount
            ? selects.Decode(levels, panel)
            : throw Error(
                $"'{text}' has {text.Length} select level(s), but this {panel.Width}×{panel.Height} panel has {_lineCount} select line(s). Give the size of the panel that was recorded, such as {text.Length * 64}x64."
            );
    }

    private char ParseKind(string text) =>
        text.ToUpperInvariant() is [('I' or 'D' or 'R') and var kind]
            ? kind
            : throw Error(
                $"{Quote(text)} is not a kind of cycle. Write I for an instruction, D for data written or R for data read."
            );

    // A lone digit is refused, because it is what a recording that was cut short ends with.
    private byte ParseByte(string text)
    {
        ReadOnlySpan<char> digits = text.AsSpan(text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? 2 : 0);
        return digits is [var high, var low] && char.IsAsciiHexDigit(high) && char.IsAsciiHexDigit(low)
            ? byte.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)
            : throw Error($"{Quote(text)} is not a byte. Write two hexadecimal digits, 00 to FF.");
    }

    private FormatException Error(string message) => new($"'{name}', line {_line}: {message}");
}
