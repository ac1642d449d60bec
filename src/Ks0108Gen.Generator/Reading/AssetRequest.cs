using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Generator.Diagnostics;

namespace Ks0108Gen.Generator.Reading;

/// <summary>An [LcdBitmap], [LcdFont] or [LcdAnimation].</summary>
/// <param name="Member">The property.</param>
/// <param name="Misuse">What is wrong with the declaration, if anything.</param>
/// <param name="Path">The path as written; null if the compiler cannot make it out, and reports that itself.</param>
/// <param name="PathIsPlain">Whether it is a literal in an attribute under its own name, which the build task always sees.</param>
/// <param name="SourcePath">The source file, beside which the path is looked up first.</param>
/// <param name="Options">The attribute's options.</param>
/// <param name="OwnDocs">The XML documentation that the user gave the property.</param>
internal sealed record AssetRequest(
    Member Member,
    Problem? Misuse,
    string? Path,
    bool PathIsPlain,
    string SourcePath,
    AssetOptions Options,
    string OwnDocs
);

internal abstract record AssetOptions;

internal sealed record BitmapAsset(ImageOptions Image) : AssetOptions;

internal sealed record FontAsset(FontOptions Font) : AssetOptions;

internal sealed record AnimationAsset(AnimationOptions Animation) : AssetOptions;
