using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Maps between the picture that the user draws and a frame: what the chips' RAM holds to show it at start line 0.
/// It applies the rotation and the mirrored chips.
/// </summary>
internal sealed class Orientation(ChipGrid grid, Chips mirrored, QuarterTurn? quarterTurn, bool halfTurn)
{
    /// <summary>A half turn on top of the rotation.</summary>
    public bool UpsideDown { get; set; }

    public bool IsPortrait => quarterTurn is not null;

    public bool IsHalfTurned => UpsideDown != halfTurn;

    /// <summary>Whether the frame simply is the picture.</summary>
    public bool IsIdentity
    {
        [MethodImpl(Inlining.ToSaveSpace)]
        get => !IsPortrait && !IsHalfTurned && mirrored == Chips.None;
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    public void ToFrame(ReadOnlySpan<byte> picture, Span<byte> frame)
    {
        if (quarterTurn is null)
        {
            picture.CopyTo(frame);
        }
        else
        {
            quarterTurn.ToPanel(picture, frame);
        }

        ApplyHalfTurn(frame);
        ApplyMirror(frame);
    }

    /// <summary>Works out the picture that a frame shows, and spoils the frame.</summary>
    public void ToPicture(Span<byte> frame, Span<byte> picture)
    {
        ApplyMirror(frame);
        ApplyHalfTurn(frame);
        if (quarterTurn is null)
        {
            frame.CopyTo(picture);
        }
        else
        {
            quarterTurn.ToPicture(frame, picture);
        }
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private void ApplyHalfTurn(Span<byte> frame)
    {
        if (!IsHalfTurned)
        {
            return;
        }

        frame.Reverse();
        foreach (ref ulong bytes in MemoryMarshal.Cast<byte, ulong>(frame))
        {
            bytes = Lanes.ReverseBits(bytes);
        }
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private void ApplyMirror(Span<byte> frame)
    {
        foreach (int chip in new ChipSet((int)mirrored))
        {
            for (int page = 0; page < ChipGrid.ChipPages; page++)
            {
                frame.Slice(grid.RowOffset(chip, page), ChipGrid.ChipSide).Reverse();
            }
        }
    }
}
