using System.Numerics;

namespace Ks0108Gen.Gpio;

/// <summary>The levels on a module's select lines that choose each of its chips.</summary>
public sealed class ChipSelects
{
    private const int MaxChips = 4;
    private const uint AllHigh = 0b1111;

    // The lines that each chip changes from the idle levels, with CS1 in bit 0.
    private readonly uint[] _codes;
    private readonly uint _idle;
    private readonly int _encodedLines;

    private ChipSelects(uint[] codes, uint idle, int encodedLines)
    {
        _codes = codes;
        _idle = idle;
        _encodedLines = encodedLines;
    }

    /// <summary>One line a chip, CS1 for the first; a high level selects.</summary>
    public static ChipSelects ActiveHigh { get; } = new([1, 2, 4, 8], idle: 0, encodedLines: 0);

    /// <summary>One line a chip, CS1 for the first; a low level selects.</summary>
    public static ChipSelects ActiveLow { get; } = new([1, 2, 4, 8], idle: AllHigh, encodedLines: 0);

    internal bool CanBroadcast => _encodedLines == 0;

    internal bool IsActiveLow => _idle != 0;

    /// <summary>Lines that the module decodes, so that only one chip is selected at a time.</summary>
    /// <param name="codes">Each chip's levels with CS1 first, chips from left to right: "0 1", "00 01 10" or "00 10 11 01".</param>
    public static ChipSelects Encoded(string codes)
    {
        ArgumentNullException.ThrowIfNull(codes);
        string[] words = codes.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length is < 1 or > MaxChips || !words.All(word => IsCode(word, words[0].Length)))
        {
            throw new ArgumentException(
                $"'{codes}' is not a table of selects. Give one code a chip, each with the same one to four levels, such as \"00 01 10\".",
                nameof(codes)
            );
        }

        if (words.Distinct().Count() != words.Length)
        {
            throw new ArgumentException(
                $"'{codes}' gives two chips the same code. Give each chip its own.",
                nameof(codes)
            );
        }

        return new([.. words.Select(LevelsOf)], idle: 0, encodedLines: words[0].Length);
    }

    /// <summary>The same selects with two chips exchanged, for a module that shows its halves the wrong way round.</summary>
    public ChipSelects Swap(Chips one = Chips.First, Chips other = Chips.Second)
    {
        int oneIndex = IndexOf(one, nameof(one));
        int otherIndex = IndexOf(other, nameof(other));
        uint[] codes = [.. _codes];
        codes[oneIndex] = _codes[otherIndex];
        codes[otherIndex] = _codes[oneIndex];
        return new(codes, _idle, _encodedLines);
    }

    internal int LineCount(Panel panel) => CanBroadcast ? panel.ChipCount : _encodedLines;

    internal bool Fits(Panel panel) =>
        CanBroadcast
            ? _codes.Take(panel.ChipCount).All(code => code <= (uint)panel.AllChips)
            : _codes.Length == panel.ChipCount;

    internal uint LevelsFor(Chips chips)
    {
        uint levels = _idle;
        foreach (int chip in chips.Indices())
        {
            levels ^= _codes[chip];
        }

        return levels << Signals.FirstSelect;
    }

    private static bool IsCode(string word, int length) =>
        word.Length == length && length <= Signals.MaxSelects && !word.AsSpan().ContainsAnyExcept('0', '1');

    // A code has CS1 first, and a binary number has bit 0 last.
    private static uint LevelsOf(string code) => Convert.ToUInt32(string.Concat(code.Reverse()), fromBase: 2);

    private int IndexOf(Chips chip, string parameter)
    {
        int index = BitOperations.Log2((uint)chip);
        if (!BitOperations.IsPow2((int)chip) || index >= _codes.Length)
        {
            throw new ArgumentException(
                $"'{chip}' is not one chip of this table. Name one of its first {_codes.Length} chips.",
                parameter
            );
        }

        return index;
    }
}
