namespace Ks0108Gen;

/// <summary>One of a chip's eight rows of bytes; the datasheets' "X address".</summary>
public readonly record struct Page
{
    /// <summary>Takes a number from 0 to 7.</summary>
    public Page(int value) =>
        Value = value is >= 0 and <= 7
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "A page is a number from 0 to 7.");

    /// <summary>The number.</summary>
    public int Value { get; }
}
