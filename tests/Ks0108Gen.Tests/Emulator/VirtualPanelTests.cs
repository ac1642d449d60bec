namespace Ks0108Gen.Tests;

public class VirtualPanelTests
{
    private const Chips Both = Chips.First | Chips.Second;

    private readonly VirtualPanel _panel = new();

    [Fact]
    public void ItPowersUpOffWithSeededNoise()
    {
        Assert.Equal(0x20, _panel.ReadStatus(Chips.First).Value);
        _panel.Capture().AssertMatches(Screenshot.Parse("."));
        Assert.InRange(TurnedOn(_panel).Count(dot => dot == '#'), 3800, 4400);
        Assert.Equal(0x00, _panel.ReadStatus(Chips.First).Value);
        Assert.Equal(TurnedOn(_panel), TurnedOn(new VirtualPanel()));
        Assert.NotEqual(TurnedOn(_panel), TurnedOn(new VirtualPanel(seed: 2)));
    }

    [Fact]
    public void TheColumnWrapsThePageStaysAndTheStartLineRolls()
    {
        new Display(_panel).Initialize();
        _panel.WriteInstructions(Chips.Second, [0xB9, 0x7F]);
        _panel.WriteData(Chips.Second, [0x01, 0x80]);
        _panel.Capture().AssertMatches(new Screenshot(128, 64, (x, y) => (x, y) is (127, 8) or (64, 15)));
        _panel.WriteInstructions(Chips.Second, [0xCA]);
        _panel.Capture().AssertMatches(new Screenshot(128, 64, (x, y) => (x, y) is (127, 62) or (64, 5)));
    }

    [Fact]
    public void AReadReturnsWhatTheReadBeforeItFetched()
    {
        _panel.WriteInstructions(Both, [0xB8, 0x40]);
        _panel.WriteData(Both, [11, 22, 33, 44]);
        _panel.WriteInstructions(Both, [0x40]);
        _panel.ReadData(Chips.First);
        Assert.Equal(11, _panel.ReadData(Chips.First));

        // Neither a write, an address change nor a status read touches the output register.
        _panel.WriteData(Chips.First, [55]);
        _panel.WriteInstructions(Chips.First, [0x42]);
        _panel.ReadStatus(Chips.First);
        Assert.Equal(
            [22, 55, 44],
            new[] { _panel.ReadData(Chips.First), _panel.ReadData(Chips.First), _panel.ReadData(Chips.First) }
        );
    }

    [Fact]
    public void ResetTurnsOffZeroesTheStartLineAndAllowsOnlyStatusReads()
    {
        _panel.WriteInstructions(Both, [0x3F, 0xC5]);
        _panel.IsInReset = true;
        Assert.Equal(0x30, _panel.ReadStatus(Chips.Second).Value);
        AssertRefused("in reset", () => _panel.WriteData(Chips.First, [0]));
        AssertRefused("in reset", () => _panel.ReadData(Chips.First));
        _panel.IsInReset = false;
        _panel.WriteInstructions(Chips.First, [0x3F, 0xB8, 0x40]);
        _panel.WriteData(Chips.First, [0x01]);
        Assert.Equal(
            [true, false, false, false, false, false, false, false],
            Enumerable.Range(0, 8).Select(y => _panel.GetPixel(0, y))
        );
    }

    [Fact]
    public void ExactlyTheDatasheetsInstructionsAreAccepted()
    {
        IEnumerable<int> accepted = Enumerable
            .Range(0, 256)
            .Where(value => Record.Exception(() => _panel.WriteInstructions(Chips.First, [(byte)value])) is null);
        Assert.Equal(
            [0x3E, 0x3F, .. Enumerable.Range(0x40, 64), .. Enumerable.Range(0xB8, 8), .. Enumerable.Range(0xC0, 64)],
            accepted
        );
        AssertRefused("0xAF is not a KS0108 instruction", () => _panel.WriteInstructions(Chips.First, [0xAF]));
    }

    [Fact]
    public void ImpossibleSelectionsAreRefused()
    {
        AssertRefused("contention", () => _panel.ReadData(Both));
        AssertRefused("contention", () => _panel.ReadStatus(Both));
        AssertRefused("no chip", () => _panel.ReadData(Chips.None));
        AssertRefused("Third", () => _panel.WriteData(Chips.Third, [0]));
        AssertRefused("one chip at a time", () => new VirtualPanel { CanBroadcast = false }.WriteData(Both, [0]));
        AssertRefused("does not wrap", () => new VirtualPanel { ColumnWraps = false }.WriteData(Both, new byte[65]));
    }

    private static string TurnedOn(VirtualPanel panel)
    {
        panel.WriteInstructions(Both, [0x3F]);
        return panel.Capture().ToString();
    }

    private static void AssertRefused(string words, Action action) =>
        Assert.Contains(words, Assert.Throws<PanelRuleException>(action).Message, StringComparison.Ordinal);
}
