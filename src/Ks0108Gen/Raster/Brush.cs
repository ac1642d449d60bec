using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>An <see cref="Ink"/> as two masks of <see cref="Lanes"/>, so that painting has no branch.</summary>
internal readonly struct Brush
{
    public Brush(Ink ink)
        : this(ink, FillPattern.Solid) { }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Brush(Ink ink, FillPattern pattern)
    {
        if (ink is < Ink.Dark or > Ink.Invert)
        {
            ThrowUnknown(nameof(ink));
        }

        Erase = ink == Ink.Invert ? 0 : pattern.Columns;
        Flip = ink == Ink.Clear ? 0 : pattern.Columns;
    }

    private Brush(ulong erase, ulong flip)
    {
        Erase = erase;
        Flip = flip;
    }

    /// <summary>The dots to clear first.</summary>
    public ulong Erase { get; }

    /// <summary>The dots to swap afterwards.</summary>
    public ulong Flip { get; }

    /// <summary>Whether the result is the same in every dot, whatever was there before.</summary>
    public bool IsOpaque => Erase == ulong.MaxValue;

    /// <summary>What a bitmap's dark dots are painted with.</summary>
    public static Brush ForDarkDots(DrawMode mode) =>
        mode switch
        {
            DrawMode.Clear => new Brush(Ink.Clear),
            DrawMode.Xor => new Brush(Ink.Invert),
            _ => new Brush(Ink.Dark),
        };

    /// <summary>The brush with its pattern lined up, for painting that begins in a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Brush At(int x) => new(Lanes.Rotate(Erase, x), Lanes.Rotate(Flip, x));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Paint(ref byte pageByte, int dots) =>
        pageByte = (byte)((pageByte & ~(dots & (int)Erase)) ^ (dots & (int)Flip));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Paint(Span<byte> bytes, int offset, ulong lanes) =>
        Lanes.Change(bytes, offset, lanes & Erase, lanes & Flip);

    private static void ThrowUnknown(string name) =>
        throw new ArgumentOutOfRangeException(name, "Give Ink.Dark, Ink.Clear or Ink.Invert.");
}
