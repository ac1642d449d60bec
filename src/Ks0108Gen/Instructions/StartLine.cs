namespace Ks0108Gen;

/// <summary>The line of a chip's RAM that its top row shows.</summary>
public readonly record struct StartLine
{
    /// <summary>Takes a number from 0 to 63.</summary>
    public StartLine(int value) =>
        Value = value is >= 0 and <= 63
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "A start line is a number from 0 to 63.");

    /// <summary>The number.</summary>
    public int Value { get; }
}
