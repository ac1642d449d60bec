namespace Ks0108Gen.Gpio;

/// <summary>The RAM of one KS0108, and the dots that it drives.</summary>
internal static class ChipSize
{
    public const int Columns = 64;
    public const int Pages = 8;
    public const int RowsPerPage = 8;
    public const int Rows = Pages * RowsPerPage;
    public const int Bytes = Pages * Columns;
}
