namespace Ks0108Gen.Generator.Tests;

public sealed class HandleTests : IDisposable
{
    private const string Members = """
        [LcdBitmap("a.pbm", Mask = true)] public static partial BitmapHandle Flag { get; }
        [LcdBitmap("a.pbm", CellWidth = 1, CellHeight = 2, Mask = true)] public static partial SheetHandle Cells { get; }
        [LcdFont("tiny.bdf")] public static partial FontHandle Body { get; }
        [LcdAnimation("f*.pbm", X = 5, FrameDelay = 70)] public static partial AnimationHandle Run { get; }
        """;

    private readonly UserProject _project = new UserProject()
        .With("a.pbm", UserProject.Flag)
        .With("f1.pbm", UserProject.Flag)
        .With("f2.pbm", "P1 3 2 010 100")
        .With("tiny.bdf", Fixtures.Font)
        .WithArt(Members);

    public void Dispose() => _project.Dispose();

    [Fact]
    public void HandlesCanBeKeptAndAreAcceptedWhereRefStructsAre()
    {
        BuildResult result = _project.Build();
        result.AssertClean();
        object screen = result.Execute(
            """
            var kept = new System.Collections.Generic.Dictionary<BitmapHandle, FontHandle> { [Art.Flag] = Art.Body };
            BitmapHandle[] cells = [Art.Cells[2], Art.Cells[1]];
            Func<AnimationHandle> later = () => Art.Run;
            GC.Collect();

            var panel = new VirtualPanel();
            var display = new LcdDisplay(panel);
            display.Canvas.DrawText(kept[Art.Flag], 0, 0, "1");
            display.Canvas.Draw(cells[0], 9, 0);
            display.Canvas.Draw(cells[1], 11, 0);
            display.Canvas.Draw(Art.Flag, 13, 0);
            display.Flush();
            display.Show(later(), 1);
            return new Screenshot(16, 3, panel.GetPixel).ToString();
            """
        );
        Assert.Equal(
            """
            ##....#..#...#.#
            .#...#...#.#..##
            ###.............
            """,
            screen
        );
    }

    [Fact]
    public void AHandleAnswersAsItsRefStructDoes() =>
        Assert.Equal(
            "3 2 1 True False 3 | 1 2 3 | 3 4 True False 8 12 4 | 5 0 3 2 2 70",
            _project
                .Build()
                .Execute(
                    """
                    var (flag, cells, body, run) = (Art.Flag, Art.Cells, Art.Body, Art.Run);
                    return $"{flag.Width} {flag.Height} {flag.ChipTableCount} {flag.GetPixel(0, 0)} {flag.GetPixel(1, 0)} {flag.ChipTable(0)[2]}"
                        + $" | {cells.CellWidth} {cells.CellHeight} {cells.Count}"
                        + $" | {body.Ascent} {body.LineHeight} {body.Contains('1')} {body.Contains('2')} {body.Measure("11").Width} {body.Measure($"{flag.Width * 37}").Width} {body.Measure("1"u8).Width}"
                        + $" | {run.X} {run.Y} {run.Width} {run.Height} {run.FrameCount} {run.Delay(1).Milliseconds}";
                    """
                )
        );

    [Fact]
    public void AHandleCopiesNothing() =>
        Assert.Equal(
            0L,
            _project
                .Build()
                .Execute(
                    """
                    static int Read() => Art.Flag.Width + Art.Cells[1].Height + Art.Body.Ascent + Art.Run.X + FontHandle.Default.Ascent;
                    Read();
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    Read();
                    return GC.GetAllocatedBytesForCurrentThread() - before;
                    """
                )
        );

    /// <summary>After a hot reload, a literal is a new array each time.</summary>
    [Fact]
    public void TablesThatAreNotConstantAreCopied()
    {
        byte[] first = [1];
        BitmapHandle reloaded = BitmapHandle.DangerousOfLiteral(
            new LcdBitmap(1, 1, first),
            new LcdBitmap(1, 1, [.. first])
        );
        BitmapHandle copy = BitmapHandle.CopyOf(new LcdBitmap(1, 1, first));
        first[0] = 0;
        GC.Collect();
        Assert.True(reloaded.GetPixel(0, 0));
        Assert.True(copy.GetPixel(0, 0));
        Assert.Equal(LcdFont.Default.Measure("Hello"), FontHandle.CopyOf(LcdFont.Default).Measure("Hello"));
    }

    [Fact]
    public void DefaultHandlesAreEmpty()
    {
        Assert.Equal(0, ((LcdBitmap)default(BitmapHandle)).Width);
        Assert.Equal(0, default(AnimationHandle).FrameCount);
        Assert.Throws<ArgumentOutOfRangeException>(() => default(SheetHandle)[0]);
        Assert.Throws<InvalidOperationException>(() => default(FontHandle).LineHeight);
        Assert.Equal("FontHandle", default(FontHandle).ToString());
    }
}
