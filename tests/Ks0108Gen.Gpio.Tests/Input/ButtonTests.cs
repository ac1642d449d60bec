namespace Ks0108Gen.Gpio.Tests;

public class ButtonTests : KeyBench
{
    private const int UpPin = 4;
    private const int DownPin = 18;
    private const int BackPin = 7;

    private static readonly KeyLayout FourButtons = new()
    {
        Up = UpPin,
        Down = DownPin,
        Select = SelectPin,
        Back = BackPin,
    };

    public ButtonTests() => Board.Bounce = 8;

    [Theory]
    [InlineData(UpPin, LcdKey.Up)]
    [InlineData(DownPin, LcdKey.Down)]
    [InlineData(SelectPin, LcdKey.Select)]
    [InlineData(BackPin, LcdKey.Back)]
    public void EachBouncingPressCountsOnce(int pin, LcdKey key)
    {
        Open(FourButtons);
        for (int press = 1; press <= 100; press++)
        {
            Hold(pin, from: press * 80, duration: 40);
        }

        Assert.Equal(Enumerable.Repeat(new LcdKeyPress(key), 100), KeysAt(9000));
    }

    [Fact]
    public void ASpikeIsNoPress()
    {
        Board.Bounce = 0;
        Open(FourButtons);
        Hold(SelectPin, from: 100, duration: 5);
        Assert.Empty(KeysAt(200));
    }

    [Theory]
    [InlineData(DownPin, 1 + 8)]
    [InlineData(SelectPin, 1)]
    public void OnlyUpAndDownRepeat(int pin, int expected)
    {
        Open(FourButtons);
        Hold(pin, from: 100, duration: 1020);
        Assert.Equal(expected, Enumerable.Range(1, 200).Sum(frame => KeysAt(frame * 10).Count));
    }

    [Fact]
    public void RepeatsDoNotPileUpBehindASlowProgram()
    {
        Open(FourButtons);
        Hold(DownPin, from: 100, duration: 3000);
        Assert.Single(KeysAt(4000));
    }

    [Fact]
    public void WithNoBackButtonALongPressIsBack()
    {
        Open(new KeyLayout { Select = SelectPin });
        Hold(SelectPin, from: 100, duration: 500);
        Hold(SelectPin, from: 1000, duration: 2000);

        Assert.Empty(KeysAt(590));
        Assert.Equal([new LcdKeyPress(LcdKey.Select)], KeysAt(1590));
        Assert.Equal([new LcdKeyPress(LcdKey.Back)], KeysAt(1650));
        Assert.Empty(KeysAt(4000));
    }

    [Fact]
    public void AButtonHeldFromTheStartCountsOnlyAfterItIsLetGo()
    {
        Hold(SelectPin, from: -100, duration: 2000);
        Hold(SelectPin, from: 3000, duration: 100);
        Open(new KeyLayout { Select = SelectPin });

        Assert.Empty(KeysAt(2900));
        Assert.Single(KeysAt(4000));
    }

    [Fact]
    public void ReadingAllocatesNothing()
    {
        Open(
            new KeyLayout
            {
                Up = UpPin,
                Select = SelectPin,
                KnobA = KnobA,
                KnobB = KnobB,
            }
        );
        Hold(UpPin, from: 100, duration: 900);
        Hold(SelectPin, from: 100, duration: 900);
        Board.RunUntil(50);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Board.RunUntil(2000);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal([LcdKey.Up, LcdKey.Back], KeysAt(2000).Select(press => press.Key));
    }

    private void Hold(int pin, double from, double duration)
    {
        Board.Flip(pin, from);
        Board.Flip(pin, from + duration);
    }
}
