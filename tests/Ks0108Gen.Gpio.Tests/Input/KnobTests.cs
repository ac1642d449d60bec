namespace Ks0108Gen.Gpio.Tests;

public class KnobTests : KeyBench
{
    private readonly List<int> _turned = [];
    private double _time = 100;
    private int _position;

    [Theory]
    [InlineData(4, 20, 5, false)]
    [InlineData(4, 4, 2, false)]
    [InlineData(4, 2, 0.4, true)]
    [InlineData(2, 20, 5, true)]
    [InlineData(2, 4, 2, false)]
    public void NoDetentIsLostOrDoubledUnderBounce(int stepsPerDetent, double stepTime, double bounce, bool activeHigh)
    {
        Board.Bounce = bounce;
        Open(
            new KeyLayout
            {
                KnobA = KnobA,
                KnobB = KnobB,
                KnobStepsPerDetent = stepsPerDetent,
                ActiveHigh = activeHigh,
            }
        );
        TurnAtRandom(detents: 1000, stepsPerDetent, stepTime);

        Assert.Equal(_turned, DetentsAtTheEnd());
    }

    [Fact]
    public void NoDetentIsLostWhileSlowFramesAreSentOnTheSameChip()
    {
        OpenKnob();
        using var bus = LcdBus.CreateGpio(
            LcdModule.Mcg12864A1,
            PinLayout.RaspberryPi,
            Board.Controller,
            shouldDispose: false,
            Board.Module.Clock
        );
        var display = new LcdDisplay(bus);
        var random = new Random(1);
        Board.Bounce = 2;
        TurnAtRandom(detents: 60, stepsPerDetent: 4, stepTime: 4);

        List<int> read = [];
        int mostInAFrame = 0;
        while (Board.Milliseconds < _time + 10)
        {
            for (int dot = 0; dot < 128 * 64; dot++)
            {
                display.Canvas.SetPixel(dot % 128, dot / 128, random.Next(2) == 0);
            }

            display.Flush();
            List<LcdKeyPress> presses = KeysAt(Board.Milliseconds);
            mostInAFrame = Math.Max(mostInAFrame, presses.Count);
            read.AddRange(presses.Select(press => press.Increment));
        }

        Assert.Equal(_turned, read);
        Assert.InRange(mostInAFrame, 4, 10);
        Board.Module.AssertNoViolations();
        Board.Module.Glass.Capture().AssertMatches(new Screenshot(128, 64, display.Canvas.GetPixel));
    }

    [Fact]
    public void ClockwiseIsATurnDown()
    {
        OpenKnob();
        Move(4, stepTime: 10);
        Assert.Equal([new LcdKeyPress(LcdKey.Down, IsTurn: true)], KeysAt(_time + 10));
    }

    [Fact]
    public void RockingHalfWayCountsNothing()
    {
        Board.Bounce = 3;
        OpenKnob();
        Array.ForEach([1, -1, 2, -2, -2, 2, -1, 2, -1], steps => Move(steps, stepTime: 10));
        Assert.Empty(DetentsAtTheEnd());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(-1)]
    public void AKnobMayRestWithAContactClosed(int restPosition)
    {
        _time = -100;
        Move(restPosition, stepTime: 10);
        _time = 100;
        OpenKnob();
        TurnAtRandom(detents: 50, stepsPerDetent: 4, stepTime: 10);
        Assert.Equal(_turned, DetentsAtTheEnd());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void AStepThatFallsBetweenTwoSamplesIsNotLost(int direction)
    {
        OpenKnob();
        Move(-4 * direction, stepTime: 10);
        _time += 100;
        for (int detent = 0; detent < 5; detent++)
        {
            Move(2 * direction, stepTime: 5);
            Move(direction, stepTime: 0);
            Move(direction, stepTime: 5);
        }

        Assert.Equal([-direction, .. Enumerable.Repeat(direction, 5)], DetentsAtTheEnd());
    }

    private void OpenKnob() => Open(new KeyLayout { KnobA = KnobA, KnobB = KnobB });

    private IEnumerable<int> DetentsAtTheEnd() => KeysAt(_time + 10).Select(press => press.Increment);

    private void TurnAtRandom(int detents, int stepsPerDetent, double stepTime)
    {
        var random = new Random(detents);
        int direction = 1;
        for (int i = 0; i < detents; i++)
        {
            direction = random.Next(4) == 0 ? -direction : direction;
            Move(direction * stepsPerDetent, stepTime);
            _turned.Add(direction);
        }
    }

    /// <summary>Contact A changes between an even position and the one after it, and B between the others.</summary>
    private void Move(int steps, double stepTime)
    {
        for (int i = 0; i < Math.Abs(steps); i++)
        {
            int next = _position + Math.Sign(steps);
            _time += stepTime;
            Board.Flip(Math.Min(_position, next) % 2 == 0 ? KnobA : KnobB, _time);
            _position = next;
        }
    }
}
