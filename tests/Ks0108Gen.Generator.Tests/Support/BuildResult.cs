using System.Collections.Immutable;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ks0108Gen.Generator.Tests;

/// <summary>A compilation with its generated code, and what the generator said.</summary>
internal sealed record BuildResult(Compilation Compilation, ImmutableArray<Diagnostic> Findings, GeneratorRunResult Run)
{
    public string Code =>
        string.Concat(Run.GeneratedSources.Select(source => $"// {source.HintName}\n{source.SourceText}"));

    /// <summary>The compiler's own warnings and errors, but for members without documentation.</summary>
    public string[] CompilerComplaints =>
        [
            .. Compilation
                .GetDiagnostics()
                .Where(d => d.Severity >= DiagnosticSeverity.Warning && d.Id != "CS1591")
                .Select(d => d.ToString()),
        ];

    /// <summary>How many assets were converted, rather than taken from the last run.</summary>
    public int Conversions =>
        Run.TrackedSteps["Convert"]
            .SelectMany(step => step.Outputs)
            .Count(output =>
                output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Removed)
            );

    public void AssertClean() => Assert.Empty(Findings.Select(d => d.ToString()).Concat(CompilerComplaints));

    /// <summary>There is this one diagnostic, at its attribute, and nothing follows from it.</summary>
    public void AssertOnly(string id, params string[] words)
    {
        AssertFinding(id, words);
        Assert.Empty(CompilerComplaints);
    }

    public void AssertFinding(string id, params string[] words)
    {
        Diagnostic finding = Assert.Single(Findings);
        string message = finding.GetMessage(CultureInfo.InvariantCulture);
        Assert.True(finding.Id == id, $"{finding.Id}: {message}");
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
        Assert.Matches(@"^[\w.]+\(.*\)$", finding.Location.SourceTree.GetText().ToString(finding.Location.SourceSpan));
    }

    /// <summary>Runs statements that return a value, with Picture(bitmap) at hand.</summary>
    public object Execute(string statements)
    {
        SyntaxTree probe = CSharpSyntaxTree.ParseText(
            $$"""
            using System; using Ks0108Gen; using Ks0108Gen.Emulator;
            public static class Probe
            {
                public static object Run() { {{statements}} }

                static string Picture(LcdBitmap bitmap)
                {
                    var canvas = new Canvas(bitmap.Width, bitmap.Height);
                    canvas.Draw(bitmap, 0, 0);
                    return new Screenshot(canvas.Width, canvas.Height, canvas.GetPixel).ToString();
                }
            }
            """,
            (CSharpParseOptions)Compilation.SyntaxTrees.First().Options
        );
        using var image = new MemoryStream();
        Assert.Empty(
            Compilation
                .AddSyntaxTrees(probe)
                .Emit(image)
                .Diagnostics.Where(d => d.Severity == DiagnosticSeverity.Error)
                .Select(d => d.ToString())
        );
        image.Position = 0;
        MethodInfo run = new AssemblyLoadContext(null, isCollectible: true)
            .LoadFromStream(image)
            .GetType("Probe")
            .GetMethod("Run");
        return run.CreateDelegate<Func<object>>()();
    }

    public string Picture(string bitmap) => (string)Execute($"return Picture({bitmap});");
}
