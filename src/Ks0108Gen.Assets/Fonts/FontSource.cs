namespace Ks0108Gen.Assets.Fonts;

/// <summary>One [LcdFont] of a property.</summary>
/// <param name="File">The font.</param>
/// <param name="Options">The attribute's options.</param>
/// <param name="CharacterFiles">The files that <see cref="FontOptions.CharactersFrom"/> names.</param>
public sealed record FontSource(AssetFile File, FontOptions Options, IReadOnlyList<AssetFile> CharacterFiles);
