using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>The line of a chip's RAM that its top row shows.</summary>
public readonly record struct StartLine
{
    /// <summary>Takes a number from 0 to 63.</summary>
    public StartLine(int value)
    {
        if (value is < 0 or >= ChipGrid.ChipSide)
        {
            throw new ArgumentOutOfRangeException(nameof(value), "A start line is a number from 0 to 63.");
        }

        Value = value;
    }

    /// <summary>The number.</summary>
    public int Value { get; }
}
