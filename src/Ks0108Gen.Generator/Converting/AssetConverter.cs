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
        AssetRequest request = asset.Request;
        if (asset.Files.Count == 0)
        {
            return Output.Failed(request.Member, asset.Problem);
        }

        try
        {
            return ConversionCache.Get(asset, () =>
            {
                (string code, IEnumerable<AssetProblem> warnings) = Build(
                    request,
                    request.Path!,
                    asset.Files,
                    cancellation
                );
                IEnumerable<Problem> problems = warnings.Select(Problem.Of);
                return new Output(
                    request.Member.FileName,
                    code,
                    new(asset.Problem is null ? problems : problems.Append(asset.Problem))
                );
            });
        }
        catch (AssetException e)
        {
            return Output.Failed(request.Member, Problem.Of(e.Problem));
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            // An exception that left the generator would take every other asset with it.
            return Output.Failed(
                request.Member,
                Rules.UnusableFile.With(
                    $"'{request.Path}' could not be converted ({e.GetType().Name}: {e.Message}). Save it again with another program."
                )
            );
        }
    }

    private static (string Code, IEnumerable<AssetProblem> Warnings) Build(
        AssetRequest request,
        string path,
        ValueList<string> files,
        CancellationToken cancellation
    )
    {
        switch (request.Options)
        {
            case FontAsset options:
                FontTable font = FontTable.Build(AssetFile.Read(files[0], path), options.Font, cancellation);
                return (AssetEmitter.Emit(request, font), font.Font.Warnings);
            case AnimationAsset options:
                AnimationTable animation = AnimationTable.Build(path, files, options.Animation, cancellation);
                return (AssetEmitter.Emit(request, animation), animation.Image.Warnings);
            default:
                var asset = (BitmapAsset)request.Options;
                BitmapTable bitmap = BitmapTable.Build(AssetFile.Read(files[0], path), asset.Image, cancellation);
                return (AssetEmitter.Emit(request, bitmap, asset.Image.IsSheet), bitmap.Image.Warnings);
        }
    }
}
