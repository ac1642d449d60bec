using Xunit.Abstractions;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>What a frame of noise costs. Times are on the virtual clock, and so are counts too.</summary>
public class CostTests(ITestOutputHelper output)
{
    public static IEnumerable<object[]> OwnLinks =>
        Every.Combination(Enum.GetValues<Link>().Where(link => link < Link.Pcf8575).ToArray(), Every.Truth);

    [Fact]
    public void AFrameTakesAtMost7000PinWrites()
    {
        using var writeOnly = new Rig(Link.Gpio);
        using var paced = new Rig(Link.ReadableGpio);
        ((ReadableLcdBus)paced.Bus).PollBusyFlag = false;

        Assert.InRange(writeOnly.CostOfNoise(module => module.PinWrites), 2048, 7000);
        Assert.InRange(paced.CostOfNoise(module => module.PinWrites), 2048, 7000);
    }

    [Theory]
    [InlineData("MCG12864A1")]
    [InlineData("PGM12864A")]
    public void AFrameTakesAtMost4400I2cBytesInAFewTransactions(string preset)
    {
        using var first = new Rig(Link.Mcp23017, LcdModule.FromName(preset), pins: PinLayout.Mcp23x17EnableFirst);
        using var second = new Rig(
            Link.ReadableMcp23017,
            LcdModule.FromName(preset),
            pins: PinLayout.Mcp23x17RegisterSelectFirst
        );
        first.Bus.AlternateChips = true;

        Assert.InRange(first.CostOfNoise(module => module.TransferredBytes), 4096, 4400);
        Assert.InRange(second.CostOfNoise(module => module.Transfers), 1, 5);
    }

    [Fact]
    public void ShiftRegistersAreLatchedTwiceACycleUnlessTheAddressChanges()
    {
        using var rig = new Rig(Link.ShiftRegisters);

        Assert.InRange(rig.CostOfNoise(module => module.Transfers), 2048, 2120);
    }

    [Theory]
    [InlineData(Link.Gpio, 2, 0.53)]
    [InlineData(Link.Gpio, 3, 0.37)]
    [InlineData(Link.ReadableGpio, 2, 0.55)]
    [InlineData(Link.Mcp23S17, 2, 0.55)]
    [InlineData(Link.ShiftRegisters, 2, 0.55)]
    public void AlternatingChipsDividesTheTimeOfAFrame(Link link, int chips, double share)
    {
        var described = new LcdModule(new Panel(64 * chips, 64), ChipSelects.ActiveHigh);
        using var inOrder = new Rig(link, described, pins: Rig.Layout(chips));
        using var alternating = new Rig(link, described, pins: Rig.Layout(chips));
        alternating.Bus.AlternateChips = true;

        double ratio =
            (double)alternating.CostOfNoise(module => module.Clock.Nanoseconds)
            / inOrder.CostOfNoise(module => module.Clock.Nanoseconds);

        Assert.InRange(ratio, 1.0 / chips, share);
    }

    [Theory]
    [MemberData(nameof(OwnLinks))]
    public void AFrameAllocatesNothing(Link link, bool alternates)
    {
        using var rig = new Rig(
            link,
            pins: link == Link.ShiftRegisters ? PinLayout.ShiftRegisters : PinLayout.Mcp23x17EnableFirst
        );
        rig.Bus.AlternateChips = alternates;
        rig.ShowNoise(seed: 2);
        rig.Display.Canvas.Clear();
        rig.Display.Initialize();
        VirtualModule module = rig.Module;
        (long time, long bytes, long transfers, long writes) = (
            module.Clock.Nanoseconds,
            module.TransferredBytes,
            module.Transfers,
            module.PinWrites
        );
        long before = GC.GetAllocatedBytesForCurrentThread();

        rig.ShowNoise();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        rig.AssertShowsCanvas();
        output.WriteLine(
            $"{link}, alternating {alternates}: {(module.Clock.Nanoseconds - time) / 1e6:F1} ms, {module.PinWrites - writes} pin writes, "
                + $"{module.TransferredBytes - bytes} bytes in {module.Transfers - transfers} transfers"
        );
    }
}
