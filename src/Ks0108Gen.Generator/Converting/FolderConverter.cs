using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Generator.Diagnostics;
using Ks0108Gen.Generator.Emitting;
using Ks0108Gen.Generator.Reading;

namespace Ks0108Gen.Generator.Converting;

/// <summary>Converts the files of [LcdBitmaps] side by side. Each is cached alone, so a change to one costs one conversion.</summary>
internal static class FolderConverter
{
    public static Output Convert(LocatedFolder folder, CancellationToken cancellation)
    {
        Member type = folder.Request.Class;
        if (folder.Request.Misuse is not null)
        {
            return new Output(type.FileName, Code: null, folder.Problems);
        }

        Output[] properties =
        [
            .. folder
                .Images.AsParallel()
                .AsOrdered()
                .WithCancellation(cancellation)
                .Select(image => Convert(image, cancellation)),
        ];
        string code = FolderEmitter.Emit(
            type,
            properties.Select(property => property.Code!),
            folder.Images.Select(image => (image.Key, image.Property))
        );
        IEnumerable<Problem> problems = folder.Problems.Concat(properties.SelectMany(property => property.Problems));
        return new Output(type.FileName, code, new(problems));
    }

    private static Output Convert(FolderImage image, CancellationToken cancellation)
    {
        string header = FolderEmitter.HeaderOf(image.Property, image.HidesInherited);
        try
        {
            return ConversionCache.Get(image, [image.File], () => Build(image, header, cancellation));
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            return new Output(
                image.Path,
                $"{header} {Output.Throw}\n",
                new([ConversionFailure.Explain(e, image.Path)])
            );
        }
    }

    private static Output Build(FolderImage image, string header, CancellationToken cancellation)
    {
        AssetFile file = AssetFile.Read(image.File.Path, image.Path);
        AssetCode code = AssetCode.Of(BitmapTable.Build(file, image.Options, cancellation), isSheet: false);
        string property = FolderEmitter.EmitProperty(header, image.Property, image.Path, code);
        return new Output(image.Path, property, new(code.Warnings.Select(Problem.Of)));
    }
}
