using System.Globalization;

namespace Ks0108Gen.Ui.Tests;

public class EditTests
{
    private int _changes;

    private enum Speed
    {
        Reverse = -1,
        Slow = 10,
        Fast = 20,
    }

    [Fact]
    public void SelectSwitchesAToggle()
    {
        bool value = false;
        Rig rig = Counting(menu => menu.Toggle("Light", ref value));
        string off = rig.Picture;

        Assert.NotEqual(off, rig.Press(Select).Picture);
        Assert.True(value);
        Assert.Equal(off, rig.Press(Select).Picture);
        Assert.Equal(2, _changes);
    }

    [Fact]
    public void ANumberChangesOnlyWhenItsEditIsAccepted()
    {
        int value = 40;
        Rig rig = Counting(menu => menu.Number("Light", ref value, min: 0, max: 52, step: 5, unit: " %"));

        rig.Press(Select, Up, Up).AssertHighlights("50 %");
        rig.AssertShows("Light");
        Assert.Equal(40, value);
        rig.Press(Back).AssertHighlights("40 %");
        rig.Press(Select, Select);
        Assert.Equal((40, 0), (value, _changes));
        rig.Press(Select, Up, Up, Up, Up, Select);
        Assert.Equal((52, 1), (value, _changes));
    }

    [Fact]
    public void ClockwiseMovesDownAListButRaisesANumber()
    {
        int value = 5;
        Rig rig = Counting(menu => menu.Action("First") | menu.Number("Level", ref value, 0, 9));
        rig.Turn(clockwise: true).Press(Select).Turn(clockwise: true).Turn(clockwise: true).Press(Select);
        Assert.Equal(7, value);
    }

    [Fact]
    public void StepsOfATenthStayRound()
    {
        double value = -0.3;
        float single = 0.1f;
        Rig rig = Counting(menu => menu.Number("A", ref value, -1, 1, 0.1) | menu.Number("B", ref single, 0, 1, 0.1f));

        rig.Press(Select, Up, Up, Up).AssertHighlights("0.0");
        rig.AssertHides("-0.0");
        rig.Press(Up, Up, Up, Select, Down, Select, Up, Up, Select).AssertHighlights("0.3");
        rig.Press(Select, Up, Down, Select);
        Assert.Equal((0.3, 0.3f, 2), (value, single, _changes));
    }

    [Fact]
    public void ANumberIsWrittenInTheCurrentCulture()
    {
        double value = 1.25;
        Rig rig = Counting(menu => menu.Number("Gain", ref value, 0, 2, 0.25));
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        rig.Wait(0).AssertHighlights("1,25");
    }

    [Theory]
    [InlineData(int.MaxValue - 1, Up, int.MaxValue)]
    [InlineData(int.MinValue + 1, Down, int.MinValue)]
    public void AnIntDoesNotOverflow(int value, LcdKey key, int expected)
    {
        Counting(menu => menu.Number("N", ref value, int.MinValue, int.MaxValue, 1000)).Press(Select, key, key, Select);
        Assert.Equal(expected, value);
    }

    [Theory]
    [InlineData(double.NaN, 5)]
    [InlineData(double.PositiveInfinity, 5)]
    [InlineData(99, 30)]
    public void AValueOutsideTheRangeIsKeptUntilItIsEdited(double start, double expected)
    {
        double value = start;
        Rig rig = Counting(menu => menu.Number("Target", ref value, 5, 30)).Press(Select, Back);
        Assert.Equal(start, value);
        rig.Press(Select, Select);
        Assert.Equal(expected, value);
    }

    [Theory]
    [InlineData(2, 1, 1)]
    [InlineData(double.NaN, 1, 1)]
    [InlineData(0, 1, 0)]
    [InlineData(0, 1, double.NaN)]
    public void ABadRangeIsRefused(double min, double max, double step)
    {
        double value = 0;
        Assert.ThrowsAny<ArgumentException>(() => Counting(menu => menu.Number("N", ref value, min, max, step)));
    }

    [Fact]
    public void AChoiceGoesRoundAndCanBeCancelled()
    {
        int index = 0;
        Rig rig = Counting(menu => menu.Choice("Fan", ref index, ["Low", "Medium", "High"]));

        rig.Press(Select, Up).AssertHighlights("High");
        rig.Press(Back).AssertHighlights("Low");
        rig.Press(Select, Down, Select);
        Assert.Equal((1, 1), (index, _changes));
    }

    [Fact]
    public void OptionsMayChangeDuringAnEdit()
    {
        int index = 7;
        string[] options = ["One", "Two", "Three"];
        Rig rig = Counting(menu => menu.Choice("Network", ref index, options));

        rig.Press(Select).AssertHighlights("Three");
        options = ["One"];
        rig.Wait(0).AssertHighlights("One");
        options = [];
        rig.Press(Select, Select).AssertHighlights("Network");
        Assert.Equal((7, 0), (index, _changes));
    }

    [Fact]
    public void AnEnumIsChosenInTheOrderOfItsValues()
    {
        Speed speed = Speed.Slow;
        Counting(menu => menu.Choice("Speed", ref speed, ["Back", "Slow", "Fast"]))
            .Press(Select, Up, Select)
            .AssertHighlights("Back");

        Assert.Equal(Speed.Reverse, speed);
        Assert.Throws<ArgumentException>(() => Counting(menu => menu.Choice("Speed", ref speed, ["Slow"])));
    }

    [Fact]
    public void AnEditFollowsItsRowButNeverReachesAnother()
    {
        int heat = 10;
        int cool = 50;
        bool hasExtra = false;
        bool isHeating = true;
        Rig rig = Counting(menu =>
            (hasExtra && menu.Action("Extra"))
            | (isHeating ? menu.Number("Heat to", ref heat, 0, 99) : menu.Number("Cool to", ref cool, 0, 99))
        );

        rig.Press(Select, Up);
        hasExtra = true;
        rig.Press(Select, Select, Up);
        isHeating = false;
        rig.Press(Select).AssertHighlights("50");
        Assert.Equal((11, 50), (heat, cool));
    }

    private Rig Counting(Func<LcdMenu, bool> rows) => Rig.OfMenu(menu => _changes += rows(menu) ? 1 : 0);
}
