namespace Ks0108Gen.Tests;

public class RecoveryTests
{
    private static readonly byte[] Blinking = Animation([
        Noise(new Random(1), 70, 9, 10),
        Noise(new Random(2), 70, 9, 10),
    ]).Bytes;

    private static readonly Dictionary<string, Action<Display>> Updates = new()
    {
        ["initialise"] = display => display.Initialize(),
        ["scroll and draw"] = display =>
        {
            display.Scroll(3);
            display.Canvas.DrawText(LcdFont.Default, 50, 30, "glitch");
            display.Flush();
        },
        ["animate"] = display => display.Show(new LcdAnimation(Blinking), 1),
        ["turn on"] = display => display.TurnOn(),
        ["read back"] = display => display.ReadBack(new Canvas(128, 64)),
    };

    public static TheoryData<string> Names => [.. Updates.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AfterAFailureAtAnyCycleTheNextFlushRestoresThePicture(string update)
    {
        int failAt = 0;
        for (; ; failAt++)
        {
            var rig = new Rig();
            rig.Display.Show(new LcdAnimation(Blinking), 0);
            int left = failAt;
            rig.Bus.BeforeCycle = rig.Bus.BeforeEnd = () =>
            {
                if (left-- == 0)
                {
                    // A failing bus may have done anything to the panel.
                    rig.Panel.Reset();
                    throw new IOException();
                }
            };
            Exception failure = Record.Exception(() => Updates[update](rig.Display));
            if (failure is null)
            {
                break;
            }

            Assert.IsType<IOException>(failure);
            rig.Flush();
        }

        Assert.InRange(failAt, 2, 2000);
    }

    [Fact]
    public void RefreshFixesAGlitchAndNeverDisturbsASoundPicture()
    {
        var rig = new Rig();
        rig.Display.Scroll(5);
        FillWithNoise(rig.Canvas, new Random(1));
        rig.Flush();
        rig.Panel.Reset();
        rig.Count(rig.Display.Refresh);

        rig.Bus.BeforeCycle = () => AssertShows(rig.Panel, rig.Canvas);
        Assert.InRange(rig.Count(rig.Display.Refresh), 1000, 1035);
    }

    [Fact]
    public void AGlitchThatReadingFindsIsFixedByTheNextFlush()
    {
        var rig = new Rig();
        rig.Panel.WriteInstructions(Chips.Second, [0xB9, 0x42]);
        rig.Panel.WriteData(Chips.Second, [0x01]);
        var seen = new Canvas(128, 64);
        rig.Display.ReadBack(seen);
        AssertPicture(seen, (x, y) => (x, y) == (66, 8));
        rig.Flush();
    }
}
