namespace Ks0108Gen;

/// <summary>How a bitmap is flipped and enlarged when it is drawn. The default draws it as it is.</summary>
public readonly record struct BitmapStyle
{
    // Stored less one, so that the default value has a scale of 1.
    private readonly int _scaleAboveOne;

    /// <summary>Swaps left and right.</summary>
    public bool FlipHorizontal { get; init; }

    /// <summary>Swaps top and bottom.</summary>
    public bool FlipVertical { get; init; }

    /// <summary>The side of the square that each dot becomes; 1 or more.</summary>
    public int Scale
    {
        get => _scaleAboveOne + 1;
        init
        {
            if (value < 1)
            {
                throw new ArgumentOutOfRangeException(nameof(value), "Give a Scale of 1 or more.");
            }

            _scaleAboveOne = value - 1;
        }
    }
}
