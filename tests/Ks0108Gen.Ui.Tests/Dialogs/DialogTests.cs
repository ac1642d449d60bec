namespace Ks0108Gen.Ui.Tests;

public class DialogTests
{
    private string _question = "Erase all?";
    private bool _isAsking;
    private bool _isTelling;
    private int _agreed;

    [Theory]
    [InlineData(0, Select)]
    [InlineData(1, Down, Select)]
    [InlineData(1, Up, Select)]
    [InlineData(0, Down, Down, Select)]
    [InlineData(0, Down, Back)]
    public void OnlyYesAgrees(int agreed, params LcdKey[] keys)
    {
        new Rig(Screen).Press(Select).Press(keys);
        Assert.Equal((agreed, false), (_agreed, _isAsking));
    }

    [Fact]
    public void ADialogTakesTheKeysAndStartsAtNoEachTime()
    {
        Rig rig = new Rig(Screen).Press(Select);
        rig.AssertShows("Erase all?", "Yes");
        rig.Press(Down).AssertHighlights("Yes");
        rig.Press(Select).AssertShows("Done");
        rig.Press(Down).AssertHighlights("OK");
        rig.Press(Select).AssertHighlights("Erase");
        rig.Press(Select).AssertHighlights("No");
    }

    [Fact]
    public void ADialogOverAnEditLeavesItAsItWas()
    {
        int value = 0;
        var rig = new Rig(ui =>
        {
            ui.Message("Alarm", ref _isTelling);
            ui.Menu("Title").Number("Level", ref value, 0, 9);
        });

        rig.Press(Select, Up);
        _isTelling = true;
        rig.Press(Up).AssertShows("Alarm");
        rig.Press(Select, Select);
        Assert.Equal(1, value);
    }

    [Fact]
    public void OfTwoDialogsTheSecondWaits()
    {
        _isAsking = true;
        _isTelling = true;
        var rig = new Rig(Screen);
        rig.AssertHides("Done");
        rig.Press(Back).AssertShows("Done");
    }

    [Fact]
    public void ACountdownKeepsTheAnswer()
    {
        Rig rig = new Rig(Screen).Press(Select, Down);
        _question = "Erase in 3?";
        rig.Wait(1).AssertHighlights("Yes");
    }

    [Fact]
    public void ALongQuestionScrollsToItsEndBeforeYes()
    {
        _question = string.Join('\n', Enumerable.Range(1, 8).Select(line => $"Line {line}"));
        Rig rig = new Rig(Screen).Press(Select);
        rig.AssertShows("Line 1", "Line 5");
        rig.AssertHides("Line 6");

        rig.Press(Down, 3).AssertShows("Line 8", "Yes");
        rig.Press(Down, 2).AssertHighlights("Yes");
        rig.Press(Up, 9).AssertShows("Line 1", "Yes");
    }

    [Theory]
    [InlineData(300, "End")]
    [InlineData(1021, "End")]
    [InlineData(1022, "En")]
    public void AFormattedTextIsCutAt1024Characters(int spaces, string shown)
    {
        _isTelling = true;
        string padding = new string(' ', spaces - 1) + "\n";
        Rig rig = new Rig(ui => ui.Message($"{padding}End", ref _isTelling)).Press(Down, 60);

        rig.AssertShows(shown);
        rig.AssertHides(shown + "d");
    }

    [Fact]
    public void EveryWordCanBeReplacedEvenByOneThatNeedsTheWholeWidth()
    {
        var rig = new Rig(Screen);
        rig.Ui.NoText = "Lieber nicht";
        rig.Ui.YesText = "Ja";
        rig.Ui.OkText = "Gut";

        rig.Press(Select).AssertHighlights("Lieber nicht");
        rig.Press(Down).AssertHighlights("Ja");
        rig.Press(Select).AssertHighlights("Gut");
    }

    private void Screen(LcdUi ui)
    {
        LcdMenu menu = ui.Menu("Title");
        _isAsking |= menu.Action("Erase");
        menu.Action("Other");
        if (ui.Confirm(_question, ref _isAsking))
        {
            _agreed++;
            _isTelling = true;
        }

        ui.Message("Done", ref _isTelling);
    }
}
