using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>An <see cref="Ink"/> as two masks, so that painting has no branch.</summary>
internal readonly struct Brush
{
    public Brush(Ink ink)
    {
        if ((uint)ink > (uint)Ink.Invert)
        {
            ThrowUnknown(nameof(ink));
        }

        Erase = ink == Ink.Invert ? 0 : ulong.MaxValue;
        Flip = ink == Ink.Clear ? 0 : ulong.MaxValue;
    }

    public ulong Erase { get; }

    public ulong Flip { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Paint(ref byte pageByte, int dots) =>
        pageByte = (byte)((pageByte & ~(dots & (int)Erase)) ^ (dots & (int)Flip));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Paint(Span<byte> bytes, int offset, ulong lanes) =>
        Lanes.Change(bytes, offset, lanes & Erase, lanes & Flip);

    private static void ThrowUnknown(string name) =>
        throw new ArgumentOutOfRangeException(name, "Give Ink.Dark, Ink.Clear or Ink.Invert.");
}
