using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Shaping;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Generator.Diagnostics;

namespace Ks0108Gen.Generator.Reading;

/// <summary>A property with an asset attribute.</summary>
/// <param name="Member">The property.</param>
/// <param name="Misuse">What is wrong with the declaration, if anything.</param>
/// <param name="Type">What the property gives.</param>
/// <param name="Sources">One for each attribute. None if the compiler cannot make one out, and reports that itself.</param>
/// <param name="SourcePath">The C# file, beside which the paths are looked up first.</param>
/// <param name="OwnDocs">The XML documentation that the user gave the property.</param>
/// <param name="Access">The property's accessibility, as its keywords.</param>
internal sealed record AssetRequest(
    Member Member,
    Problem? Misuse,
    AssetType Type,
    ValueList<AssetSource> Sources,
    string SourcePath,
    string OwnDocs,
    string Access
);

/// <summary>One attribute: its path as written, and its options.</summary>
internal abstract record AssetSource(string Path);

internal sealed record ImageAsset(string Path, ImageOptions Options) : AssetSource(Path);

internal sealed record FontAsset(string Path, FontOptions Options) : AssetSource(Path);

internal sealed record AnimationAsset(string Path, AnimationOptions Options) : AssetSource(Path);

internal sealed record TextAsset(string Path, string Text, ShapedTextOptions Options) : AssetSource(Path);
