using System.Runtime.InteropServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Maps between the picture that the user sees and the chips' RAM: the half turn, the start line and mirrored chips.</summary>
internal sealed class RamMapping(ChipGrid grid, Chips mirrored)
{
    private readonly byte[] _turned = new byte[grid.FrameBytes];

    public bool UpsideDown { get; set; }

    public int StartLine { get; set; }

    /// <summary>Whether RAM simply holds the picture.</summary>
    public bool IsIdentity => !UpsideDown && StartLine == 0 && mirrored == Chips.None;

    /// <summary>Room for a frame as RAM holds it.</summary>
    public byte[] Ram { get; } = new byte[grid.FrameBytes];

    /// <summary>The frame that RAM must hold to show a picture.</summary>
    public ReadOnlySpan<byte> ToRam(ReadOnlySpan<byte> picture)
    {
        if (IsIdentity)
        {
            return picture;
        }

        if (UpsideDown)
        {
            picture.CopyTo(_turned);
            HalfTurn(_turned);
            picture = _turned;
        }

        RollDown(picture, Ram, StartLine);
        Mirror(Ram);
        return Ram;
    }

    /// <summary>Works out the picture that the frame in <see cref="Ram"/> shows at a start line, and spoils that frame.</summary>
    public void FromRam(Span<byte> picture, int startLine)
    {
        Mirror(Ram);
        RollDown(Ram, picture, -startLine & 63);
        if (UpsideDown)
        {
            HalfTurn(picture);
        }
    }

    private static void HalfTurn(Span<byte> frame)
    {
        frame.Reverse();
        foreach (ref ulong bytes in MemoryMarshal.Cast<byte, ulong>(frame))
        {
            bytes = Lanes.ReverseBits(bytes);
        }
    }

    /// <summary>Moves each chip's 64 rows down, round the wrap.</summary>
    private void RollDown(ReadOnlySpan<byte> from, Span<byte> to, int rows)
    {
        var shift = new LaneShift(rows & 7);
        for (int page = 0; page < to.Length / grid.Width; page++)
        {
            int own = (page & ~7) + ((page - (rows >> 3)) & 7);
            int above = (page & ~7) + ((own - 1) & 7);
            ReadOnlySpan<ulong> owns = MemoryMarshal.Cast<byte, ulong>(from.Slice(own * grid.Width, grid.Width));
            ReadOnlySpan<ulong> aboves = MemoryMarshal.Cast<byte, ulong>(from.Slice(above * grid.Width, grid.Width));
            Span<ulong> row = MemoryMarshal.Cast<byte, ulong>(to.Slice(page * grid.Width, grid.Width));
            for (int i = 0; i < row.Length; i++)
            {
                row[i] = shift.Join(aboves[i], owns[i]);
            }
        }
    }

    private void Mirror(Span<byte> frame)
    {
        foreach (int chip in new ChipSet((int)mirrored))
        {
            for (int page = 0; page < 8; page++)
            {
                frame.Slice(grid.RowOffset(chip, page), 64).Reverse();
            }
        }
    }
}
