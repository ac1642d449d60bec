using Ks0108Gen.Assets;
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
        AssetCode code = CodeOf(asset, cancellation);
        IEnumerable<Problem> problems = code.Warnings.Select(Problem.Of).Concat(asset.Problems);
        return new Output(asset.Request.Member.FileName, AssetEmitter.Emit(asset.Request, code), new(problems));
    }

    private static AssetCode CodeOf(LocatedAsset asset, CancellationToken cancellation)
    {
        LocatedSource first = asset.Sources[0];
        string[] files = [.. first.Files.Select(file => file.Path)];
        switch (first.Source)
        {
            case FontAsset font:
                return AssetCode.Of(FontTable.Build(AssetFile.Read(files[0], font.Path), font.Options, cancellation));
            case AnimationAsset animation:
                return AssetCode.Of(AnimationTable.Build(animation.Path, files, animation.Options, cancellation));
            default:
                var image = (ImageAsset)first.Source;
                BitmapTable table = BitmapTable.Build(
                    AssetFile.Read(files[0], image.Path),
                    image.Options,
                    cancellation
                );
                return AssetCode.Of(table, image.Options.IsSheet);
        }
    }
}
