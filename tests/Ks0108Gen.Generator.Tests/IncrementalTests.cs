using System.Collections;
using System.Reflection;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Generator.Tests;

public sealed class IncrementalTests : IDisposable
{
    private const string Members = """
        [LcdBitmap("a.pbm")] public static partial LcdBitmap A { get; }
        [LcdBitmap("b.pbm")] public static partial LcdBitmap B { get; }
        [LcdFont("tiny.bdf", Characters = "1Z")] public static partial LcdFont Font { get; }
        [LcdAnimation("f*.pbm")] public static partial LcdAnimation Run { get; }
        [LcdInstruction("10111ppp")] public static partial byte Encode(int p);
        """;

    private readonly UserProject _project = new UserProject()
        .With("a.pbm", UserProject.Flag)
        .With("b.pbm", UserProject.Flag)
        .With("f1.pbm", UserProject.Flag)
        .With("tiny.bdf", Fixtures.Font)
        .WithArt(Members);

    public IncrementalTests() => Assert.Equal(4, _project.Build().Conversions);

    public void Dispose() => _project.Dispose();

    [Fact]
    public void EditingUnrelatedCodeConvertsNothingAndMovesTheDiagnostics()
    {
        Assert.Equal(0, _project.With("Other.cs", "class Other { }").Build().Conversions);
        BuildResult moved = _project.WithArt("public static int Added => 1;\n\n" + Members).Build();
        Assert.Equal(0, moved.Conversions);
        Assert.Equal(7, Assert.Single(moved.Findings).Location.GetLineSpan().StartLinePosition.Line);
        Assert.All(moved.Run.TrackedSteps["Encode"].SelectMany(step => step.Outputs), output =>
            Assert.Equal(IncrementalStepRunReason.Cached, output.Reason)
        );
    }

    [Fact]
    public void AnUnrelatedOrMerelyTouchedImageChangesNothing()
    {
        string manifest = _project.Folder.PathOf("obj/Ks0108Gen.assets.txt");
        File.SetLastWriteTimeUtc(manifest, DateTime.UnixEpoch);
        Assert.Equal(0, _project.With("holiday.png", "big").With("a.pbm", UserProject.Flag).Build().Conversions);
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(manifest));
        Assert.Equal(["a.pbm", "b.pbm", "f1.pbm", "tiny.bdf"], _project.Watched);
    }

    [Fact]
    public void EditingOneImageConvertsOnlyItEvenWithTheSameLengthAndTime()
    {
        DateTime time = File.GetLastWriteTimeUtc(_project.Folder.PathOf("b.pbm"));
        _project.With("b.pbm", "P1 3 2  0 0 1  0 1 1");
        File.SetLastWriteTimeUtc(_project.Folder.PathOf("b.pbm"), time);
        BuildResult result = _project.Build();
        Assert.Equal((1, "..#\n.##"), (result.Conversions, result.Picture("Art.B")));
    }

    [Fact]
    public void AddingAndDeletingFilesIsNoticed()
    {
        Assert.Equal(2, _project.With("f2.pbm", UserProject.Flag).Build().Execute("return Art.Run.FrameCount;"));
        File.Delete(_project.Folder.PathOf("a.pbm"));
        Assert.Contains(_project.Build().Findings, finding => finding.Id == "KS0001");
        Assert.Equal("#.", _project.With("a.pbm", "P1 2 1 10").Build().Picture("Art.A"));
    }

    [Fact]
    public void ANewCompilationInTheSameServerConvertsOnlyWhatChanged()
    {
        object[] before = Outputs(_project.BuildAfresh());
        BuildResult result = _project.With("Other.cs", "class Other { }").With("b.pbm", "P1 2 1 01").BuildAfresh();
        Assert.Equal(3, Outputs(result).Intersect(before, ReferenceEqualityComparer.Instance).Count());
        Assert.Equal(".#", result.Picture("Art.B"));

        static object[] Outputs(BuildResult build) =>
            [.. build.Run.TrackedSteps["Convert"].SelectMany(step => step.Outputs).Select(output => output.Value)];
    }

    [Fact]
    public void NoStepHoldsOnToTheCompilation()
    {
        GeneratorRunResult run = _project.Build().Run;
        string[] steps = ["Manifest", "Read", "Request", "Locate", "Convert", "Encode"];
        Assert.All(steps.SelectMany(name => run.TrackedSteps[name]).SelectMany(step => step.Outputs), output =>
            Visit(output.Value)
        );

        static void Visit(object value)
        {
            Assert.False(
                value is ISymbol or SyntaxNode or SyntaxTree or Compilation or Location or AttributeData,
                value?.GetType().Name
            );
            IEnumerable parts =
                value is null or string || value.GetType().IsPrimitive
                    ? Array.Empty<object>()
                    : value as IEnumerable
                        ?? value
                            .GetType()
                            .GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                            .Select(field => field.GetValue(value));
            foreach (object part in parts)
            {
                Visit(part);
            }
        }
    }
}
