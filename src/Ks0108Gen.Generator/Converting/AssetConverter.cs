using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Converting;
using Ks0108Gen.Assets.Fonts.Shaping;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Generator.Diagnostics;
using Ks0108Gen.Generator.Emitting;
using Ks0108Gen.Generator.Reading;

namespace Ks0108Gen.Generator.Converting;

/// <summary>The costly step: reads an asset's files and turns them into code.</summary>
internal static class AssetConverter
{
    public static Output Convert(LocatedAsset asset, CancellationToken cancellation)
    {
        Member member = asset.Request.Member;
        if (asset.Sources.Count == 0)
        {
            return Output.Failed(member, asset.Problems);
        }

        try
        {
            FoundFile[] files = [.. asset.Sources.SelectMany(source => source.Files.Concat(source.CharacterFiles))];
            return ConversionCache.Get(asset, files, () => Build(asset, cancellation));
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            return Output.Failed(member, [ConversionFailure.Explain(e, asset.Sources[0].Source.Path)]);
        }
    }

    private static Output Build(LocatedAsset asset, CancellationToken cancellation)
    {
        AssetRequest request = asset.Request;
        if (CheckSheet(asset) is { } notSheet)
        {
            return Output.Failed(request.Member, [notSheet]);
        }

        AssetCode code = CodeOf(asset, cancellation);
        IEnumerable<Problem> problems = code.Warnings.Select(Problem.Of).Concat(asset.Problems);
        return new Output(request.Member.FileName, AssetEmitter.Emit(request, code), new(problems));
    }

    /// <summary>Only the file tells whether a sheet needs a cell size: an animated one has a cell for each frame.</summary>
    private static Problem? CheckSheet(LocatedAsset asset)
    {
        AssetRequest request = asset.Request;
        LocatedSource first = asset.Sources[0];
        bool wantsFrames =
            request.Type.Kind == AssetKind.Sheet && first.Source is ImageAsset { Options.IsSheet: false };
        if (!wantsFrames || AssetPath.IsSeries(first.Source.Path))
        {
            return null;
        }

        AssetFile file = Read(first);
        if (!ImageConverter.IsImage(file) || ImageConverter.IsAnimated(file))
        {
            return null;
        }

        string bitmap = (request.Type with { Kind = AssetKind.Bitmap }).Name;
        return Rules.WrongType.With(
            $"'{request.Member.Name}' is a sheet, but '{file.Name}' is one still picture. Set CellWidth and CellHeight, or change the type to {bitmap}."
        );
    }

    private static AssetCode CodeOf(LocatedAsset asset, CancellationToken cancellation)
    {
        LocatedSource first = asset.Sources[0];
        string[] files = [.. first.Files.Select(file => file.Path)];
        switch (first.Source)
        {
            case FontAsset:
                FontSource[] fonts = [.. asset.Sources.Select(ReadFont)];
                return AssetCode.Of(FontTable.Of(FontConverter.Convert(fonts, cancellation)));
            case AnimationAsset animation:
                return AssetCode.Of(AnimationTable.Build(animation.Path, files, animation.Options, cancellation));
            case TextAsset text:
                AssetFile font = Read(first);
                ConvertedImage shaped = ShapedText.Convert(font, text.Text, text.Options, cancellation);
                return AssetCode.Of(BitmapTable.Of(font, shaped), isSheet: false);
            case ImageAsset sheet when asset.Request.Type.Kind == AssetKind.Sheet:
                return AssetCode.Of(
                    BitmapTable.BuildSheet(sheet.Path, files, sheet.Options, cancellation),
                    isSheet: true
                );
            default:
                ImageOptions options = ((ImageAsset)first.Source).Options;
                return AssetCode.Of(BitmapTable.Build(Read(first), options, cancellation), isSheet: false);
        }
    }

    private static AssetFile Read(LocatedSource source) =>
        source.Files.Count == 0 ? BuiltInFont.Read() : AssetFile.Read(source.Files[0].Path, source.Source.Path);

    private static FontSource ReadFont(LocatedSource source)
    {
        FontOptions options = ((FontAsset)source.Source).Options;
        if (source.Files.Count == 0)
        {
            options = BuiltInFont.WithAllCharacters(options);
        }

        AssetFile[] texts =
        [
            .. source.CharacterFiles.Select(file => AssetFile.Read(file.Path, Path.GetFileName(file.Path))),
        ];
        return new FontSource(Read(source), options, texts);
    }
}
