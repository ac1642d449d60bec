namespace Ks0108Gen.Tests;

public class OverlapTests
{
    private static readonly byte[] Blinking = Animation([Noise(new Random(1), 9, 9), Noise(new Random(2), 9, 9)]).Bytes;

    private static readonly Dictionary<string, Action<Display>> Calls = new()
    {
        ["initialise"] = display => display.Initialize(),
        ["flush"] = display => display.Flush(),
        ["refresh"] = display => display.Refresh(),
        ["scroll"] = display => display.Scroll(3),
        ["set the start line"] = display => display.SetStartLine(new StartLine(5)),
        ["turn off"] = display => display.TurnOff(),
        ["turn on"] = display => display.TurnOn(),
        ["animate"] = display => display.Show(new LcdAnimation(Blinking), 1),
        ["read back"] = display => display.ReadBack(new Canvas(128, 64)),
        ["turn upside down"] = display => display.UpsideDown = true,
        ["stop wrapping"] = display => display.UseColumnWrap = false,
    };

    private readonly Rig _rig = new();

    public static TheoryData<string> Names => [.. Calls.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void ACallDuringAnotherThreadsFlushThrowsAndChangesNothing(string call)
    {
        Screenshot picture = FillWithNoise(_rig.Canvas, new Random(1));
        Exception refusal = null;
        OnAnotherThreadAtCycle(300, () => refusal = Record.Exception(() => Calls[call](_rig.Display)));
        _rig.Flush();

        Assert.Contains("one thread at a time", Assert.IsType<InvalidOperationException>(refusal).Message);
        _rig.Panel.Capture().AssertMatches(picture);
        Assert.Equal(0, _rig.Flush());
        Calls[call](_rig.Display);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    [InlineData(700)]
    public void WhatAnotherThreadDrawsDuringAFlushIsSentByTheNext(int cycle)
    {
        Screenshot first = FillWithNoise(_rig.Canvas, new Random(1));
        OnAnotherThreadAtCycle(cycle, () => FillWithNoise(_rig.Canvas, new Random(2)));
        _rig.Display.Flush();
        _rig.Panel.Capture().AssertMatches(first);
        Assert.NotEqual(0, _rig.Flush());
    }

    [Fact]
    public void WhatAnotherThreadDrawsDuringAnAnimationIsSentByTheNextFlush()
    {
        _rig.Show(Blinking, 0);
        OnAnotherThreadAtCycle(2, () => _rig.Canvas.FillRectangle(0, 0, 100, 30));
        _rig.Display.Show(new LcdAnimation(Blinking), 1);
        Assert.NotEqual(0, _rig.Flush());
    }

    [Fact]
    public void RacingThreadsLeaveTheDisplaySound()
    {
        var screens = new RedrawnScreens(seed: 1);
        for (int run = 0; run < 10; run++)
        {
            Parallel.For(0, 2, thread =>
            {
                for (int frame = 0; frame < 40; frame++)
                {
                    screens.Credits(_rig.Canvas, (thread * 100) + frame);
                    Exception refusal = Record.Exception(
                        frame % 8 == 0 ? () => Calls["animate"](_rig.Display) : _rig.Display.Flush
                    );
                    Assert.True(refusal is null or InvalidOperationException, refusal?.ToString());
                }
            });
            _rig.Flush();
        }
    }

    private void OnAnotherThreadAtCycle(int cycle, Action action) =>
        _rig.Bus.BeforeCycle = () =>
        {
            if (cycle-- == 0)
            {
                var other = new Thread(() => action());
                other.Start();
                other.Join();
            }
        };
}
