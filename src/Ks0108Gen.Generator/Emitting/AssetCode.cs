using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Tables;
using static System.FormattableString;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>What the emitter needs of a converted asset, whatever its kind.</summary>
/// <param name="Summary">Its size and cost in words.</param>
/// <param name="Preview">The picture for its documentation.</param>
/// <param name="Size">The constructor's arguments that come before the tables.</param>
/// <param name="Tables">The constructor's other arguments.</param>
/// <param name="Warnings">What the user should know.</param>
internal sealed record AssetCode(
    string Summary,
    DotPicture Preview,
    string Size,
    IReadOnlyList<byte[]> Tables,
    IReadOnlyList<AssetProblem> Warnings
)
{
    /// <summary>Attributes for the property.</summary>
    public IReadOnlyList<string> Attributes { get; private init; } = [];

    /// <summary>The glyphs of a font that were chosen by name.</summary>
    public IReadOnlyList<(string Name, int CodePoint)> GlyphNames { get; private init; } = [];

    public static AssetCode Of(BitmapTable table, bool isSheet) =>
        new(
            TableSummary.Of(table, isSheet),
            TablePreview.Of(table),
            Invariant($"{table.Width}, {table.Height},"),
            table.Masks.Length == 0 ? [table.Dots] : [table.Dots, table.Masks],
            table.Image.Warnings
        );

    public static AssetCode Of(FontTable table)
    {
        string ranges = string.Join(",", table.Ranges.Select(range => Invariant($"{range.First:X}-{range.Last:X}")));
        return new AssetCode(TableSummary.Of(table), TablePreview.Of(table), "", [table.Bytes], table.Font.Warnings)
        {
            Attributes = [$"[global::Ks0108Gen.LcdFontCoverageAttribute(\"{ranges}\")]"],
            GlyphNames = [.. table.Font.Names.Distinct()],
        };
    }

    public static AssetCode Of(AnimationTable table) =>
        new(TableSummary.Of(table), table.Image.Frames[0].Dots, "", [table.Bytes], table.Image.Warnings);
}
