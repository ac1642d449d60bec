namespace Ks0108Gen.Gpio.Tests;

public class TestCardTests
{
    private readonly Canvas _card = new(128, 64);

    public TestCardTests() => TestCard.Draw(_card);

    [Theory]
    [InlineData(Link.Gpio)]
    [InlineData(Link.Mcp23017)]
    [InlineData(Link.ShiftRegisters)]
    public void AWriteOnlyBusShowsTheCardAndSaysThatNothingWasChecked(Link link)
    {
        using var rig = new Rig(link);

        SelfTestReport report = SelfTest.Run(rig.Bus);

        Assert.StartsWith("This bus cannot read, so nothing was checked.", report.ToString(), StringComparison.Ordinal);
        rig.Module.Glass.Capture().AssertMatches(Rig.PictureOf(_card));
        rig.Module.AssertNoViolations();
    }

    [Fact]
    public void SwappedHalvesPutTheFrameDownTheMiddle()
    {
        Screenshot shown = Show(ModuleFault.SwappedHalves);

        shown.AssertMatches(new Screenshot(128, 64, (x, y) => _card.GetPixel(x ^ 64, y)));
        Assert.All(Enumerable.Range(1, 62), y =>
            Assert.True(shown.GetPixel(63, y) && !shown.GetPixel(0, y) && !_card.GetPixel(63, y))
        );
    }

    [Fact]
    public void AMirroredChipTurnsItsArrowRound()
    {
        Screenshot shown = Show(ModuleFault.MirroredChips(Chips.Second));

        shown.AssertMatches(new Screenshot(128, 64, (x, y) => _card.GetPixel(x < 64 ? x : x ^ 63, y)));
        Assert.True(shown.GetPixel(48, 13) && !shown.GetPixel(64 + 48, 13));
    }

    [Fact]
    public void AWrongPolarityIsSpeltOut()
    {
        foreach (int x in (int[])[8, 72])
        {
            _card.DrawText(LcdFont.Default, x, 40, "WRONG");
            _card.DrawText(LcdFont.Default, x, 48, "POLARITY");
        }

        Show(ModuleFault.WrongSelectPolarity)
            .AssertMatches(new Screenshot(128, 64, (x, y) => _card.GetPixel(x ^ 64, y)));
    }

    private static Screenshot Show(ModuleFault fault)
    {
        using var rig = new Rig(Link.Gpio);
        rig.Module.Inject(fault);
        SelfTest.Run(rig.Bus);
        return rig.Module.Glass.Capture();
    }
}
