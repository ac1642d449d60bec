using static System.FormattableString;

namespace Ks0108Gen.Assets.Tables;

/// <summary>An asset's size, bytes and bus cycles in words, for generated documentation and for the tool.</summary>
public static class TableSummary
{
    public static string Of(BitmapTable table, bool isSheet) =>
        (isSheet ? $"{Count(table.Image.Frames.Count, "cell")} of " : "")
        + Invariant(
            $"{table.Width}×{table.Height} dots{(table.Masks.Length > 0 ? " with a mask" : "")}, {Count(table.Bytes, "byte")}."
        )
        + (
            table.Cycles is { } cycles
                ? $" {(isSheet ? "A cell takes up to" : "It takes")} {Count(cycles, "bus cycle")} at the top left of a blank panel."
                : ""
        );

    public static string Of(FontTable table) =>
        $"{Count(table.Font.Glyphs.Count, "glyph")}, {Count(table.Font.LineHeight, "row")} a line, {Count(table.Bytes.Length, "byte")}."
        + $" Replacing a character on a line that begins on a page takes up to {Count(table.Cycles, "bus cycle")}.";

    public static string Of(AnimationTable table) =>
        Invariant(
            $"{Count(table.Image.Frames.Count, "frame")} of {table.Image.Frames[0].Dots.Width}×{table.Image.Frames[0].Dots.Height} dots, {Count(table.Bytes.Length, "byte")}."
        )
        + Invariant(
            $" The first frame takes {Count(table.Cycles[0], "bus cycle")} on a blank panel, each next one up to {table.Cycles.Skip(1).Max()}, and a whole loop {table.Cycles.Skip(1).Sum()}."
        );

    private static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
