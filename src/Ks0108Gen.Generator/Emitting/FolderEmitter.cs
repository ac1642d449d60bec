using Ks0108Gen.Generator.Reading;
using Microsoft.CodeAnalysis.CSharp;
using static System.FormattableString;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>Writes the class of [LcdBitmaps]. Only the look-up refers to every property, so without it the unused ones are trimmed away.</summary>
internal static class FolderEmitter
{
    // No file gets a name that begins with two '_'.
    private const string Tables = "__Tables";

    private static readonly AssetType PropertyType = new(AssetKind.Bitmap, IsHandle: true);
    private static readonly string Handle = $"global::Ks0108Gen.{PropertyType.Name}";

    public static string HeaderOf(string property, bool hidesInherited) =>
        $"public static {(hidesInherited ? "new " : "")}{Handle} {property}";

    /// <summary>The tables are in a class of their own, because the compiler works on several classes at once.</summary>
    public static string EmitProperty(string header, string property, string path, AssetCode code)
    {
        var writer = new CodeWriter();
        writer.Lines(AssetDocs.Lines(ownDocs: "", [path], code));
        string method = $"Of{property}()";
        string handle = AssetEmitter.HandleOver(PropertyType, $"{Tables}.{method}");
        writer.Line($"{header} => {handle};");
        writer.Line();
        string literal = $"public static global::Ks0108Gen.{PropertyType.RefStructName} {method}";
        writer.Block($"private static partial class {Tables}", () =>
            AssetEmitter.WriteConstruction(writer, literal, PropertyType, code)
        );
        return writer.ToString();
    }

    public static string Emit(
        Member type,
        IEnumerable<string> properties,
        IEnumerable<(string Key, string Property)> names
    )
    {
        return CodeWriter.Write(type, WriteMembers, nullable: false);

        void WriteMembers(CodeWriter writer)
        {
            foreach (string property in properties)
            {
                writer.Lines(property.Split('\n'));
            }

            WriteLookUp(writer, names);
        }
    }

    private static void WriteLookUp(CodeWriter writer, IEnumerable<(string Key, string Property)> names)
    {
        writer.Line(
            "/// <summary>Finds a bitmap by its file's name without the extension. A program that calls this keeps all the bitmaps.</summary>"
        );
        string header =
            $"public static bool {FolderRequest.LookUpName}(global::System.ReadOnlySpan<char> name, out {Handle} bitmap)";
        writer.Block(header, () =>
        {
            WriteSwitch(writer, names);
            writer.Line("bitmap = default;");
            writer.Line("return false;");
        });
    }

    /// <summary>The time to compile one switch grows faster than its cases, so there is a switch for each length.</summary>
    private static void WriteSwitch(CodeWriter writer, IEnumerable<(string Key, string Property)> names)
    {
        var byLength = names.GroupBy(name => name.Key.Length).OrderBy(group => group.Key).ToList();
        if (byLength.Count == 0)
        {
            // The compiler warns of an empty switch.
            return;
        }

        writer.Block("switch (name.Length)", () =>
        {
            foreach (var sameLength in byLength)
            {
                writer.Line(Invariant($"case {sameLength.Key}:"));
                writer.Indented(() => WriteCases(writer, sameLength));
            }
        });
        writer.Line();
    }

    private static void WriteCases(CodeWriter writer, IEnumerable<(string Key, string Property)> names)
    {
        IEnumerable<string> cases = names.Select(name =>
            $"case {SymbolDisplay.FormatLiteral(name.Key, quote: true)}: bitmap = {name.Property}; return true;"
        );
        writer.Block("switch (name)", () => writer.Lines(cases));
        writer.Line("break;");
    }
}
