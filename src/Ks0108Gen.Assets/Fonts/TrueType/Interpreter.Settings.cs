using static Ks0108Gen.Assets.Fonts.TrueType.Opcode;

namespace Ks0108Gen.Assets.Fonts.TrueType;

// The instructions that set the graphics state. The fields here start afresh with every program.
internal sealed partial class Interpreter
{
    /// <summary>A dot times the sine of 45 degrees, for rounding along a diagonal.</summary>
    private const int DiagonalGrid = 45;

    /// <summary>What INSTCTRL can switch.</summary>
    private const int HintingOffSelector = 1;
    private const int UseDefaultsSelector = 2;

    private Zone _glyph;
    private Zone _zone0;
    private Zone _zone1;
    private Zone _zone2;
    private int _reference0;
    private int _reference1;
    private int _reference2;
    private int _loop;
    private Rounding _rounding;

    /// <summary>The direction in which distances are measured.</summary>
    private Vector _projection;

    /// <summary>The same for the outline before hinting.</summary>
    private Vector _dualProjection;

    /// <summary>The direction in which points move.</summary>
    private Vector _freedom;

    private static Vector Axis(int variant) => variant == 1 ? Vector.XAxis : Vector.YAxis;

    private static Vector Direction(Vector line, int variant) => (variant == 1 ? line.QuarterTurn() : line).Normalize();

    private bool Configure(Opcode opcode, int variant)
    {
        switch (opcode)
        {
            case SVTCA:
                _freedom = _dualProjection = _projection = Axis(variant);
                break;
            case SPVTCA:
                _dualProjection = _projection = Axis(variant);
                break;
            case SFVTCA:
                _freedom = Axis(variant);
                break;
            case SPVTL:
                _dualProjection = _projection = Direction(PopLine().Current, variant);
                break;
            case SFVTL:
                _freedom = Direction(PopLine().Current, variant);
                break;
            case SDPVTL:
                (Vector current, Vector original) = PopLine();
                _projection = Direction(current, variant);
                _dualProjection = Direction(original, variant);
                break;
            case SPVFS:
                _dualProjection = _projection = PopDirection();
                break;
            case SFVFS:
                _freedom = PopDirection();
                break;
            case SFVTPV:
                _freedom = _projection;
                break;
            case GPV or GFV:
                Vector direction = opcode == GPV ? _projection : _freedom;
                Push(direction.X);
                Push(direction.Y);
                break;
            case SRP0:
                _reference0 = Pop();
                break;
            case SRP1:
                _reference1 = Pop();
                break;
            case SRP2:
                _reference2 = Pop();
                break;
            case SZP0:
                _zone0 = PopZone();
                break;
            case SZP1:
                _zone1 = PopZone();
                break;
            case SZP2:
                _zone2 = PopZone();
                break;
            case SZPS:
                _zone0 = _zone1 = _zone2 = PopZone();
                break;
            case SLOOP:
                _loop = Pop();
                break;
            case RTG:
                _rounding = Rounding.ToGrid;
                break;
            case RTHG:
                _rounding = Rounding.ToHalfGrid;
                break;
            case RTDG:
                _rounding = Rounding.ToDoubleGrid;
                break;
            case RDTG:
                _rounding = Rounding.Down;
                break;
            case RUTG:
                _rounding = Rounding.Up;
                break;
            case ROFF:
                _rounding = Rounding.Off;
                break;
            case SROUND or S45ROUND:
                _rounding = Rounding.Super(Pop(), opcode == SROUND ? Vector.Dot : DiagonalGrid);
                break;
            case SMD:
                State.MinimumDistance = Pop();
                break;
            case SCVTCI:
                State.ControlValueCutIn = Pop();
                break;
            case SSWCI:
                State.SingleWidthCutIn = Pop();
                break;
            case SSW:
                State.SingleWidth = _scale.Apply(Pop());
                break;
            case FLIPON or FLIPOFF:
                State.AutoFlip = opcode == FLIPON;
                break;
            case SDB:
                State.DeltaBase = Pop();
                break;
            case SDS:
                State.DeltaShift = Pop();
                break;
            case SCANTYPE:
                State.ScanType = Pop();
                break;
            case INSTCTRL:
                ControlInstructions();
                break;
            default:
                return false;
        }

        return true;
    }

    private void ControlInstructions()
    {
        int selector = Pop();
        bool isOn = Pop() != 0;
        if (selector == HintingOffSelector)
        {
            State.HintingOff = isOn;
        }
        else if (selector == UseDefaultsSelector)
        {
            State.UseDefaults = isOn;
        }
    }

    private Vector PopDirection()
    {
        int y = (short)Pop();
        int x = (short)Pop();
        return new Vector(x, y).Normalize();
    }

    private Zone PopZone() => Pop() == 0 ? _memory.Twilight : _glyph;

    private (Vector Current, Vector Original) PopLine()
    {
        int from = PopPoint(_zone2);
        int to = PopPoint(_zone1);
        return (_zone1.Current[to] - _zone2.Current[from], _zone1.Original[to] - _zone2.Original[from]);
    }
}
