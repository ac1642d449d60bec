namespace Ks0108Gen.Ui.Tests;

/// <summary>The keys are the tick, backspace and then the characters. The first character is selected at first.</summary>
public class KeyboardTests
{
    private int _accepted;

    [Fact]
    public void EveryPrintableAsciiCharacterCanBeTyped()
    {
        var field = new TextField(95);
        Rig rig = Open(field);
        for (int i = 0; i < 95; i++)
        {
            rig.Press(Select, Down);
        }

        rig.Press(Select).AssertHighlights("Key");
        Assert.Equal(Enumerable.Range(' ', 95).Select(code => (char)code), field.Text.Order());
        Assert.Equal(1, _accepted);
    }

    [Fact]
    public void BackThrowsTheDraftAway()
    {
        var field = new TextField(10) { Text = "old" };
        Rig rig = Open(field).Press(Select, Select);
        rig.AssertShows("oldaa");

        rig.Press(Back, Select).AssertHides("olda");
        Assert.Equal(("old", 0), (field.Text, _accepted));
    }

    [Theory]
    [InlineData("xy", 1, "x")]
    [InlineData("x😀", 1, "x")]
    [InlineData("x", 3, "")]
    public void BackspaceRemovesACharacter(string text, int presses, string expected)
    {
        var field = new TextField(10) { Text = text };
        Open(field).Press(Up).Press(Select, presses).Press(Up, Select);
        Assert.Equal(expected, field.Text);
    }

    [Fact]
    public void AFullFieldTakesNoMore()
    {
        var field = new TextField(3) { Characters = "789" };
        Open(field).Press(Select, 5).Press(Up, Up, Select);
        Assert.Equal("777", field.Text);
    }

    [Fact]
    public void TheCharactersMayChangeWhileTheKeyboardIsOpen()
    {
        var field = new TextField(3);
        Rig rig = Open(field).Press(Down, 20);
        field.Characters = "789";
        rig.Press(Select, Down, Select);
        Assert.Equal("9", field.Text);
    }

    [Fact]
    public void ASecretShowsOnlyTheCharacterJustTyped()
    {
        var field = new TextField(10) { Text = "xq", IsSecret = true };
        Rig rig = Open(field);
        rig.Press(Select).AssertShows("**a");
        rig.Press(Up).AssertShows("***");
        rig.Press(Up, Select).AssertHighlights("***");
        Assert.Equal("xqa", field.Text);
    }

    [Fact]
    public void TheEndOfALongTextStaysInSight() =>
        Open(new TextField(63) { Text = new string('x', 50) + "end" }).AssertShows("xxend");

    [Fact]
    public void AKeyboardOpensWithoutAMenu()
    {
        var field = new TextField(4) { Characters = "0123456789" };
        bool isOpen = true;
        var rig = new Rig(ui => _accepted += ui.EditText("PIN", field, ref isOpen) ? 1 : 0);

        rig.AssertShows("PIN");
        rig.Press(Down, Select, Up, Up, Up, Select).AssertHides("PIN");
        Assert.Equal(("1", 1, false), (field.Text, _accepted, isOpen));
    }

    [Fact]
    public void ABadFieldIsRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new TextField(0));
        Assert.Throws<ArgumentException>(() => new TextField(2) { Text = "abc" });
        Assert.All(["", null, "a\n", "😀"], characters =>
            Assert.Throws<ArgumentException>(() => new TextField(2) { Characters = characters })
        );
    }

    private Rig Open(TextField field) => Rig.OfMenu(menu => _accepted += menu.Text("Key", field) ? 1 : 0).Press(Select);
}
