using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Converting;
using Ks0108Gen.Generator.Diagnostics;
using Ks0108Gen.Generator.Emitting;
using Ks0108Gen.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Generator;

/// <summary>
/// Wires the steps. A member's place in its file travels apart from what it asks for, so that an edit which only moves
/// it converts nothing again.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class LcdGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<Manifest> manifest = ReadManifest(context);
        foreach (string attribute in AssetReader.Attributes)
        {
            var assets = Read(context, attribute, AssetReader.Read);
            Register(context, assets, Convert(assets, manifest, AssetLocator.Locate, AssetConverter.Convert));
        }

        var folders = Read(context, AttributeReader.Bitmaps, FolderReader.Read);
        Register(context, folders, Convert(folders, manifest, FolderLocator.Locate, FolderConverter.Convert));

        var instructions = Read(context, InstructionReader.Attribute, InstructionReader.Read);
        IncrementalValuesProvider<Output> encoders = instructions
            .Select((instruction, _) => instruction.Value)
            .Select((instruction, _) => InstructionEmitter.Emit(instruction))
            .WithTrackingName("Encode");
        Register(context, instructions, encoders);

        context.RegisterSourceOutput(context.CompilationProvider, MissingRuntime.Report);
    }

    private static IncrementalValueProvider<Manifest> ReadManifest(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<CompilerHost> host = context
            .AnalyzerConfigOptionsProvider.Combine(FilesNamed(context, ManifestFormat.EditorMarkName).Collect())
            .Select((inputs, _) => CompilerHost.Of(inputs.Left.GlobalOptions, isEditor: !inputs.Right.IsEmpty));
        return FilesNamed(context, ManifestFormat.FileName)
            .Select((file, cancellation) => file.GetText(cancellation)?.ToString())
            .Collect()
            .Combine(host)
            .Select((inputs, _) => new Manifest(inputs.Left.FirstOrDefault(), inputs.Right))
            .WithTrackingName("Manifest");
    }

    private static IncrementalValuesProvider<AdditionalText> FilesNamed(
        IncrementalGeneratorInitializationContext context,
        string name
    ) => context.AdditionalTextsProvider.Where(file => file.Path.EndsWith(name, StringComparison.Ordinal));

    private static IncrementalValuesProvider<Placed<T>> Read<T>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<GeneratorAttributeSyntaxContext, CancellationToken, Placed<T>?> read
    ) =>
        context
            .SyntaxProvider.ForAttributeWithMetadataName(attribute, (_, _) => true, read)
            .Where(placed => placed is not null)
            .WithTrackingName("Read")!;

    private static IncrementalValuesProvider<Output> Convert<TRequest, TLocated>(
        IncrementalValuesProvider<Placed<TRequest>> members,
        IncrementalValueProvider<Manifest> manifest,
        Func<TRequest, Manifest, CancellationToken, TLocated> locate,
        Func<TLocated, CancellationToken, Output> convert
    ) =>
        members
            .Select((member, _) => member.Value)
            .WithTrackingName("Request")
            .Combine(manifest)
            .Select((inputs, cancellation) => locate(inputs.Left, inputs.Right, cancellation))
            .WithTrackingName("Locate")
            .Select(convert)
            .WithTrackingName("Convert");

    private static void Register<T>(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Placed<T>> members,
        IncrementalValuesProvider<Output> outputs
    )
    {
        IncrementalValuesProvider<Output> files = outputs.Where(output => output.Code is not null);
        context.RegisterSourceOutput(files, (production, output) =>
            production.AddSource(output.FileName, output.Code!)
        );

        var faulty = outputs.Where(output => output.Problems.Count > 0).Collect();
        var places = members.Select((member, _) => member.Place).Collect();
        context.RegisterSourceOutput(
            faulty.Combine(places).Combine(context.CompilationProvider),
            (production, inputs) => Reporter.Report(production, inputs.Left.Left, inputs.Left.Right, inputs.Right)
        );
    }
}
