namespace Ks0108Gen.Planning;

/// <summary>Where each chip's pages lie in a frame: a page-major picture of the whole panel.</summary>
internal readonly struct ChipGrid(int across, int down)
{
    public const int MaxChips = 4;

    public int Across { get; } = across;

    public int Count { get; } = across * down;

    public int AllChips => (1 << Count) - 1;

    public int Width => Across * 64;

    public int Height { get; } = down * 64;

    public int FrameBytes => Count * 512;

    /// <summary>The fewest chips that cover so many dots from the top left.</summary>
    public static ChipGrid Holding(int width, int height) => new((width + 63) / 64, (height + 63) / 64);

    /// <summary>The offset of the 64 bytes of one chip's page.</summary>
    public int RowOffset(int chip, int page) =>
        (page * Width) + (chip < Across ? chip * 64 : (chip / Across * 8 * Width) + (chip % Across * 64));
}
