namespace Ks0108Gen;

/// <summary>Guards the runtime against a table in a layout that it does not know.</summary>
internal static class TableVersion
{
    private const byte Oldest = 1;

    /// <returns>The table, whose first byte is its version.</returns>
    public static ReadOnlySpan<byte> Require(ReadOnlySpan<byte> table, byte newest)
    {
        if (table.IsEmpty || table[0] < Oldest || table[0] > newest)
        {
            ThrowUnknown(nameof(table));
        }

        return table;
    }

    private static void ThrowUnknown(string name) =>
        throw new ArgumentException(
            "The table was not made by this release of Ks0108Gen or an earlier one. Update the package, or rebuild the assembly that holds the asset.",
            name
        );
}
