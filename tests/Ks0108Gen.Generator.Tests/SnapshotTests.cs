namespace Ks0108Gen.Generator.Tests;

public sealed class SnapshotTests : IDisposable
{
    private readonly UserProject _project = new UserProject()
        .With("a.pbm", UserProject.Flag)
        .With("tiny.bdf", Fixtures.Font);

    public void Dispose() => _project.Dispose();

    [Fact]
    public Task Bitmap() =>
        Check(
            """
            /// <summary>The user's own words, with a <see cref="Canvas"/>.</summary>
            [LcdBitmap("a.pbm", Width = 12)] public static partial LcdBitmap Logo { get; }
            """
        );

    [Fact]
    public Task Sheet() =>
        Check("""[LcdBitmap("a.pbm", CellWidth = 1, Mask = true)] internal static partial LcdSheet Icons { get; }""");

    [Fact]
    public Task Font() => Check("""[LcdFont("tiny.bdf")] private static partial LcdFont Body { get; }""");

    [Fact]
    public Task Animation()
    {
        _project.With("f1.pbm", UserProject.Flag).With("f2.pbm", "P1 3 2 100 011");
        return Check(
            """[LcdAnimation("f*.pbm", X = 62, FrameDelay = 40)] public static partial LcdAnimation Blink { get; }"""
        );
    }

    [Fact]
    public Task Encoders() =>
        Check(
            """
            [LcdInstruction("10111ppp")] public static partial byte SetPage(Page page);
            [LcdInstruction("0001cccc 0000cccc")] public static partial int SetColumn(Span<byte> destination, int column);
            [LcdInstruction("0000_1dcb")] public static partial bool TryControl(Span<byte> bytes, bool blink, bool cursor, bool display);
            """
        );

    private Task Check(string members)
    {
        BuildResult result = _project.WithArt(members).Build();
        result.AssertClean();
        Assert.DoesNotContain(_project.Folder.Root, result.Code, StringComparison.Ordinal);
        return Verify(result.Code).UseDirectory("Snapshots");
    }
}
