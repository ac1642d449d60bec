extern alias build;

using System.Collections;
using Microsoft.Build.Framework;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Ks0108Gen.Generator.Tests;

/// <summary>A user's project on disk, put through the build task and the generator as MSBuild would, and kept between builds as an editor would.</summary>
internal sealed class UserProject(LanguageVersion language = LanguageVersion.CSharp13) : IDisposable
{
    /// <summary>A 3×2 picture, as a PBM and as text.</summary>
    public const string Flag = "P1 3 2  1 0 1  0 1 1";
    public const string FlagText = "#.#\n.##";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path).Split('.')
                    is ["System" or "netstandard", ..]
                        or ["Ks0108Gen", "dll" or "Emulator" or "Gpio" or "Ui", ..]
                        or ["Iot" or "QRCoder" or "SixLabors" or "SkiaSharp", ..]
                        or ["Microsoft", "Extensions", ..]
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly CSharpParseOptions _parsing = new(language, DocumentationMode.Diagnose);
    private readonly SortedDictionary<string, SyntaxTree> _trees = new(StringComparer.Ordinal);
    private GeneratorDriver _driver;
    private ManifestText _manifest;

    public ScratchFolder Folder { get; } = new();

    public OutputKind Kind { get; init; } = OutputKind.DynamicallyLinkedLibrary;

    public bool InEditor { get; init; }

    /// <summary>A source file that only the compiler is given.</summary>
    public string UnscannedSource { get; init; } = "";

    /// <summary>The files that the build task found, relative to the project.</summary>
    public string[] Watched { get; private set; }

    public UserProject With(string path, string text)
    {
        string full = Folder.Write(path, text);
        if (path.EndsWith(".cs", StringComparison.Ordinal))
        {
            _trees[full] = CSharpSyntaxTree.ParseText(text, _parsing, full, System.Text.Encoding.UTF8);
        }

        return this;
    }

    /// <summary>Writes Art.cs: a partial class Art with these members.</summary>
    public UserProject WithArt(string members) =>
        With("Art.cs", $"using System; using Ks0108Gen;\npartial class Art\n{{\n{members}\n}}");

    public BuildResult Build(CancellationToken cancellation = default)
    {
        var task = new build::Ks0108Gen.Build.ListLcdAssets
        {
            Sources = [.. _trees.Keys.Except([Folder.PathOf(UnscannedSource)]).Select(path => new SourceItem(path))],
            ProjectFolder = Folder.Root,
            ManifestFolder = "obj",
        };
        Assert.True(task.Execute());
        Watched = [.. task.Assets.Select(path => Path.GetRelativePath(Folder.Root, path).Replace('\\', '/'))];

        var manifest = new ManifestText(task.Manifest, File.ReadAllText(task.Manifest));
        _driver = _driver?.ReplaceAdditionalText(_manifest, manifest)
            ?? CSharpGeneratorDriver.Create(
                [new LcdGenerator().AsSourceGenerator()],
                InEditor ? [manifest, new ManifestText("Ks0108Gen.editor.txt", "")] : [manifest],
                _parsing,
                driverOptions: new(default, trackIncrementalGeneratorSteps: true)
            );
        _manifest = manifest;

        var options = new CSharpCompilationOptions(
            Kind,
            checkOverflow: true,
            nullableContextOptions: NullableContextOptions.Enable,
            warningLevel: 9999
        );
        _driver = _driver.RunGeneratorsAndUpdateCompilation(
            CSharpCompilation.Create("User", _trees.Values, References, options),
            out Compilation output,
            out var findings,
            cancellation
        );
        return new BuildResult(output, findings, _driver.GetRunResult().Results.Single());
    }

    /// <summary>Builds with a new driver, as every command-line compilation does.</summary>
    public BuildResult BuildAfresh()
    {
        _driver = null;
        return Build();
    }

    public void Dispose() => Folder.Dispose();

    private sealed class ManifestText(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
    }

    private sealed class SourceItem(string path) : ITaskItem
    {
        public string ItemSpec { get; set; } = path;

        public ICollection MetadataNames => throw new NotSupportedException();

        public int MetadataCount => throw new NotSupportedException();

        public string GetMetadata(string metadataName) => ItemSpec;

        public void SetMetadata(string metadataName, string metadataValue) => throw new NotSupportedException();

        public void RemoveMetadata(string metadataName) => throw new NotSupportedException();

        public void CopyMetadataTo(ITaskItem destinationItem) => throw new NotSupportedException();

        public IDictionary CloneCustomMetadata() => throw new NotSupportedException();
    }
}
