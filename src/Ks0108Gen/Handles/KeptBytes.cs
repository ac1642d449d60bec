namespace Ks0108Gen;

/// <summary>A table that can be stored in a field: the address of an assembly's constant data, or else a copy.</summary>
internal readonly unsafe record struct KeptBytes
{
    private readonly byte[]? _copy;

    // The address of the constant data, or the offset into the copy.
    private readonly nint _start;
    private readonly int _length;

    private KeptBytes(byte[]? copy, nint start, int length)
    {
        _copy = copy;
        _start = start;
        _length = length;
    }

    public bool IsEmpty => _length == 0;

    public ReadOnlySpan<byte> Span =>
        _copy is null ? new ReadOnlySpan<byte>((byte*)_start, _length) : _copy.AsSpan((int)_start, _length);

    public static KeptBytes CopyOf(ReadOnlySpan<byte> table) =>
        table.IsEmpty ? default : new KeptBytes(table.ToArray(), 0, table.Length);

    /// <summary>
    /// Takes two readings of one array literal. Constant data has the same address in both, and never moves. After a hot
    /// reload the compiler may make a new array for each reading instead. That array can move, so it is copied.
    /// </summary>
    public static KeptBytes OfLiteral(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        if (first != second)
        {
            return CopyOf(first);
        }

        fixed (byte* address = first)
        {
            return new KeptBytes(null, (nint)address, first.Length);
        }
    }

    public KeptBytes Slice(int start, int length) => new(_copy, _start + start, length);
}
