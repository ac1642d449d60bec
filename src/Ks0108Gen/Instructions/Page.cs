using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>One of a chip's eight rows of bytes; the datasheets' "X address".</summary>
public readonly record struct Page
{
    /// <summary>Takes a number from 0 to 7.</summary>
    public Page(int value)
    {
        if (value is < 0 or >= ChipGrid.ChipPages)
        {
            throw new ArgumentOutOfRangeException(nameof(value), "A page is a number from 0 to 7.");
        }

        Value = value;
    }

    /// <summary>The number.</summary>
    public int Value { get; }
}
