using Ks0108Gen.Assets.Outlines;
using static Ks0108Gen.Assets.Fonts.TrueType.Opcode;

namespace Ks0108Gen.Assets.Fonts.TrueType;

// The instructions that measure and move points.
internal sealed partial class Interpreter
{
    /// <summary>The flags of MDRP and MIRP.</summary>
    private const int BecomesReferenceFlag = 0x10;
    private const int KeepMinimumFlag = 0x08;
    private const int RoundFlag = 0x04;

    /// <summary>The cotangent of about three degrees. Lines that are nearer to parallel would meet far outside the glyph.</summary>
    private const int ParallelCotangent = 20;

    /// <summary>Nearer to a right angle than this, an exact move would throw a spike across the glyph.</summary>
    private const int LeastCosine = Vector.Unit / 16;

    private const int StepsPerInterpolatedPoint = 4;
    private const int StepsPerRepeat = 2;

    private static int Checked(int point, int count)
    {
        if (point < 0 || point >= count)
        {
            throw Fault("names a missing point");
        }

        return point;
    }

    private static int In(Zone zone, int point) => Checked(point, zone.Current.Length);

    private bool MovePoints(Opcode opcode, int variant)
    {
        switch (opcode)
        {
            case Opcode.GC:
                int measured = PopPoint(_zone2);
                Push(variant == 0 ? Position(_zone2, measured) : _zone2.Original[measured].Along(_dualProjection));
                break;
            case MD:
                int from = PopPoint(_zone1);
                int to = PopPoint(_zone0);
                Push(variant == 0 ? Distance(_zone0, to, _zone1, from) : OriginalDistance(_zone0, to, _zone1, from));
                break;
            case SCFS:
                SetCoordinate(position: Pop(), point: PopPoint(_zone2));
                break;
            case MDAP:
                MoveAbsolute(controlValue: null, PopPoint(_zone0), round: variant == 1);
                break;
            case MIAP:
                MoveAbsolute(controlValue: PopControlValue(), point: PopPoint(_zone0), round: variant == 1);
                break;
            case MDRP:
                MoveRelative(controlValue: null, PopPoint(_zone1), variant);
                break;
            case MIRP:
                MoveRelative(controlValue: PopControlValue(), point: PopPoint(_zone1), variant);
                break;
            case MSIRP:
                MoveByStack(distance: Pop(), point: PopPoint(_zone1), becomesReference: variant == 1);
                break;
            case ALIGNRP:
                Repeat(_zone1, point => Move(_zone1, point, -Distance(_zone1, point, _zone0, _reference0)));
                break;
            case ALIGNPTS:
                Align(second: PopPoint(_zone0), first: PopPoint(_zone1));
                break;
            case ISECT:
                Intersect();
                break;
            case IP:
                Repeat(_zone2, Interpolate);
                break;
            case IUP:
                Step(StepsPerInterpolatedPoint * _glyph.Current.Length);
                _glyph.InterpolateUntouched(alongX: variant == 1);
                break;
            case SHP or SHC or SHZ when variant == 1:
                ShiftWithReference(opcode, _zone0, _reference1);
                break;
            case SHP or SHC or SHZ:
                ShiftWithReference(opcode, _zone1, _reference2);
                break;
            case SHPIX:
                Vector shift = _freedom.Times(Pop(), Vector.Unit);
                Repeat(_zone2, point => Shift(_zone2, point, shift));
                break;
            case UTP:
                Touch(_zone0, PopPoint(_zone0), touched: false);
                break;
            case DELTAP1:
                MoveByExceptions(band: 0);
                break;
            case DELTAP2:
                MoveByExceptions(band: 1);
                break;
            case DELTAP3:
                MoveByExceptions(band: 2);
                break;
            case FLIPPT:
                Repeat(_glyph, Flip);
                break;
            case FLIPRGON or FLIPRGOFF:
                SetOnCurve(last: Pop(), first: Pop(), onCurve: opcode == FLIPRGON);
                break;
            default:
                return false;
        }

        return true;
    }

    private void MoveByExceptions(int band)
    {
        foreach ((int point, int amount) in PopDeltas(band))
        {
            // Released fonts hold exceptions for points that they no longer have.
            if (point >= 0 && point < _zone0.Current.Length)
            {
                Move(_zone0, point, amount);
            }
        }
    }

    private void Flip(int point)
    {
        bool isOnCurve = _glyph.Kinds[Checked(point, _glyph.Kinds.Length)] == PointKind.OnCurve;
        SetOnCurve(point, point, !isOnCurve);
    }

    private void SetCoordinate(int position, int point)
    {
        Move(_zone2, point, position - Position(_zone2, point));
        if (_zone2 == _memory.Twilight)
        {
            _zone2.Original[point] = _zone2.Current[point];
        }
    }

    private void MoveAbsolute(int? controlValue, int point, bool round)
    {
        if (controlValue is int value && _zone0 == _memory.Twilight)
        {
            _zone0.Current[point] = _zone0.Original[point] = _freedom.Times(value, Vector.Unit);
        }

        int position = Position(_zone0, point);
        int target = controlValue ?? position;
        if (round)
        {
            bool isTooFar = Math.Abs((long)target - position) > State.ControlValueCutIn;
            target = _rounding.Apply(isTooFar ? position : target);
        }

        Move(_zone0, point, target - position);
        _reference0 = _reference1 = point;
    }

    private void MoveRelative(int? controlValue, int point, int flags)
    {
        bool round = (flags & RoundFlag) != 0;
        int original = OriginalDistance(_zone1, point, _zone0, _reference0);
        int distance = controlValue ?? original;
        if (Math.Abs((long)distance - State.SingleWidth) < State.SingleWidthCutIn)
        {
            distance = distance < 0 ? -State.SingleWidth : State.SingleWidth;
        }

        if (controlValue is not null)
        {
            PlaceTwilight(point, _freedom.Times(distance, Vector.Unit));
            original = (_zone1.Original[point] - _zone0.Original[_reference0]).Along(_dualProjection);
            if (State.AutoFlip && (distance < 0) != (original < 0))
            {
                distance = -distance;
            }

            bool isTooFar = Math.Abs((long)distance - original) > State.ControlValueCutIn;
            if (round && _zone0 == _zone1 && isTooFar)
            {
                distance = original;
            }
        }

        if (round)
        {
            distance = _rounding.Apply(distance);
        }

        if ((flags & KeepMinimumFlag) != 0)
        {
            distance =
                original < 0 ? Math.Min(distance, -State.MinimumDistance) : Math.Max(distance, State.MinimumDistance);
        }

        Link(point, distance, becomesReference: (flags & BecomesReferenceFlag) != 0);
    }

    private void MoveByStack(int distance, int point, bool becomesReference)
    {
        PlaceTwilight(point, Displacement(distance));
        Link(point, distance, becomesReference);
    }

    /// <summary>A twilight point has no position until an instruction gives it one.</summary>
    private void PlaceTwilight(int point, Vector offset)
    {
        if (_zone1 == _memory.Twilight)
        {
            _zone1.Current[point] = _zone1.Original[point] = _zone0.Original[In(_zone0, _reference0)] + offset;
        }
    }

    private void Link(int point, int distance, bool becomesReference)
    {
        Move(_zone1, point, distance - Distance(_zone1, point, _zone0, _reference0));
        _reference1 = _reference0;
        _reference2 = point;
        if (becomesReference)
        {
            _reference0 = point;
        }
    }

    private void Align(int second, int first)
    {
        int half = Distance(_zone0, second, _zone1, first) / 2;
        Move(_zone1, first, half);
        Move(_zone0, second, -half);
    }

    private void Intersect()
    {
        Vector b1 = _zone0.Current[PopPoint(_zone0)];
        Vector b0 = _zone0.Current[PopPoint(_zone0)];
        Vector a1 = _zone1.Current[PopPoint(_zone1)];
        Vector a0 = _zone1.Current[PopPoint(_zone1)];
        int point = PopPoint(_zone2);

        // Lines that do not meet give the middle of their four ends.
        Vector a = a1 - a0;
        Vector b = b1 - b0;
        bool meet = Math.Abs(Cross(a, b)) > Math.Abs(Cross(a, b.QuarterTurn())) / ParallelCotangent;
        _zone2.Current[point] = meet
            ? a0 + a.Times((long)Cross(b0 - a0, b), (long)Cross(a, b))
            : (a0 + a1 + b0 + b1).Times(1, 4);
        _zone2.TouchedX[point] = _zone2.TouchedY[point] = true;

        static double Cross(Vector u, Vector v) => ((double)u.X * v.Y) - ((double)u.Y * v.X);
    }

    private void Interpolate(int point)
    {
        bool designed = _zone0 == _glyph && _zone1 == _glyph && _zone2 == _glyph;
        int range = FromReference(_zone1, _reference2);
        int distance =
            range == 0
                ? OriginalDistance(_zone2, point, _zone0, _reference1)
                : Vector.Divide(
                    (long)FromReference(_zone2, point) * Distance(_zone1, _reference2, _zone0, _reference1),
                    range
                );
        Move(_zone2, point, distance - Distance(_zone2, point, _zone0, _reference1));

        int FromReference(Zone zone, int index) =>
            (Unhinted(zone, index) - Unhinted(_zone0, _reference1)).Along(_dualProjection);

        Vector Unhinted(Zone zone, int index) => (designed ? zone.Design : zone.Original)[In(zone, index)];
    }

    /// <summary>Shifts points, a contour or a zone as far as the reference point has moved.</summary>
    private void ShiftWithReference(Opcode opcode, Zone zone, int reference)
    {
        Vector shift = Displacement((zone.Current[In(zone, reference)] - zone.Original[reference]).Along(_projection));
        if (opcode == SHP)
        {
            Repeat(_zone2, point => Shift(_zone2, point, shift));
            return;
        }

        Zone target = opcode == SHZ ? PopZone() : _zone2;
        Step(target.Current.Length);
        int first = 0;
        int count = target == _glyph ? target.Kinds.Length : target.Current.Length;
        if (opcode == SHC)
        {
            int contour = Checked(Pop(), target.Ends.Length);
            (first, count) = Outline.Contours(target.Ends).ElementAt(contour);
        }

        foreach (int point in Enumerable.Range(first, count).Where(point => target != zone || point != reference))
        {
            target.Current[point] += shift;
            if (opcode == SHC)
            {
                Touch(target, point, touched: true);
            }
        }
    }

    private void SetOnCurve(int first, int last, bool onCurve)
    {
        for (int point = first; point <= last; point++)
        {
            Step(1);
            _glyph.Kinds[Checked(point, _glyph.Kinds.Length)] = onCurve
                ? PointKind.OnCurve
                : PointKind.QuadraticControl;
        }
    }

    private void Repeat(Zone zone, Action<int> action)
    {
        for (; _loop > 0; _loop--)
        {
            Step(StepsPerRepeat);
            action(PopPoint(zone));
        }

        _loop = 1;
    }

    private int PopControlValue() => Load(_memory.ControlValues, Pop());

    private int PopPoint(Zone zone) => In(zone, Pop());

    private int Position(Zone zone, int point) => zone.Current[In(zone, point)].Along(_projection);

    private int Distance(Zone zone, int point, Zone fromZone, int from) =>
        (zone.Current[In(zone, point)] - fromZone.Current[In(fromZone, from)]).Along(_projection);

    private int OriginalDistance(Zone zone, int point, Zone fromZone, int from) =>
        zone == fromZone
            ? zone.Scale.Apply((zone.Design[In(zone, point)] - zone.Design[In(zone, from)]).Along(_dualProjection))
            : (zone.Original[In(zone, point)] - fromZone.Original[In(fromZone, from)]).Along(_dualProjection);

    /// <summary>The move along the freedom vector that changes a point's projection by a distance.</summary>
    private Vector Displacement(int distance)
    {
        int cosine = _freedom.Along(_projection);
        return _freedom.Times(distance, Math.Abs(cosine) < LeastCosine ? Vector.Unit : cosine);
    }

    private void Move(Zone zone, int point, int distance) => Shift(zone, point, Displacement(distance));

    private void Shift(Zone zone, int point, Vector shift)
    {
        zone.Current[point] += shift;
        Touch(zone, point, touched: true);
    }

    private void Touch(Zone zone, int point, bool touched)
    {
        if (_freedom.X != 0)
        {
            zone.TouchedX[point] = touched;
        }

        if (_freedom.Y != 0)
        {
            zone.TouchedY[point] = touched;
        }
    }
}
