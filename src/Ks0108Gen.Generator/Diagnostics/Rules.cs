using Ks0108Gen.Assets;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Generator.Diagnostics;

/// <summary>Every diagnostic. Each has an entry in docs/diagnostics.md.</summary>
internal static class Rules
{
    private const string Category = "Ks0108Gen";

    public static readonly DiagnosticDescriptor FileNotFound = new(
        "KS0001",
        "The file was not found",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0001")
    );

    public static readonly DiagnosticDescriptor NotStaticPartial = new(
        "KS0002",
        "The member is not a static partial property",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0002")
    );

    public static readonly DiagnosticDescriptor WrongType = new(
        "KS0003",
        "The property has the wrong type",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0003")
    );

    public static readonly DiagnosticDescriptor OldLanguage = new(
        "KS0004",
        "The language version is too old",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0004")
    );

    public static readonly DiagnosticDescriptor BadPattern = new(
        "KS0005",
        "The bit pattern is not valid",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0005")
    );

    public static readonly DiagnosticDescriptor BadSignature = new(
        "KS0006",
        "The method cannot be an encoder",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0006")
    );

    public static readonly DiagnosticDescriptor UnwatchedFile = new(
        "KS0007",
        "The build cannot watch the file",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0007")
    );

    public static readonly DiagnosticDescriptor NameClash = new(
        "KS0008",
        "Two assets would get the same name",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0008")
    );

    public static readonly DiagnosticDescriptor BadSetUp = new(
        "KS0009",
        "The project is not set up for Ks0108Gen",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0009")
    );

    public static readonly DiagnosticDescriptor UnusableFile = new(
        "KS0010",
        "The file is damaged or of an unsupported format",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0010")
    );

    public static readonly DiagnosticDescriptor OverLimit = new(
        "KS0011",
        "The asset is over a limit",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0011")
    );

    public static readonly DiagnosticDescriptor BadOption = new(
        "KS0012",
        "An option is out of range or contradicts another",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0012")
    );

    public static readonly DiagnosticDescriptor FlatPicture = new(
        "KS0013",
        "The picture comes out all clear or all dark",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0013")
    );

    public static readonly DiagnosticDescriptor LargerThanPanel = new(
        "KS0014",
        "The picture is larger than any panel",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0014")
    );

    public static readonly DiagnosticDescriptor LostPicture = new(
        "KS0015",
        "Much of the picture is lost",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0015")
    );

    public static readonly DiagnosticDescriptor NotDrawn = new(
        "KS0016",
        "A part of the SVG is not drawn",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0016")
    );

    public static readonly DiagnosticDescriptor DoubtfulLayout = new(
        "KS0017",
        "The C array seems to have another layout",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0017")
    );

    public static readonly DiagnosticDescriptor SizeNeeded = new(
        "KS0020",
        "The font needs a size",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0020")
    );

    public static readonly DiagnosticDescriptor SizeOffGrid = new(
        "KS0021",
        "The size does not suit the pixel font",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0021")
    );

    public static readonly DiagnosticDescriptor MissingCharacters = new(
        "KS0022",
        "The font lacks characters that were asked for",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0022")
    );

    public static readonly DiagnosticDescriptor NoCharacters = new(
        "KS0023",
        "The font would hold no character",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0023")
    );

    public static readonly DiagnosticDescriptor TextLacksGlyph = new(
        "KS0024",
        "The text has a character that the font lacks",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0024")
    );

    public static readonly DiagnosticDescriptor TextNeedsShaping = new(
        "KS0025",
        "The text needs shaping",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0025")
    );

    public static readonly DiagnosticDescriptor UnknownCharset = new(
        "KS0026",
        "The font's character set is not known",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0026")
    );

    public static readonly DiagnosticDescriptor IrregularDefault = new(
        "KS0027",
        "The variable font's default style is not regular",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0027")
    );

    public static readonly DiagnosticDescriptor UnreachableGlyphs = new(
        "KS0028",
        "The font has glyphs that text cannot reach",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        Help.Description,
        Help.LinkTo("KS0028")
    );

    public static DiagnosticDescriptor For(ProblemKind kind) =>
        kind switch
        {
            ProblemKind.OverLimit => OverLimit,
            ProblemKind.BadOption => BadOption,
            ProblemKind.FlatPicture => FlatPicture,
            ProblemKind.LargerThanPanel => LargerThanPanel,
            ProblemKind.SizeNeeded => SizeNeeded,
            ProblemKind.SizeOffGrid => SizeOffGrid,
            ProblemKind.MissingCharacters => MissingCharacters,
            ProblemKind.NoCharacters => NoCharacters,
            ProblemKind.LostPicture => LostPicture,
            ProblemKind.NotDrawn => NotDrawn,
            ProblemKind.DoubtfulLayout => DoubtfulLayout,
            ProblemKind.UnknownCharset => UnknownCharset,
            ProblemKind.IrregularDefault => IrregularDefault,
            ProblemKind.UnreachableGlyphs => UnreachableGlyphs,
            _ => UnusableFile,
        };

    public static Problem With(this DiagnosticDescriptor rule, string message) => new(rule, message);
}
