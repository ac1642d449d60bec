namespace Ks0108Gen.Gpio.Tests;

public class KeySetUpTests : KeyBench
{
    [Fact]
    public void ABadLayoutIsRefusedWithItsCause()
    {
        AssertRefused("no pin", new KeyLayout());
        AssertRefused("both Up and Select", new KeyLayout { Up = 4, Select = 4 });
        AssertRefused("Down is on pin -2", new KeyLayout { Down = -2 });
        AssertRefused("both KnobA and KnobB", new KeyLayout { KnobA = 4 });
        AssertRefused("Give 4 or 2", new KeyLayout { Up = 4, KnobStepsPerDetent = 3 });
        AssertRefused("RepeatInterval", new KeyLayout { Up = 4, RepeatInterval = TimeSpan.Zero });
    }

    [Fact]
    public void APinOfThePanelIsRefusedAndNoOtherStaysOpen()
    {
        Board.Controller.OpenPin(17);
        AssertRefused("Pin 17 is open already", new KeyLayout { Up = 4, Down = 17 });
        Assert.Equal((false, true), (Board.Controller.IsPinOpen(4), Board.Controller.IsPinOpen(17)));
    }

    [Fact]
    public void AFailedReadIsThrownToTheProgramAndReadingGoesOn()
    {
        Open(new KeyLayout { Down = 4 });
        Board.OnRead = () => throw new IOException("The expander does not answer.");
        Assert.Contains(
            "does not answer",
            Assert.Throws<IOException>(() => KeysAt(10)).Message,
            StringComparison.Ordinal
        );

        Board.OnRead = null;
        Board.Flip(4, time: 50);
        Assert.Single(KeysAt(100));
    }

    /// <summary>Each read takes a millisecond of the script, so a slow machine changes nothing.</summary>
    [Fact]
    public void OnTheSystemsClockAThreadReadsWhileTheProgramIsBusy()
    {
        for (int step = 0; step < 12; step++)
        {
            Board.Flip(step % 2 == 0 ? KnobA : KnobB, time: 10 + (step * 6));
        }

        using var scriptEnded = new ManualResetEventSlim();
        Board.OnRead = () =>
        {
            Board.Module.Clock.Advance(1_000_000);
            if (Board.Milliseconds > 100)
            {
                scriptEnded.Set();
            }
        };

        var keys = new GpioKeys(new KeyLayout { KnobA = KnobA, KnobB = KnobB }, Board.Controller, shouldDispose: false);
        Assert.True(scriptEnded.Wait(TimeSpan.FromMinutes(2)));
        keys.Dispose();
        keys.Dispose();

        Assert.Equal([1, 1, 1, 0], Enumerable.Range(0, 4).Select(_ => keys.ReadKey().Increment));
        Assert.False(Board.Controller.IsPinOpen(KnobA));
    }

    private void AssertRefused(string words, KeyLayout layout) =>
        Assert.Contains(
            words,
            Assert.ThrowsAny<ArgumentException>(() => Open(layout)).Message,
            StringComparison.Ordinal
        );
}
