namespace Ks0108Gen;

/// <summary>One press of a key, or one detent of a knob. The default value means that nothing was pressed.</summary>
/// <param name="Key">The key.</param>
/// <param name="IsTurn">
/// Whether a knob was turned. Clockwise moves down a list but makes a number larger, while the down button makes it smaller.
/// </param>
public readonly record struct LcdKeyPress(LcdKey Key, bool IsTurn = false)
{
    /// <summary>What the press does to a number: 1 for the up button or clockwise, -1 for the opposite, or else 0.</summary>
    public int Increment =>
        Key switch
        {
            LcdKey.Up => IsTurn ? -1 : 1,
            LcdKey.Down => IsTurn ? 1 : -1,
            _ => 0,
        };
}
