using Ks0108Gen.Generator.Reading;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>Writes an asset's property. It has no field and no static constructor, so an unused one is trimmed away.</summary>
internal static class AssetEmitter
{
    // An asset has no reference types, and the compiler's nullable analysis makes a large table four times as slow to build.
    public static string Emit(AssetRequest request, AssetCode code) =>
        CodeWriter.Write(request.Member, writer => Write(writer, request, code), nullable: false);

    /// <summary>The handle compares two readings of the tables, to be sure that they are constant data.</summary>
    public static string HandleOver(AssetType type, string literal) =>
        $"global::Ks0108Gen.{type.Name}.DangerousOfLiteral({literal}, {literal})";

    public static void WriteConstruction(CodeWriter writer, string header, AssetType type, AssetCode code)
    {
        writer.Line($"{header} => new global::Ks0108Gen.{type.RefStructName}({code.Size}");
        writer.Indented(() =>
        {
            for (int i = 0; i < code.Tables.Count; i++)
            {
                bool isLast = i == code.Tables.Count - 1;
                writer.Bytes(code.Tables[i], isLast ? ");" : ",");
            }
        });
    }

    private static void Write(CodeWriter writer, AssetRequest request, AssetCode code)
    {
        string header = request.Member.Header!;
        writer.Lines(AssetDocs.Lines(request.OwnDocs, request.Sources.Select(source => source.Path), code));
        writer.Lines(code.Attributes);
        if (request.Type.IsHandle)
        {
            writer.Block(header, () => writer.Block("get", () => WriteHandle(writer, request.Type, code)));
        }
        else
        {
            WriteConstruction(writer, header, request.Type, code);
        }

        GlyphConstants.Write(writer, request, code.GlyphNames);
    }

    private static void WriteHandle(CodeWriter writer, AssetType type, AssetCode code)
    {
        writer.Line($"return {HandleOver(type, "Literal()")};");
        writer.Line();
        WriteConstruction(writer, $"static global::Ks0108Gen.{type.RefStructName} Literal()", type, code);
    }
}
