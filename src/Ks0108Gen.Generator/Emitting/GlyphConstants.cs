using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Reading;
using static System.FormattableString;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>Writes a constant for each glyph that was chosen by name: "wifi" in the font Body becomes BodyGlyphs.Wifi.</summary>
internal static class GlyphConstants
{
    // The members that every class inherits. A constant may hide them.
    private static readonly string[] Inherited =
    [
        "Equals",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "ToString",
    ];

    public static void Write(CodeWriter writer, AssetRequest font, IReadOnlyList<(string Name, int CodePoint)> glyphs)
    {
        if (glyphs.Count == 0)
        {
            return;
        }

        writer.Line();
        writer.Line($"/// <summary>The icons of the font {font.Member.Name}, as text to draw with it.</summary>");
        writer.Block($"{font.Access} static class {ClassOf(font)}", () =>
        {
            foreach ((string name, int codePoint) in glyphs)
            {
                string constant = ConstantOf(font, name);
                string hides = Inherited.Contains(constant) ? "new " : "";
                writer.Line(Invariant($"/// <summary>'{AssetDocs.Escape(name)}', U+{codePoint:X4}.</summary>"));
                writer.Line(Invariant($"public {hides}const string {constant} = \"\\U{codePoint:X8}\";"));
            }
        });
    }

    private static string ClassOf(AssetRequest font) => font.Member.Name + "Glyphs";

    private static string ConstantOf(AssetRequest font, string name)
    {
        string constant = Identifier.Of(name);
        return constant == ClassOf(font) ? constant + "_" : constant;
    }
}
