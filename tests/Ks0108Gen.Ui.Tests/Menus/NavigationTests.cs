namespace Ks0108Gen.Ui.Tests;

public class NavigationTests
{
    private readonly List<string> _labels = ["Alpha", "Bravo", "Charlie"];
    private readonly List<string> _chosen = [];

    [Fact]
    public void TheSelectionMovesAndStopsAtTheEnds()
    {
        Rig rig = Rig.OfMenu(Actions);
        rig.AssertShows("Title", "Bravo", "Charlie");
        rig.Press(Up).AssertHighlights("Alpha");
        rig.Press(Down).AssertHighlights("Bravo");
        rig.Press(Down, Down, Down, Select).AssertHighlights("Charlie");
        Assert.Equal(["Charlie"], _chosen);
    }

    [Fact]
    public void OneFrameActsOnEveryWaitingKey()
    {
        Rig rig = Rig.OfMenu(Actions);
        Array.ForEach([Select, Down, Select, Down, Select], rig.Keys.Press);
        rig.Frame();

        Assert.Equal(_labels, _chosen);
        rig.AssertHighlights("Charlie");
        Assert.Equal(1, rig.Frame());
    }

    [Fact]
    public void AFrameEndsThoughKeysAndRowsNeverSettle()
    {
        int rows = 0;
        Rig rig = Rig.OfMenu(menu =>
        {
            rows = (rows + 1) % 3;
            Enumerable.Range(0, rows).ToList().ForEach(row => menu.Action("Row"));
        });
        Enumerable.Range(0, 1000).ToList().ForEach(_ => rig.Keys.Press(Down));

        Assert.InRange(rig.Frame(), 1, 1000);
        Assert.InRange(rig.Keys.Count, 1, 999);
    }

    [Fact]
    public void TheKeyThatOpensAMenuDoesNotChooseARow()
    {
        bool isOpen = false;
        List<LcdKey> seen = [];
        var rig = new Rig(ui =>
        {
            ui.TitleBar("Status");
            isOpen |= ui.Key == Select;
            Actions(ui.Menu("Title", ref isOpen));
            seen.Add(ui.Key);
        });

        rig.Press(Select).AssertHighlights("Alpha");
        rig.AssertHides("Status");
        rig.Press(Down, Back).AssertHighlights("Status");
        Assert.False(isOpen);
        rig.Press(Select).AssertHighlights("Alpha");
        Assert.Empty(_chosen);
        Assert.Equal([Select, Select], seen.Where(key => key != None));
    }

    [Fact]
    public void BackDoesNothingInAMenuThatIsAlwaysOpen() =>
        Rig.OfMenu(Actions).Press(Down, Back).AssertHighlights("Bravo");

    [Fact]
    public void ASubmenuOpensAndGoesBackToItsRow()
    {
        Rig rig = Rig.OfMenu(menu =>
        {
            menu.Action("First");
            Actions(menu.Submenu("Inner"));
            menu.Action("Last");
        });

        rig.AssertHides("Alpha");
        rig.Press(Down, Select).AssertShows("Inner", "Bravo");
        rig.AssertHides("Last");
        rig.Press(Down, Select, Back).AssertHighlights("Inner");
        Assert.Equal(["Bravo"], _chosen);
    }

    [Fact]
    public void CloseGoesBackOneLevel()
    {
        bool isOpen = true;
        var rig = new Rig(ui =>
        {
            LcdMenu menu = ui.Menu("Title", ref isOpen);
            ExitRow(menu.Submenu("Inner"));
            ExitRow(menu);
        });

        rig.Press(Select, Select).AssertHighlights("Inner");
        rig.Press(Down, Select).AssertHides("Inner");
        Assert.False(isOpen);

        static void ExitRow(LcdMenu menu)
        {
            if (menu.Action("Exit"))
            {
                menu.Close();
            }
        }
    }

    [Fact]
    public void SubmenusNestAsDeepAsAFolderTree()
    {
        Rig rig = Rig.OfMenu(menu =>
        {
            for (int depth = 1; menu.IsOpen; depth++)
            {
                menu = menu.Submenu($"Level {depth}.");
            }
        });

        rig.Press(Select, 40).AssertHighlights("Level 41.");
        rig.Press(Back, 39).AssertHighlights("Level 2.");
    }

    [Fact]
    public void TheSelectionFollowsItsRow()
    {
        Rig rig = Rig.OfMenu(Actions).Press(Down);
        _labels.InsertRange(0, Enumerable.Range(0, 30).Select(i => $"New {i}"));
        rig.Wait(0).AssertHighlights("Bravo");
        _labels.Reverse();
        rig.Press(Select).AssertHighlights("Bravo");
        Assert.Equal(["Bravo"], _chosen);
    }

    [Fact]
    public void TheNextRowTakesOverFromOneThatHasGone()
    {
        Rig rig = Rig.OfMenu(Actions).Press(Down);
        _labels.Remove("Bravo");
        rig.Wait(0).AssertHighlights("Charlie");
        _labels.Remove("Charlie");
        rig.Wait(0).AssertHighlights("Alpha");
        _labels.Clear();
        rig.Press(Down, Select, Up).AssertShows("Title");
        _labels.Add("Delta");
        rig.Wait(0).AssertHighlights("Delta");
        Assert.Empty(_chosen);
    }

    [Fact]
    public void RowsWithTheSameLabelAreToldApart()
    {
        bool[] values = new bool[3];
        Rig.OfMenu(menu => Array.ForEach([0, 1, 2], i => menu.Toggle("Same", ref values[i]))).Press(Down, Select);
        Assert.Equal([false, true, false], values);
    }

    [Fact]
    public void AnOpenSubmenuSurvivesMovingAndRenamingButNotRemoval()
    {
        List<string> folders = ["One", "Two"];
        Rig rig = Rig.OfMenu(menu => folders.ForEach(name => Contents(menu.Submenu(name), name)));
        rig.Press(Down, Select, Down);

        folders.Insert(0, "Zero");
        rig.Wait(0).AssertHighlights("Bravo");
        folders[2] = "Two (3)";
        rig.Wait(0).AssertHighlights("Bravo");
        rig.AssertShows("Two (3)");
        folders.RemoveAt(2);
        rig.Wait(0).AssertHighlights("One");

        void Contents(LcdMenu menu, string name)
        {
            if (name.StartsWith("Two", StringComparison.Ordinal))
            {
                Actions(menu);
            }
        }
    }

    [Fact]
    public void AnotherMenuStartsAtItsFirstRow()
    {
        bool inOther = false;
        var rig = new Rig(ui =>
        {
            if (inOther)
            {
                Actions(ui.Menu("Other"));
                return;
            }

            LcdMenu menu = ui.Menu("Main");
            menu.Action("Nothing");
            inOther = menu.Action("Go");
        });

        rig.Press(Down, Select).AssertHighlights("Alpha");
    }

    [Fact]
    public void AMenuOutsideAPassIsRefusedWithTheFix()
    {
        var ui = new LcdUi(new Canvas(128, 64));
        var error = Assert.Throws<InvalidOperationException>(() => ui.Menu("Title"));
        Assert.Contains("while (ui.NextPass())", error.Message, StringComparison.Ordinal);
    }

    private void Actions(LcdMenu menu) => _chosen.AddRange(_labels.Where(label => menu.Action(label)));
}
