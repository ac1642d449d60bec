using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>A page byte holds eight rows of one column, with the top row in bit 0.</summary>
internal static class PageByte
{
    public const int Rows = 8;
    public const int AllRows = 0xFF;

    private const int RowBits = 3;

    /// <summary>The page that holds a row. Rows above the top are on negative pages.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PageOf(long y) => (int)(y >> RowBits);

    /// <summary>How far a row is below the top of its page.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RowOf(long y) => (int)y & (Rows - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BitOf(long y) => 1 << RowOf(y);
}
