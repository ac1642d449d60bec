using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ks0108Gen.Generator.Tests;

public sealed class DiagnosticTests : IDisposable
{
    private const string Sound = """[LcdBitmap("a.pbm")] public static partial LcdBitmap Sound { get; }""";

    private readonly UserProject _project = new UserProject()
        .With("a.pbm", UserProject.Flag)
        .With("art/logo.pbm", UserProject.Flag)
        .With("tiny.bdf", Fixtures.Font)
        .With("empty.png", "");

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("art/lgo.pbm", "Did you mean 'art/logo.pbm'?")]
    [InlineData("art/logo.png", "Did you mean 'art/logo.pbm'?")]
    [InlineData("logo.pbm", "Did you mean 'art/logo.pbm'?")]
    [InlineData("art/Logo.PBM", "Did you mean 'art/logo.pbm'? Letter case counts")]
    [InlineData("Art/logo.pbm", "Did you mean 'art/logo.pbm'? Letter case counts")]
    [InlineData("nothing-like-it.gif", "add the file there")]
    [InlineData("art", "was not found")]
    [InlineData("", "is not the path of a file")]
    [InlineData(@"a\0b/c", "is not the path of a file")]
    [InlineData(@"line\nbreak.gif", @"line\u000Abreak")]
    [InlineData("*.pbm", "only [LcdAnimation]")]
    public void AMissingFileIsExplained(string path, string words) =>
        Check($$"""[LcdBitmap("{{path}}")] static partial LcdBitmap Bad { get; }""", "KS0001", words);

    [Fact]
    public void AMissingFileNamesEveryPlaceSearched() =>
        _project
            .With(
                "ui/Art.cs",
                """partial class Art { [Ks0108Gen.LcdFont("x.ttf")] static partial Ks0108Gen.LcdFont Bad { get; } }"""
            )
            .Build()
            .AssertOnly("KS0001", _project.Folder.PathOf("ui/x.ttf"), _project.Folder.PathOf("x.ttf"));

    [Theory]
    [InlineData("public partial LcdBitmap Bad { get; }")]
    [InlineData("public static partial LcdBitmap Bad { get; private set; }")]
    [InlineData("public static LcdBitmap Bad => default;")]
    [InlineData("public static partial LcdBitmap Bad { get; } public static partial LcdBitmap Bad => default;")]
    [InlineData("public partial LcdBitmap this[int index] { get; }")]
    [InlineData("public static partial LcdBitmap Bad<T>(ref T value, params string?[] rest) where T : class;")]
    [InlineData("public static int Bad = 1;")]
    [InlineData("[LcdFont(\"tiny.bdf\")] public static partial LcdBitmap Bad { get; }")]
    public void AMemberThatIsNoStaticPartialPropertyIsExplained(string member) =>
        Check($"[LcdBitmap(\"a.pbm\")] {member}", "KS0002");

    [Theory]
    [InlineData("class Outer { partial class Art { $ } }", "'partial class Outer'")]
    [InlineData("file partial class Art { $ }", "file-local")]
    public void ATypeThatCannotBeContinuedIsExplained(string declaration, string words) =>
        _project
            .With("Art.cs", "using Ks0108Gen;" + declaration.Replace("$", Sound, StringComparison.Ordinal))
            .Build()
            .AssertFinding("KS0002", words);

    [Theory]
    [InlineData("""[LcdBitmap("a.pbm")] static partial byte[]? Bad { get; }""", "KS0003", "Ks0108Gen.LcdBitmap")]
    [InlineData("""[LcdBitmap("a.pbm")] static partial LcdSheet Bad { get; }""", "KS0003", "Set CellWidth")]
    [InlineData("""[LcdBitmap("a.pbm", CellWidth = 1)] static partial LcdBitmap Bad { get; }""", "KS0003", "LcdSheet")]
    [InlineData("""[LcdFont("tiny.bdf")] static partial LcdBitmap Bad { get; }""", "KS0003", "LcdFont")]
    [InlineData("""[LcdBitmap(null!)] static partial LcdBitmap Bad { get; }""", "KS0001", "is not the path")]
    [InlineData("""[LcdAnimation("a*.png")] static partial LcdAnimation Bad { get; }""", "KS0001", "'*'")]
    [InlineData("""[LcdBitmap("empty.png")] static partial LcdBitmap Bad { get; }""", "KS0010", "'empty.png' is empty")]
    [InlineData("""[LcdFont("a.pbm")] static partial LcdFont Bad { get; }""", "KS0010", "'a.pbm' is an image")]
    [InlineData(
        """[LcdBitmap("a.pbm", Width = 1500, Mask = true)] static partial LcdBitmap Bad { get; }""",
        "KS0011",
        "256 KB"
    )]
    [InlineData("""[LcdBitmap("a.pbm", Width = 0)] static partial LcdBitmap Bad { get; }""", "KS0012", "Width")]
    [InlineData(
        """[LcdBitmap("a.pbm", Dither = (Dither)9)] static partial LcdBitmap Bad { get; }""",
        "KS0012",
        "Dither"
    )]
    [InlineData("""[LcdFont("tiny.bdf", Face = 1)] static partial LcdFont Bad { get; }""", "KS0012", "Face")]
    [InlineData("""[LcdFont("tiny.bdf", Characters = "1Z")] static partial LcdFont Bad { get; }""", "KS0022", "Z")]
    [InlineData(
        """[LcdFont("tiny.bdf", Characters = "Z")] static partial LcdFont Bad { get; }""",
        "KS0023",
        "'tiny.bdf'"
    )]
    public void EachMisuseHasItsOwnDiagnostic(string member, string id, string words) => Check(member, id, words);

    [Fact]
    public void AFlatPictureWarnsAndAPragmaSilencesIt()
    {
        const string Pale = """[LcdBitmap("pale.pgm")] static partial LcdBitmap Pale { get; }""";
        _project.With("pale.pgm", "P2 2 2 255 255 180 180 255\n");
        Check(Pale, "KS0013", "Threshold");
        Assert.True(
            Assert.Single(_project.WithArt("#pragma warning disable KS0013\n" + Pale).Build().Findings).IsSuppressed
        );
    }

    [Fact]
    public void APictureLargerThanAnyPanelGetsAHint()
    {
        BuildResult result = _project.With("a.pbm", Fixtures.Pbm(300, 200, (x, y) => x == y)).WithArt(Sound).Build();
        result.AssertOnly("KS0014", "Width");
        Assert.Equal(DiagnosticSeverity.Info, result.Findings[0].Severity);
    }

    [Fact]
    public void AFileOverTheLimitIsRefusedUnread()
    {
        using (FileStream huge = File.Create(_project.Folder.PathOf("huge.png")))
        {
            huge.SetLength((64 << 20) + 1);
        }

        long before = GC.GetAllocatedBytesForCurrentThread();
        _project
            .WithArt("""[LcdBitmap("huge.png")] static partial LcdBitmap Bad { get; }""")
            .Build()
            .AssertFinding("KS0011", "64 MB");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 48 << 20);
    }

    [Fact]
    public void ALinkToNothingIsExplained()
    {
        File.CreateSymbolicLink(_project.Folder.PathOf("link.png"), "gone.png");
        Check("""[LcdBitmap("link.png")] static partial LcdBitmap Bad { get; }""", "KS0010", "fix the link");
    }

    [Fact]
    public void AnOldLanguageVersionIsExplained()
    {
        using UserProject project = new UserProject(LanguageVersion.CSharp12)
            .With("a.pbm", UserProject.Flag)
            .WithArt(Sound);
        BuildResult result = project.Build();
        result.AssertFinding("KS0004", "<LangVersion>13.0</LangVersion>");
        Assert.All(result.CompilerComplaints, complaint =>
            Assert.Contains("language version", complaint, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("""[LcdBitmap(Unknown)] static partial LcdBitmap Bad { get; }""")]
    [InlineData("""[LcdBitmap] static partial LcdBitmap Bad { get; }""")]
    [InlineData("""[LcdBitmap("a.pbm", Width = "x")] static partial LcdBitmap Bad { get; }""")]
    [InlineData(
        """[LcdBitmap("a.pbm")] static partial LcdBitmap Bad { get; } [LcdBitmap("a.pbm")] static partial LcdBitmap Bad { get; }"""
    )]
    [InlineData(
        """[LcdBitmap("a.pbm")] static partial LcdBitmap Bad { get; } [LcdBitmap("a.pbm")] static partial LcdBitmap Bad => default;"""
    )]
    [InlineData("""[LcdBitmap("a.pbm")] static partial LcdBitmap { get; }""")]
    [InlineData(
        """void M() { [LcdBitmap("a.pbm")] void L() { } var f = [LcdInstruction("00000000")] () => 1; Missing(); }"""
    )]
    public void CodeThatDoesNotCompileCannotStopTheOtherAssets(string member)
    {
        BuildResult result = _project.WithArt(Sound + member).Build();
        Assert.Null(result.Run.Exception);
        Assert.NotEmpty(result.CompilerComplaints);
        Assert.Contains("Sound => new", result.Code, StringComparison.Ordinal);
    }

    /// <summary>Editors drop a link that is not a web address.</summary>
    [Fact]
    public void NoHelpLinkIsRelative()
    {
        DiagnosticDescriptor rule = _project
            .WithArt("""[LcdBitmap("none")] static partial LcdBitmap Bad { get; }""")
            .Build()
            .Findings[0]
            .Descriptor;
        Assert.Matches("^(https?://.*#ks0001)?$", rule.HelpLinkUri);
        Assert.Contains(
            "docs/diagnostics.md",
            rule.Description.ToString(System.Globalization.CultureInfo.InvariantCulture),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void CancellationIsHonoured() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            _project.WithArt(Sound).Build(new CancellationToken(canceled: true))
        );

    private void Check(string member, string id, params string[] words)
    {
        BuildResult result = _project.WithArt(Sound + member).Build();
        result.AssertOnly(id, words);
        Assert.Contains("Sound => new", result.Code, StringComparison.Ordinal);
    }
}
