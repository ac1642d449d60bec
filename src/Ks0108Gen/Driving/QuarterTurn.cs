using System.Buffers.Binary;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Turns a portrait picture clockwise onto a panel, and back, in blocks of 8×8 dots. It is an object so that a program
/// which makes none is trimmed of its code.
/// </summary>
internal sealed class QuarterTurn(ChipGrid grid)
{
    public void ToPanel(ReadOnlySpan<byte> picture, Span<byte> frame)
    {
        for (int y = 0; y < grid.Height; y += PageByte.Rows)
        {
            for (int x = 0; x < grid.Width; x += Lanes.Count)
            {
                ulong block = Transpose(Lanes.Read(picture, PictureOffset(x, y)));
                BinaryPrimitives.WriteUInt64BigEndian(frame[FrameOffset(x, y)..], block);
            }
        }
    }

    public void ToPicture(ReadOnlySpan<byte> frame, Span<byte> picture)
    {
        for (int y = 0; y < grid.Height; y += PageByte.Rows)
        {
            for (int x = 0; x < grid.Width; x += Lanes.Count)
            {
                ulong block = BinaryPrimitives.ReadUInt64BigEndian(frame[FrameOffset(x, y)..]);
                BinaryPrimitives.WriteUInt64LittleEndian(picture[PictureOffset(x, y)..], Transpose(block));
            }
        }
    }

    /// <summary>Swaps a block's rows with its columns. Taking its bytes in reverse order then completes the turn.</summary>
    private static ulong Transpose(ulong block)
    {
        // Swap the off-diagonal corners of each square of 2×2 dots, then of 4×4, then of 8×8.
        block = SwapBits(block, 0x00AA_00AA_00AA_00AA, distance: 7);
        block = SwapBits(block, 0x0000_CCCC_0000_CCCC, distance: 14);
        return SwapBits(block, 0x0000_0000_F0F0_F0F0, distance: 28);
    }

    private static ulong SwapBits(ulong block, ulong lowerBits, int distance)
    {
        ulong difference = (block ^ (block >> distance)) & lowerBits;
        return block ^ difference ^ (difference << distance);
    }

    private int FrameOffset(int x, int y) => (PageByte.PageOf(y) * grid.Width) + x;

    /// <summary>Where the picture holds the block that the panel shows at (x, y). The picture is as wide as the panel is high.</summary>
    private int PictureOffset(int x, int y) => (PageByte.PageOf(grid.Width - 1 - x) * grid.Height) + y;
}
