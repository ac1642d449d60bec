namespace Ks0108Gen;

/// <summary>The controllers of a panel, counted from left to right and then down. Each drives 64×64 dots.</summary>
[Flags]
public enum Chips : byte
{
    /// <summary>No chip.</summary>
    None = 0,

    /// <summary>The chip at the top left.</summary>
    First = 1,

    /// <summary>The second chip: the right half of a 128×64 panel.</summary>
    Second = 2,

    /// <summary>The third chip.</summary>
    Third = 4,

    /// <summary>The fourth chip.</summary>
    Fourth = 8,
}
