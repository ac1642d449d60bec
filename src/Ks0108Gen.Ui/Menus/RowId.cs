namespace Ks0108Gen.Ui;

/// <summary>What tells a row from others between passes: its kind and a hash of its label.</summary>
internal readonly struct RowId(RowKind kind, ReadOnlySpan<char> label)
{
    private readonly ulong _labelHash = Hash(label);

    public RowKind Kind => kind;

    /// <summary>The 64-bit FNV-1a hash.</summary>
    public static ulong Hash(ReadOnlySpan<char> text)
    {
        const ulong OffsetBasis = 14695981039346656037;
        const ulong Prime = 1099511628211;
        ulong hash = OffsetBasis;
        foreach (char character in text)
        {
            hash = unchecked((hash ^ character) * Prime);
        }

        return hash;
    }

    public bool Matches(RowId other) => Kind == other.Kind && _labelHash == other._labelHash;
}
