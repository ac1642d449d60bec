using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Converting;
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
        IncrementalValueProvider<Manifest> manifest = context
            .AdditionalTextsProvider.Where(file =>
                file.Path.EndsWith(ManifestFormat.FileName, StringComparison.Ordinal)
            )
            .Select((file, cancellation) => file.GetText(cancellation)?.ToString())
            .Collect()
            .Combine(
                context.AnalyzerConfigOptionsProvider.Select(
                    (options, _) => Manifest.ProjectFolderIn(options.GlobalOptions)
                )
            )
            .Select((inputs, _) => new Manifest(inputs.Left.FirstOrDefault(), inputs.Right))
            .WithTrackingName("Manifest");

        foreach (string attribute in AssetReader.Attributes)
        {
            IncrementalValuesProvider<Placed<AssetRequest>> assets = Read(context, attribute, AssetReader.Read);
            Register(
                context,
                assets,
                assets
                    .Select((asset, _) => asset.Value)
                    .WithTrackingName("Request")
                    .Combine(manifest)
                    .Select((inputs, cancellation) => AssetLocator.Locate(inputs.Left, inputs.Right, cancellation))
                    .WithTrackingName("Locate")
                    .Select(AssetConverter.Convert)
                    .WithTrackingName("Convert")
            );
        }

        IncrementalValuesProvider<Placed<InstructionRequest>> instructions = Read(
            context,
            InstructionReader.Attribute,
            InstructionReader.Read
        );
        Register(
            context,
            instructions,
            instructions
                .Select((instruction, _) => instruction.Value)
                .Select((instruction, _) => InstructionEmitter.Emit(instruction))
                .WithTrackingName("Encode")
        );
    }

    private static IncrementalValuesProvider<Placed<T>> Read<T>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<GeneratorAttributeSyntaxContext, CancellationToken, Placed<T>?> read
    ) =>
        context
            .SyntaxProvider.ForAttributeWithMetadataName(attribute, (_, _) => true, read)
            .Where(placed => placed is not null)
            .WithTrackingName("Read")!;

    private static void Register<T>(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Placed<T>> members,
        IncrementalValuesProvider<Output> outputs
    )
    {
        context.RegisterSourceOutput(outputs.Where(output => output.Code is not null), (production, output) =>
            production.AddSource(output.FileName, output.Code!)
        );
        context.RegisterSourceOutput(
            outputs
                .Where(output => output.Problems.Count > 0)
                .Collect()
                .Combine(members.Select((member, _) => member.Place).Collect())
                .Combine(context.CompilationProvider),
            (production, inputs) => Reporter.Report(production, inputs.Left.Left, inputs.Left.Right, inputs.Right)
        );
    }
}
