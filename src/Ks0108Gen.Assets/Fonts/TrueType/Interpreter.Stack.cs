using static Ks0108Gen.Assets.Fonts.TrueType.Opcode;

namespace Ks0108Gen.Assets.Fonts.TrueType;

// The instructions that work on the stack, the storage and the control values.
// Where arguments are popped within a call, they are named, and stand in the order in which they leave the stack.
internal sealed partial class Interpreter
{
    /// <summary>The last rasterizer before ClearType, so that fonts choose their black-and-white hints.</summary>
    private const int RasterizerVersion = 35;

    private const int SizesPerDeltaBand = 16;

    /// <summary>Taking a value from deep in the stack moves those above it.</summary>
    private const int MovesPerStep = 16;

    // Released fonts reach beyond their tables, and other rasterizers let them.
    private static int Load(int[] table, int index) => (uint)index < table.Length ? table[index] : 0;

    private static void Store(int[] table, int value, int index)
    {
        if ((uint)index < table.Length)
        {
            table[index] = value;
        }
    }

    private static int Combine(Opcode opcode, int right, int left) =>
        opcode switch
        {
            ADD => left + right,
            SUB => left - right,
            MUL => Vector.Divide((long)left * right, Vector.Dot),
            DIV when right == 0 => throw Fault("divides by 0"),
            DIV => (int)((long)left * Vector.Dot / right),
            MAX => Math.Max(left, right),
            MIN => Math.Min(left, right),
            LT => left < right ? 1 : 0,
            LTEQ => left <= right ? 1 : 0,
            GT => left > right ? 1 : 0,
            GTEQ => left >= right ? 1 : 0,
            EQ => left == right ? 1 : 0,
            NEQ => left != right ? 1 : 0,
            AND => left != 0 && right != 0 ? 1 : 0,
            _ => left != 0 || right != 0 ? 1 : 0,
        };

    private bool Calculate(Opcode opcode)
    {
        switch (opcode)
        {
            case ADD or SUB or MUL or DIV or MAX or MIN or (>= LT and <= NEQ) or AND or OR:
                Push(Combine(opcode, right: Pop(), left: Pop()));
                break;
            case NOT:
                Push(Pop() == 0 ? 1 : 0);
                break;
            case ODD or EVEN:
                int remainder = _rounding.Apply(Pop()) & ((2 * Vector.Dot) - 1);
                int wanted = opcode == ODD ? Vector.Dot : 0;
                Push(remainder == wanted ? 1 : 0);
                break;
            case ABS:
                Push((int)Math.Abs((long)Pop()));
                break;
            case NEG:
                Push(-Pop());
                break;
            case FLOOR:
                Push(Pop() & -Vector.Dot);
                break;
            case CEILING:
                Push((Pop() + Vector.Dot - 1) & -Vector.Dot);
                break;
            case ROUND:
                Push(_rounding.Apply(Pop()));
                break;
            case NROUND:
                break;
            case POP or SANGW or AA or SCANCTRL:
                Pop();
                break;
            case CLEAR:
                _stack.Clear();
                break;
            case DEPTH:
                Push(_stack.Count);
                break;
            case DUP:
                Push(Peek(1));
                break;
            case CINDEX:
                Push(Peek(Pop()));
                break;
            case SWAP:
                Push(Pull(2));
                break;
            case ROLL:
                Push(Pull(3));
                break;
            case MINDEX:
                Push(Pull(Pop()));
                break;
            case RS:
                Push(Load(_memory.Storage, Pop()));
                break;
            case WS:
                Store(_memory.Storage, value: Pop(), index: Pop());
                break;
            case RCVT:
                Push(Load(_memory.ControlValues, Pop()));
                break;
            case WCVTP:
                Store(_memory.ControlValues, value: Pop(), index: Pop());
                break;
            case WCVTF:
                Store(_memory.ControlValues, value: _scale.Apply(Pop()), index: Pop());
                break;
            case MPPEM or MPS:
                Push(_size);
                break;
            case GETINFO:
                bool asksForVersion = (Pop() & 1) != 0;
                Push(asksForVersion ? RasterizerVersion : 0);
                break;
            case DELTAC1 or DELTAC2 or DELTAC3:
                foreach ((int index, int amount) in PopDeltas(opcode - DELTAC1))
                {
                    Store(_memory.ControlValues, Load(_memory.ControlValues, index) + amount, index);
                }

                break;
            default:
                return false;
        }

        return true;
    }

    /// <summary>Takes a list of exceptions off the stack, and gives those for this size.</summary>
    private IEnumerable<(int Target, int Amount)> PopDeltas(int band)
    {
        for (int count = Pop(); count > 0 && _stack.Count > 1; count--)
        {
            int target = Pop();
            int code = Pop();
            int sizeInBand = (code >> 4) & 0xF;
            if (State.DeltaBase + (SizesPerDeltaBand * band) + sizeInBand == _size)
            {
                // The low half of the code stands for -8 to 8 steps, without 0.
                int signed = (code & 0xF) - 8;
                int steps = signed < 0 ? signed : signed + 1;
                yield return (target, steps * (Vector.Dot >> State.DeltaShift));
            }
        }
    }

    private void Push(int value)
    {
        if (_stack.Count >= MaxStack)
        {
            throw Fault("overflows its stack");
        }

        _stack.Add(value);
    }

    private int Pop() => Pull(1);

    private int Peek(int depth)
    {
        if (depth <= 0 || depth > _stack.Count)
        {
            throw Fault("reads below its stack");
        }

        return _stack[^depth];
    }

    private int Pull(int depth)
    {
        int value = Peek(depth);
        Step(depth / MovesPerStep);
        _stack.RemoveAt(_stack.Count - depth);
        return value;
    }
}
