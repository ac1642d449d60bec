namespace Ks0108Gen;

/// <summary>Guards the runtime against a table in a layout that it does not know.</summary>
internal static class TableVersion
{
    public static ReadOnlySpan<byte> Require(ReadOnlySpan<byte> table, byte version) =>
        table.Length > 0 && table[0] == version
            ? table
            : throw new ArgumentException(
                "The table was not made by this release of Ks0108Gen or an earlier one. Update the package, or rebuild the assembly that holds the asset.",
                nameof(table)
            );
}
