namespace Ks0108Gen.Gpio;

/// <summary>
/// Counts a knob's detents from samples of its two contacts. Only one contact changes at a time, so bounce is a step
/// forward and a step back, which cancel. No time is needed to filter it, and so no fast turn is filtered away.
/// </summary>
internal sealed class QuadratureDecoder
{
    private const int PhaseCount = 4;
    private const int BothOpen = 0;
    private const int BothClosed = 2;

    /// <summary>After this many samples with no change, the knob has stopped and may start either way.</summary>
    private const int SamplesAtRest = 30;

    private readonly int _stepsPerDetent;
    private readonly int _stepsToCount;
    private int _phase;
    private int _stepsFromDetent;
    private int _lastStep = 1;
    private int _direction;
    private int _stillSamples;

    public QuadratureDecoder(int stepsPerDetent, bool isAClosed, bool isBClosed)
    {
        _stepsPerDetent = stepsPerDetent;

        // Some knobs rest on the very edge of a contact, so a detent of four steps counts one step early.
        _stepsToCount = stepsPerDetent == PhaseCount ? PhaseCount - 1 : stepsPerDetent;

        // Detents lie where the contacts agree. A knob that starts elsewhere is one step from where both are open.
        _phase = PhaseOf(isAClosed, isBClosed);
        _stepsFromDetent = _phase == BothClosed ? 0 : StepsBetween(BothOpen, _phase);
    }

    /// <returns>1 for a detent clockwise, -1 for one counterclockwise, or else 0.</returns>
    public int Sample(bool isAClosed, bool isBClosed)
    {
        int phase = PhaseOf(isAClosed, isBClosed);
        int steps = StepsBetween(_phase, phase);
        _phase = phase;
        if (steps == 0)
        {
            NoteStillness();
            return 0;
        }

        _stillSamples = 0;
        if (Math.Abs(steps) == 1)
        {
            NoteDirection(steps);
        }
        else
        {
            // Both contacts changed, so a sample came too late. The knob is taken to have kept its direction.
            steps = 2 * (_direction != 0 ? _direction : _lastStep);
        }

        return Move(steps);
    }

    /// <summary>Clockwise, the phases are: both open, A closed, both closed, B closed.</summary>
    private static int PhaseOf(bool isAClosed, bool isBClosed) =>
        (isAClosed, isBClosed) switch
        {
            (false, false) => BothOpen,
            (true, false) => 1,
            (true, true) => BothClosed,
            (false, true) => 3,
        };

    /// <returns>-1, 0, 1, or 2 where the direction cannot be told.</returns>
    private static int StepsBetween(int from, int to)
    {
        int clockwise = (to - from + PhaseCount) % PhaseCount;
        return clockwise == PhaseCount - 1 ? -1 : clockwise;
    }

    private void NoteStillness()
    {
        if (_stillSamples < SamplesAtRest)
        {
            _stillSamples++;
        }
        else
        {
            _direction = 0;
        }
    }

    /// <summary>A single step back is bounce. It takes two to change the direction of a knob that is moving.</summary>
    private void NoteDirection(int step)
    {
        if (_direction == 0 || step == _lastStep)
        {
            _direction = step;
        }

        _lastStep = step;
    }

    private int Move(int steps)
    {
        _stepsFromDetent += steps;
        if (Math.Abs(_stepsFromDetent) < _stepsToCount)
        {
            return 0;
        }

        int detent = Math.Sign(_stepsFromDetent);
        _stepsFromDetent -= detent * _stepsPerDetent;
        return detent;
    }
}
