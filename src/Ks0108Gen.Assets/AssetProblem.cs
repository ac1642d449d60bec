namespace Ks0108Gen.Assets;

/// <summary>What can be wrong with an asset. The generator gives each kind a diagnostic of its own.</summary>
public enum ProblemKind
{
    /// <summary>Error: the file is damaged, or of a format that is not read.</summary>
    UnusableFile,

    /// <summary>Error: the file, its contents or the table made from it pass a stated limit.</summary>
    OverLimit,

    /// <summary>Error: an option is out of range, or contradicts another option or the file.</summary>
    BadOption,

    /// <summary>Warning: the source has a shape, but the picture is all clear or all dark.</summary>
    FlatPicture,

    /// <summary>Hint: the picture is larger than any panel, and no size was given.</summary>
    LargerThanPanel,

    /// <summary>Warning: much of the source's shape is missing from the picture.</summary>
    LostPicture,

    /// <summary>Warning: an SVG has parts that are not drawn.</summary>
    NotDrawn,

    /// <summary>Warning: a C array plainly has another layout than the one that it was read in.</summary>
    DoubtfulLayout,

    /// <summary>Error: an outline font has no size of its own, and none was given.</summary>
    SizeNeeded,

    /// <summary>Warning: the size is no multiple of a pixel font's own.</summary>
    SizeOffGrid,

    /// <summary>Warning: the font lacks characters that were asked for.</summary>
    MissingCharacters,

    /// <summary>Error: the font would hold no character.</summary>
    NoCharacters,

    /// <summary>Warning: a bitmap font's character set is not known, so its codes were taken as Unicode.</summary>
    UnknownCharset,

    /// <summary>Warning: a variable font is drawn in its default style, which is not the regular one.</summary>
    IrregularDefault,

    /// <summary>Warning: a font has inked glyphs that text cannot reach.</summary>
    UnreachableGlyphs,
}

/// <summary>A problem, with a one-line message that names the file, the cause and the fix.</summary>
public sealed record AssetProblem(ProblemKind Kind, string Message);
