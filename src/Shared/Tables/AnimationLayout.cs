namespace Ks0108Gen.Tables;

/// <summary>
/// An animation's table, little-endian: the header, an index, and one step more than there are frames. Step 0 leads
/// from a blank panel to frame 0, step i from frame i - 1 to frame i, and the last from the last frame to frame 0.
/// Compiled libraries hold such tables, so a change needs a new version beside this one.
/// </summary>
/// <remarks>
/// A step is a plan for the smallest panel that holds the animation, as commands. A command's first byte has the chips
/// to move in its high half and the chips to write in its low half. With none to write, a page follows;
/// otherwise a column, a length and the data.
/// </remarks>
internal static class AnimationLayout
{
    public const byte Version = 1;

    // The header: the version, five 16-bit numbers, and a 64-bit hash that tells one animation from another.
    public const int XAt = 1;
    public const int YAt = 3;
    public const int WidthAt = 5;
    public const int HeightAt = 7;
    public const int FrameCountAt = 9;
    public const int HashAt = 11;
    public const int HeaderBytes = 19;

    /// <summary>For each step, its offset in the table and the milliseconds to show its frame, 32 bits each.</summary>
    public const int IndexEntryBytes = 8;
    public const int DelayInEntryAt = 4;

    /// <summary>Where the chips to move are in a command's first byte.</summary>
    public const int MoversShift = 4;
}
