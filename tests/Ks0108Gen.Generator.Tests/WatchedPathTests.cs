namespace Ks0108Gen.Generator.Tests;

/// <summary>The build task must read a path as the compiler does.</summary>
public sealed class WatchedPathTests : IDisposable
{
    private readonly UserProject _project = new UserProject()
        .With("art/Logo.pbm", UserProject.Flag)
        .With(
            "Paths.cs",
            """
            static class Paths
            {
                public const string Folder = "art/", Suffix = /* why not */ ".pbm";
                public const string Logo = Folder + ("Logo" + Suffix);
                public static class Again { public const string Logo = Paths.Logo; }
            }
            """
        );

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("""LcdBitmap(@"art\Logo.pbm")""")]
    [InlineData("""global::Ks0108Gen.LcdBitmapAttribute ( path : "art\\\u004Cogo\x2Epbm", Width = 3)""")]
    [InlineData(""""LcdBitmap(/* ")" */ """art/Logo.pbm""")"""")]
    [InlineData("LcdBitmap(\"\"\"\n  art/Logo.pbm\n  \"\"\")")]
    [InlineData("LcdBitmap(Paths.Logo)")]
    [InlineData("LcdBitmap(global::Paths.Again.Logo)")]
    [InlineData("""LcdBitmap(Paths.Folder + nameof(Art.Logo) + ".pbm")""")]
    [InlineData("""LcdBitmap($"{Paths.Folder}{nameof(Logo)}.pbm")""")]
    public void TheTaskFindsThePath(string attribute)
    {
        _project.WithArt($"[{attribute}] public static partial LcdBitmap Logo {{ get; }}").Build().AssertClean();
        Assert.Equal(["art/Logo.pbm"], _project.Watched);
    }

    [Theory]
    [InlineData("""LcdBitmap(true ? "art/Logo.pbm" : "other")""")]
    [InlineData("""Picture("art/Logo.pbm")""")]
    public void APathThatTheTaskMissesStillConvertsWithAWarning(string attribute)
    {
        BuildResult result = _project
            .With("Alias.cs", "global using Picture = Ks0108Gen.LcdBitmapAttribute;")
            .WithArt($"[{attribute}] public static partial LcdBitmap Logo {{ get; }}")
            .Build();
        result.AssertOnly("KS0007", "art/Logo.pbm");
        Assert.Equal(UserProject.FlagText, result.Picture("Art.Logo"));
    }

    [Theory]
    [InlineData("gr\u00FCn/m\u00FChle.pbm", "gru\u0308n/mu\u0308hle.pbm", "")]
    [InlineData("gru\u0308n/mu\u0308hle.pbm", "gr\u00FCn/m\u00FChle.pbm", "")]
    [InlineData("gr\u00FCn/m\u00FChle*.pbm", "gru\u0308n/mu\u0308hle1.pbm", "[0]")]
    [InlineData("\uD55C\u304C\u1EC7.pbm", "\u1112\u1161\u11AB\u304B\u3099e\u0323\u0302.pbm", "")]
    public void AnAccentIsFoundHoweverItIsStored(string written, string stored, string cell)
    {
        string type = cell == "" ? "LcdBitmap" : "LcdSheet";
        BuildResult result = _project
            .With(stored, UserProject.Flag)
            .WithArt($$"""[LcdBitmap("{{written}}")] public static partial {{type}} Mill { get; }""")
            .Build();
        result.AssertClean();
        Assert.Equal(UserProject.FlagText, result.Picture("Art.Mill" + cell));
        Assert.Equal(".#", _project.With(stored, "P1 2 1 01").BuildAfresh().Picture("Art.Mill" + cell));
    }

    [Fact]
    public void AnEditBehindASymbolicLinkIsSeen()
    {
        File.CreateSymbolicLink(_project.Folder.PathOf("link.pbm"), "art/Logo.pbm");
        _project
            .WithArt("""[LcdBitmap("link.pbm")] public static partial LcdBitmap Logo { get; }""")
            .Build()
            .AssertClean();
        Assert.Equal("..#\n.##", _project.With("art/Logo.pbm", "P1 3 2  0 0 1  0 1 1").Build().Picture("Art.Logo"));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0)]
    public void ASourceThatTheTaskNeverSawWarnsInABuildButNotInAnEditor(bool inEditor, int warnings)
    {
        using var project = new UserProject { InEditor = inEditor, UnscannedSource = "Art.cs" };
        BuildResult result = project
            .With("a.pbm", UserProject.Flag)
            .WithArt("""[LcdBitmap("a.pbm")] public static partial LcdBitmap Logo { get; }""")
            .Build();
        Assert.Equal(Enumerable.Repeat("KS0007", warnings), result.Findings.Select(finding => finding.Id));
    }

    [Fact]
    public void CircularConstantsEndTheScan()
    {
        _project
            .WithArt(
                "const string A = B + B + A, B = A + A + B; [LcdBitmap(A)] public static partial LcdBitmap Logo { get; }"
            )
            .Build();
        Assert.Empty(_project.Watched);
    }
}
