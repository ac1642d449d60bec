using System.ComponentModel;
using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;
using Ks0108Gen.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Ks0108Gen;

/// <summary>A first frame and the planned steps to the others, from <see cref="LcdAnimationAttribute"/>. <see cref="Display.Show"/> plays it.</summary>
public readonly ref struct LcdAnimation
{
    private readonly ReadOnlySpan<byte> _table;

    /// <summary>For generated code: wraps a table.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public LcdAnimation(ReadOnlySpan<byte> table) => _table = TableVersion.Require(table, AnimationLayout.Version);

    /// <summary>The panel's column at which the left edge sits.</summary>
    public int X => Header(AnimationLayout.XAt);

    /// <summary>The panel's row at which the top edge sits.</summary>
    public int Y => Header(AnimationLayout.YAt);

    /// <summary>The width in dots.</summary>
    public int Width => Header(AnimationLayout.WidthAt);

    /// <summary>The height in dots.</summary>
    public int Height => Header(AnimationLayout.HeightAt);

    /// <summary>The number of frames.</summary>
    public int FrameCount => Header(AnimationLayout.FrameCountAt);

    internal ReadOnlySpan<byte> Table => _table;

    internal ulong Hash => ReadUInt64LittleEndian(_table.Slice(AnimationLayout.HashAt, sizeof(ulong)));

    /// <summary>How long a frame should stay on the panel.</summary>
    public TimeSpan Delay(int frame)
    {
        RequireFrame(frame);

        // The delay follows the step's offset.
        int milliseconds = ReadInt32LittleEndian(IndexEntry(frame)[sizeof(int)..]);
        return new TimeSpan(milliseconds * TimeSpan.TicksPerMillisecond);
    }

    internal void RequireFrame(int frame)
    {
        if (frame < 0 || frame >= FrameCount)
        {
            throw new ArgumentOutOfRangeException(
                nameof(frame),
                "The animation has no such frame. Give a number from 0 to FrameCount - 1."
            );
        }
    }

    /// <summary>The commands of a step; see <see cref="AnimationLayout"/>.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    internal ReadOnlySpan<byte> Step(int step)
    {
        int start = ReadInt32LittleEndian(IndexEntry(step));
        int end = step < FrameCount ? ReadInt32LittleEndian(IndexEntry(step + 1)) : _table.Length;
        return _table[start..end];
    }

    private ReadOnlySpan<byte> IndexEntry(int step) =>
        _table[(AnimationLayout.HeaderBytes + (step * AnimationLayout.IndexEntryBytes))..];

    private int Header(int offset) => _table.IsEmpty ? 0 : ReadUInt16LittleEndian(_table.Slice(offset, sizeof(ushort)));
}
