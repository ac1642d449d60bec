namespace Ks0108Gen;

/// <summary>How thick a line is, and how it is broken. The default is solid and one dot thick.</summary>
public readonly record struct StrokeStyle
{
    // Both are stored less one, so that the default value has 1.
    private readonly int _extraThickness;
    private readonly int _extraDash;

    /// <summary>Every second dot.</summary>
    public static StrokeStyle Dotted => new() { Dash = 1, Gap = 1 };

    /// <summary>Dashes of three dots, two apart.</summary>
    public static StrokeStyle Dashed => new() { Dash = 3, Gap = 2 };

    /// <summary>The thickness in dots, shared between both sides of the line; by default, 1. With 0 or less, nothing is drawn.</summary>
    public int Thickness
    {
        get => _extraThickness + 1;
        init => _extraThickness = value - 1;
    }

    /// <summary>The length of a dash, in dots along the line's longer axis; by default, 1. The first dash begins at the line's start.</summary>
    public int Dash
    {
        get => _extraDash + 1;
        init => _extraDash = value - 1;
    }

    /// <summary>The length of the gap after each dash. With 0 or less, the line is solid.</summary>
    public int Gap { get; init; }
}
