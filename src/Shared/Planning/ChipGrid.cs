namespace Ks0108Gen.Planning;

/// <summary>Where each chip's pages lie in a frame: a page-major picture of the whole panel.</summary>
internal readonly struct ChipGrid(int across, int down)
{
    public const int MaxChips = 4;

    /// <summary>The number of columns that a chip drives, and of rows.</summary>
    public const int ChipSide = 64;

    public const int ChipPages = 8;
    public const int ChipBytes = ChipSide * ChipPages;

    public int Across { get; } = across;

    public int Down { get; } = down;

    public int Count => Across * Down;

    public int AllChips => (1 << Count) - 1;

    public int Width => Across * ChipSide;

    public int Height => Down * ChipSide;

    public int FrameBytes => Count * ChipBytes;

    /// <summary>The fewest chips that cover so many dots from the top left.</summary>
    public static ChipGrid Holding(int width, int height) => new(ChipsFor(width), ChipsFor(height));

    /// <summary>The offset of the 64 bytes of one chip's page.</summary>
    public int RowOffset(int chip, int page)
    {
        // The pages of the chips above come first.
        for (; chip >= Across; chip -= Across)
        {
            page += ChipPages;
        }

        return ((page * Across) + chip) * ChipSide;
    }

    private static int ChipsFor(int dots) => (dots + ChipSide - 1) / ChipSide;
}
