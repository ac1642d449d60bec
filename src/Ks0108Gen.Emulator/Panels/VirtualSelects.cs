namespace Ks0108Gen.Emulator;

/// <summary>How a virtual module, or a trace, turns the levels on its select lines into chips.</summary>
public sealed class VirtualSelects
{
    internal const int NotLevels = -1;

    // Null where each chip has a line of its own. Levels have CS1 in bit 0.
    private readonly int[]? _codes;
    private readonly int _codeLength;
    private readonly bool _isActiveLow;

    private VirtualSelects(bool isActiveLow) => _isActiveLow = isActiveLow;

    private VirtualSelects(int[] codes, int codeLength)
    {
        _codes = codes;
        _codeLength = codeLength;
    }

    /// <summary>One line a chip, CS1 for the first; a high level selects.</summary>
    public static VirtualSelects ActiveHigh { get; } = new(isActiveLow: false);

    /// <summary>One line a chip, CS1 for the first; a low level selects.</summary>
    public static VirtualSelects ActiveLow { get; } = new(isActiveLow: true);

    internal bool IsEncoded => _codes is not null;

    /// <summary>Lines that go through a decoder. Levels that are not in the table select no chip.</summary>
    /// <param name="codes">Each chip's levels with CS1 first, chips from left to right, such as "00 01 10".</param>
    public static VirtualSelects Encoded(string codes)
    {
        ArgumentNullException.ThrowIfNull(codes);
        string[] table = codes.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
        int length = table.FirstOrDefault("").Length;
        int[] levels = Array.ConvertAll(table, code => code.Length == length ? ParseLevels(code) : NotLevels);
        bool areDistinct = levels.Distinct().Count() == levels.Length;
        if (levels.Length is < 1 or > Datasheet.MaxChips || levels.Contains(NotLevels) || !areDistinct)
        {
            throw new ArgumentException(
                $"'{codes}' is not a table of selects. Give each chip a code of its own, all of one length, such as \"00 01 10\".",
                nameof(codes)
            );
        }

        return new VirtualSelects(levels, length);
    }

    /// <summary>Reads one to four levels, CS1 first; <see cref="NotLevels"/> if the text is anything else.</summary>
    internal static int ParseLevels(ReadOnlySpan<char> text)
    {
        if (text.Length is < 1 or > Datasheet.MaxChips || text.ContainsAnyExcept('0', '1'))
        {
            return NotLevels;
        }

        int levels = 0;
        for (int line = 0; line < text.Length; line++)
        {
            levels |= (text[line] - '0') << line;
        }

        return levels;
    }

    /// <summary>The number of select lines. It also checks that a table fits the panel.</summary>
    internal int LineCount(Panel panel)
    {
        if (_codes is null)
        {
            return panel.ChipCount;
        }

        if (_codes.Length != panel.ChipCount)
        {
            throw new ArgumentException(
                $"The table of selects has {_codes.Length} code(s), but a {panel.Width}×{panel.Height} panel has {panel.ChipCount} chip(s). Give one code a chip."
            );
        }

        return _codeLength;
    }

    internal Chips Decode(int levels, Panel panel)
    {
        if (_codes is null)
        {
            return (Chips)(_isActiveLow ? ~levels : levels) & panel.AllChips;
        }

        int chip = Array.IndexOf(_codes, levels & ((1 << _codeLength) - 1));
        return chip < 0 ? Chips.None : (Chips)(1 << chip);
    }
}
