using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>One of a chip's 64 columns; the datasheets' "Y address".</summary>
public readonly record struct Column
{
    /// <summary>Takes a number from 0 to 63.</summary>
    public Column(int value)
    {
        if (value is < 0 or >= ChipGrid.ChipSide)
        {
            throw new ArgumentOutOfRangeException(nameof(value), "A column is a number from 0 to 63.");
        }

        Value = value;
    }

    /// <summary>The number.</summary>
    public int Value { get; }
}
