using static System.FormattableString;

namespace Ks0108Gen.Assets.Tables;

/// <summary>An asset's size, bytes and bus cycles in words, for generated documentation and for the tool.</summary>
public static class TableSummary
{
    public static string Of(BitmapTable table, bool isSheet)
    {
        string cells = isSheet ? $"{Count(table.Image.Frames.Count, "cell")} of " : "";
        string mask = table.Masks.Length > 0 ? " with a mask" : "";
        string size = Invariant($"{cells}{table.Width}×{table.Height} dots{mask}, {Count(table.Bytes, "byte")}.");
        if (table.Cycles is not { } cycles)
        {
            return size;
        }

        string takes = isSheet ? "A cell takes up to" : "It takes";
        return $"{size} {takes} {Count(cycles, "bus cycle")} at the top left of a blank panel.";
    }

    public static string Of(FontTable table) =>
        $"{Count(table.Font.Glyphs.Count, "glyph")}, {Count(table.Font.LineHeight, "row")} a line, {Count(table.Bytes.Length, "byte")}."
        + $" Replacing a character on a line that begins on a page takes up to {Count(table.Cycles, "bus cycle")}.";

    public static string Of(AnimationTable table)
    {
        DotPicture first = table.Image.Frames[0].Dots;
        string frames = Count(table.Image.Frames.Count, "frame");
        string size = Invariant($"{frames} of {first.Width}×{first.Height} dots, {Count(table.Bytes.Length, "byte")}.");
        string firstStep = Count(table.Cycles[0], "bus cycle");
        int[] loop = [.. table.Cycles.Skip(1)];
        return Invariant(
            $"{size} The first frame takes {firstStep} on a blank panel, each next one up to {loop.Max()}, and a whole loop {loop.Sum()}."
        );
    }

    private static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
