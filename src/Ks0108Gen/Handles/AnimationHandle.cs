using System.ComponentModel;

namespace Ks0108Gen;

/// <summary>An animation that can be kept, as a <see cref="BitmapHandle"/> can. It is accepted wherever an <see cref="LcdAnimation"/> is.</summary>
public readonly record struct AnimationHandle
{
    private readonly KeptBytes _table;

    private AnimationHandle(KeptBytes table) => _table = table;

    /// <inheritdoc cref="LcdAnimation.X"/>
    public int X => Animation.X;

    /// <inheritdoc cref="LcdAnimation.Y"/>
    public int Y => Animation.Y;

    /// <inheritdoc cref="LcdAnimation.Width"/>
    public int Width => Animation.Width;

    /// <inheritdoc cref="LcdAnimation.Height"/>
    public int Height => Animation.Height;

    /// <inheritdoc cref="LcdAnimation.FrameCount"/>
    public int FrameCount => Animation.FrameCount;

    private LcdAnimation Animation => _table.IsEmpty ? default : new LcdAnimation(_table.Span);

    /// <summary>The animation over the same bytes. The default handle gives one with no frames.</summary>
    public static implicit operator LcdAnimation(AnimationHandle handle) => handle.Animation;

    /// <summary>For generated code only: takes two readings of one property whose tables are array literals.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static AnimationHandle DangerousOfLiteral(LcdAnimation first, LcdAnimation second) =>
        new(KeptBytes.OfLiteral(first.Table, second.Table));

    /// <inheritdoc cref="LcdAnimation.Delay"/>
    public TimeSpan Delay(int frame) => Animation.Delay(frame);
}
