namespace Ks0108Gen.Ui.Tests;

public class LayoutTests
{
    private const string LongLabel = "A label that is far too long for one row";

    [Fact]
    public void ALongListScrollsWithItsTitleAndABar()
    {
        Rig rig = Rig.OfMenu(menu => Rows(menu, 20));
        Assert.Equal((0, 23), Thumb(rig));

        rig.Press(Down, 19).AssertHighlights("Row 19.");
        rig.AssertHides("Title");
        rig.AssertShows("Row 12.");
        Assert.Equal((40, 63), Thumb(rig));
        rig.Press(Up, 19).AssertShows("Title");
    }

    [Fact]
    public void AShortListHasNoBar() => Assert.False(Rig.OfMenu(menu => Rows(menu, 7)).Ui.Canvas.GetPixel(126, 62));

    [Fact]
    public void TenThousandRowsTakeTwoPassesForAKey()
    {
        Rig rig = Rig.OfMenu(menu => Rows(menu, 10_000)).Press(Down, 10);
        rig.Keys.Press(Down);

        Assert.Equal(1 + 2, rig.Frame());
        rig.AssertHighlights("Row 11.");
    }

    [Fact]
    public void ALongLabelEndsInAnEllipsisAndSlidesWhenSelected()
    {
        Rig rig = Rig.OfMenu(menu => _ = menu.Action("Short") | menu.Action(LongLabel));
        string still = rig.Picture;
        rig.AssertShows("A label that is far…");
        Assert.Equal(still, rig.Wait(2.5).Picture);

        string start = rig.Press(Down).Picture;
        rig.AssertHighlights("A label that");
        Assert.Equal(start, rig.Wait(1).Picture);
        rig.Wait(1).AssertHides("A label");
        rig.Wait(4.5).AssertHighlights("for one row");
        Assert.Equal(start, rig.Wait(0.5).Picture);
    }

    [Fact]
    public void ALineBreakDoesNotReachTheNextRow() =>
        Rig.OfMenu(menu => _ = menu.Action("First") | menu.Action("One\nTwo")).AssertHides("Two");

    [Fact]
    public void ANarrowCanvasPutsAValueBelowItsLabel()
    {
        Rig rig = Rig.OfMenu(
            menu =>
            {
                menu.Action("First");
                menu.Info("Humidity", $"{58.25:F2} %");
            },
            new Canvas(64, 128)
        );

        rig.AssertShows("Humidity", "58.25 %");
    }

    [Fact]
    public void RowsGrowToTheirIcons()
    {
        BitmapHandle icon = Art.Block(16);
        Rig rig = Rig.OfMenu(menu => Array.ForEach(["A1", "B2", "C3", "D4"], label => menu.Action(label, icon)));

        Assert.All([32, 47], y => Assert.True(rig.Ui.Canvas.GetPixel(2, y) && rig.Ui.Canvas.GetPixel(17, y)));
        Assert.False(rig.Ui.Canvas.GetPixel(10, 24));
        rig.AssertShows("B2", "C3");
        rig.AssertHides("D4");
    }

    [Theory]
    [InlineData(128, 64)]
    [InlineData(64, 128)]
    [InlineData(256, 64)]
    public void TheSelectedRowIsAlwaysWholeInALargeFont(int width, int height)
    {
        Rig rig = Rig.OfMenu(
            menu => Enumerable.Range(10, 12).ToList().ForEach(i => menu.Action($"{i}")),
            new Canvas(width, height)
        );
        rig.Ui.Font = Art.Figures;
        for (int row = 11; row < 22; row++)
        {
            rig.Press(Down).AssertHighlights($"{row}");
        }
    }

    [Fact]
    public void AMenuIgnoresTheProgramsOriginAndClip()
    {
        var moved = new Rig(ui =>
        {
            ui.Canvas.Translate(10, 10);
            ui.Canvas.Clip = new Area(0, 0, 5, 5);
            Rows(ui.Menu("Title"), 9);
        });

        Assert.Equal(Rig.OfMenu(menu => Rows(menu, 9)).Picture, moved.Picture);
    }

    [Theory]
    [InlineData(3, 20)]
    [InlineData(6, 4)]
    [InlineData(6, 20)]
    [InlineData(7, 4)]
    [InlineData(7, 20)]
    [InlineData(9, 4)]
    [InlineData(14, 40)]
    [InlineData(20, 19)]
    [InlineData(30, 12)]
    [InlineData(30, 40)]
    [InlineData(10_000, 18)]
    public void MovingByOneRowTakesAtMost400CyclesEvenWhereItScrolls(int rows, int labelLength)
    {
        var random = new Random(rows);
        string[] labels =
        [
            .. Enumerable.Range(0, rows).Select(_ => random.GetString("abcdefghijklmnopqrstuvwxyz ", labelLength)),
        ];
        var panel = new VirtualPanel();
        var display = new LcdDisplay(panel);
        Rig rig = Rig.OfMenu(menu => Array.ForEach(labels, label => menu.Action(label)), display.Canvas);
        display.Flush();

        int moves = Math.Min(rows - 1, 29);
        foreach (LcdKey key in Enumerable.Repeat(Down, moves).Concat(Enumerable.Repeat(Up, moves)))
        {
            long before = panel.Cycles;
            rig.Press(key);
            display.Flush();
            Assert.InRange(panel.Cycles - before, 1, 400);
        }

        panel.Capture().AssertMatches(rig.Capture());
    }

    private static void Rows(LcdMenu menu, int count)
    {
        for (int i = 0; i < count; i++)
        {
            menu.Action($"Row {i}.");
        }
    }

    private static (int Top, int Bottom) Thumb(Rig rig)
    {
        int[] rows = [.. Enumerable.Range(0, 64).Where(y => rig.Ui.Canvas.GetPixel(127, y))];
        return (rows[0], rows[^1]);
    }
}
