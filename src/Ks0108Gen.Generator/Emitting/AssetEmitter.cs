using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Generator.Reading;
using static System.FormattableString;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>Writes an asset's property. It has no field and no static constructor, so an unused one is trimmed away.</summary>
internal static class AssetEmitter
{
    public static string Emit(AssetRequest request, BitmapTable table, bool isSheet) =>
        Emit(
            request,
            AssetDocs.Lines(request, TableSummary.Of(table, isSheet), TablePreview.Of(table)),
            Invariant($"{(isSheet ? "LcdSheet" : "LcdBitmap")}({table.Width}, {table.Height},"),
            table.Masks.Length == 0 ? [table.Dots] : [table.Dots, table.Masks]
        );

    public static string Emit(AssetRequest request, FontTable table)
    {
        string ranges = string.Join(",", table.Ranges.Select(range => Invariant($"{range.First:X}-{range.Last:X}")));
        return Emit(
            request,
            AssetDocs
                .Lines(request, TableSummary.Of(table), TablePreview.Of(table))
                .Append($"[global::Ks0108Gen.LcdFontCoverageAttribute(\"{ranges}\")]"),
            "LcdFont(",
            [table.Bytes]
        );
    }

    public static string Emit(AssetRequest request, AnimationTable table) =>
        Emit(
            request,
            AssetDocs.Lines(request, TableSummary.Of(table), table.Image.Frames[0].Dots),
            "LcdAnimation(",
            [table.Bytes]
        );

    // An asset has no reference types, and the compiler's nullable analysis makes a large table four times as slow to build.
    private static string Emit(
        AssetRequest request,
        IEnumerable<string> preamble,
        string construction,
        byte[][] tables
    ) => CodeWriter.Write(request.Member, nullable: false, body: writer =>
        {
            writer.Lines(preamble);
            writer.Line($"{request.Member.Header} => new global::Ks0108Gen.{construction}");
            writer.Indented(() =>
            {
                for (int i = 0; i < tables.Length; i++)
                {
                    writer.Bytes(tables[i], i + 1 < tables.Length ? "," : ");");
                }
            });
        });
}
