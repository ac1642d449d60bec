using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>
/// Goes over the visible part of a shape in pieces of up to 128×64 dots, in which each column is one word with the top
/// row in bit 0. A shape combines its parts there with bit operations, and the result is painted once.
/// </summary>
internal ref struct Tile
{
    public const int MaxColumns = 128;
    public const int Rows = 64;

    private readonly Surface _surface;
    private readonly Bounds _visible;
    private readonly Span<ulong> _room;

    /// <param name="surface">What to paint on.</param>
    /// <param name="extent">A rectangle that holds the shape.</param>
    /// <param name="room"><see cref="MaxColumns"/> words, which need not be clear.</param>
    public Tile(Surface surface, Bounds extent, Span<ulong> room)
    {
        _surface = surface;
        _visible = extent.Within(surface.Clip).OrNothing();
        _room = room;
        Left = (int)_visible.Left - MaxColumns;
        Top = PageByte.PageOf(_visible.Top) * PageByte.Rows;
    }

    public int Left { get; private set; }

    /// <summary>The row of bit 0, which is the top of a page.</summary>
    public int Top { get; private set; }

    /// <summary>The dots to paint; at first, none.</summary>
    public Span<ulong> Columns { get; private set; }

    public readonly Bounds Area => Bounds.Of(Left, Top, Columns.Length, Rows);

    /// <summary>The bits of a column from a row downwards. The row may be outside the tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong RowsFrom(long row)
    {
        // Without a branch, since shapes cross the tile's edges at places that are hard to predict.
        const int SignBit = 63;
        long atLeastZero = row & ~(row >> SignBit);
        long allIfInside = (row - Rows) >> SignBit;
        return (ulong)(allIfInside << (int)atLeastZero);
    }

    public bool MoveNext()
    {
        Left += MaxColumns;
        if (Left >= _visible.Right)
        {
            Left = (int)_visible.Left;
            Top += Rows;
        }

        if (Top >= _visible.Bottom)
        {
            return false;
        }

        // Painting reads whole groups of eight columns.
        int count = Math.Min((int)_visible.Right - Left, MaxColumns);
        _room[..Math.Min(count + Lanes.Count, MaxColumns)].Clear();
        Columns = _room[..count];
        return true;
    }

    public readonly void Paint(Brush brush)
    {
        brush = brush.At(Left);
        ulong visibleRows = RowsFrom(_visible.Top - Top) & ~RowsFrom(_visible.Bottom - Top);
        int stride = _surface.Width;
        Span<byte> bytes = _surface.Padded.AsSpan((PageByte.PageOf(Top) * stride) + Left);
        for (int x = 0; x < Columns.Length; x += Lanes.Count)
        {
            PaintEightColumns(_room.Slice(x, Lanes.Count), visibleRows, bytes[x..], stride, brush);
        }
    }

    /// <summary>Transposes eight columns of eight page bytes into eight pages of <see cref="Lanes"/>, and paints those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PaintEightColumns(
        ReadOnlySpan<ulong> columns,
        ulong rows,
        Span<byte> bytes,
        int stride,
        Brush brush
    )
    {
        const ulong LowHalf = 0x00000000_FFFFFFFF;
        const ulong LowPairs = 0x0000FFFF_0000FFFF;
        const ulong LowBytes = 0x00FF00FF_00FF00FF;

        ulong word0 = columns[0] & rows;
        ulong word1 = columns[1] & rows;
        ulong word2 = columns[2] & rows;
        ulong word3 = columns[3] & rows;
        ulong word4 = columns[4] & rows;
        ulong word5 = columns[5] & rows;
        ulong word6 = columns[6] & rows;
        ulong word7 = columns[7] & rows;

        Exchange(ref word0, ref word4, LowHalf, bits: 32);
        Exchange(ref word1, ref word5, LowHalf, bits: 32);
        Exchange(ref word2, ref word6, LowHalf, bits: 32);
        Exchange(ref word3, ref word7, LowHalf, bits: 32);
        Exchange(ref word0, ref word2, LowPairs, bits: 16);
        Exchange(ref word1, ref word3, LowPairs, bits: 16);
        Exchange(ref word4, ref word6, LowPairs, bits: 16);
        Exchange(ref word5, ref word7, LowPairs, bits: 16);
        Exchange(ref word0, ref word1, LowBytes, bits: 8);
        Exchange(ref word2, ref word3, LowBytes, bits: 8);
        Exchange(ref word4, ref word5, LowBytes, bits: 8);
        Exchange(ref word6, ref word7, LowBytes, bits: 8);

        PaintPage(bytes, 0, word0, brush);
        PaintPage(bytes, stride, word1, brush);
        PaintPage(bytes, 2 * stride, word2, brush);
        PaintPage(bytes, 3 * stride, word3, brush);
        PaintPage(bytes, 4 * stride, word4, brush);
        PaintPage(bytes, 5 * stride, word5, brush);
        PaintPage(bytes, 6 * stride, word6, brush);
        PaintPage(bytes, 7 * stride, word7, brush);
    }

    /// <summary>Swaps the high parts of one word with the low parts of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Exchange(ref ulong first, ref ulong second, ulong lowParts, int bits)
    {
        ulong difference = ((first >> bits) ^ second) & lowParts;
        first ^= difference << bits;
        second ^= difference;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PaintPage(Span<byte> bytes, int offset, ulong lanes, Brush brush)
    {
        // Pages below the surface's last have no dots, so they are never reached.
        if (lanes != 0)
        {
            brush.Paint(bytes, offset, lanes);
        }
    }
}
