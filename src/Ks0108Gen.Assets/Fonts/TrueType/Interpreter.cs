using Ks0108Gen.Assets.Fonts.OpenType;
using static Ks0108Gen.Assets.Fonts.TrueType.Opcode;

namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>
/// Runs a font's own hint programs as a black-and-white rasterizer does, along both axes; the hinter of SixLabors.Fonts
/// moves points vertically only. A program that is faulty or runs too long throws <see cref="InvalidDataException"/>.
/// This part holds the programs and their flow of control.
/// </summary>
internal sealed partial class Interpreter
{
    private const int MaxCallDepth = 32;
    private const int MaxStack = 70_000;
    private const int MaxStepsPerProgram = 1_000_000;

    private readonly int _size;
    private readonly Scale _scale;
    private readonly WorkBudget _budget;
    private readonly Dictionary<int, ByteView> _functions = [];
    private readonly Dictionary<int, ByteView> _customInstructions = [];
    private readonly List<int> _stack = [];
    private readonly Memory _prepared;
    private readonly bool _isPrepared;
    private Memory _memory;
    private int _steps;

    public Interpreter(FontTables tables, int size, Scale scale, WorkBudget budget)
    {
        (_size, _scale, _budget) = (size, scale, budget);
        (ByteView maxp, ByteView cvt) = (tables["maxp"], tables.Find("cvt ") ?? default);
        _memory = _prepared = new Memory(
            new GraphicsState(),
            [
                .. Enumerable
                    .Range(0, Math.Min(cvt.Length / 2, ushort.MaxValue))
                    .Select(i => scale.ApplyToControlValue(cvt.Int16(2 * i))),
            ],
            new int[maxp.UInt16(18)],
            Zone.Twilight(maxp.UInt16(16) + Zone.PhantomCount)
        );
        _glyph = _zone0 = _zone1 = _zone2 = Zone.Twilight(0);
        Run(tables.Find("fpgm") ?? default);
        Run(tables.Find("prep") ?? default);
        _isPrepared = true;
    }

    public bool HintingOff => _prepared.State.HintingOff;

    /// <summary>The dropout control that the last program asked for.</summary>
    public int ScanType => State.ScanType;

    /// <summary>How many programs have moved a glyph's points horizontally.</summary>
    public int HorizontalRuns { get; private set; }

    /// <summary>How many programs have moved a glyph's points vertically.</summary>
    public int VerticalRuns { get; private set; }

    private GraphicsState State => _memory.State;

    public void Hint(Zone glyph, ByteView instructions)
    {
        // Each glyph works on a copy, so that it looks the same whichever others are drawn.
        _budget.Spend(
            _prepared.ControlValues.Length + _prepared.Storage.Length + (4 * _prepared.Twilight.Current.Length)
        );
        GraphicsState state = _prepared.State.UseDefaults ? new GraphicsState() : _prepared.State with { };
        _memory = new Memory(
            state,
            [.. _prepared.ControlValues],
            [.. _prepared.Storage],
            _prepared.Twilight.CopyTwilight()
        );
        _glyph = glyph;
        int count = glyph.Kinds.Length;
        for (int pen = count; pen < count + 2; pen++)
        {
            glyph.Current[pen] = glyph.Current[pen] with { X = Vector.ToGrid(glyph.Current[pen].X) };
        }

        Run(instructions);
        HorizontalRuns += glyph.TouchedX.Take(count).Contains(true) ? 1 : 0;
        VerticalRuns += glyph.TouchedY.Take(count).Contains(true) ? 1 : 0;
    }

    private static InvalidDataException Fault(string cause) => new($"a hint program {cause}");

    /// <summary>Where the instruction after this one begins.</summary>
    private static int Skip(ByteView code, int at) =>
        at
        + 1
        + Instruction.Decode(code.UInt8(at)) switch
        {
            (NPUSHB, _) => 1 + code.UInt8(at + 1),
            (NPUSHW, _) => 1 + (2 * code.UInt8(at + 1)),
            (PUSHB, int variant) => variant + 1,
            (PUSHW, int variant) => 2 * (variant + 1),
            _ => 0,
        };

    private void Run(ByteView program)
    {
        _stack.Clear();
        (_projection, _dualProjection, _freedom) = (Vector.XAxis, Vector.XAxis, Vector.XAxis);
        (_zone0, _zone1, _zone2, _reference0, _reference1, _reference2) = (_glyph, _glyph, _glyph, 0, 0, 0);
        (_rounding, _loop, _steps) = (Rounding.ToGrid, 1, 0);
        try
        {
            Execute(program, depth: 0);
        }
        finally
        {
            _budget.Spend(4L * _steps);
        }
    }

    private void Execute(ByteView code, int depth)
    {
        Step(depth <= MaxCallDepth ? 1 : throw Fault("nests its calls too deeply"));
        for (int at = 0, next; at < code.Length; at = next)
        {
            next = Skip(code, at);
            Step(next - at);
            (Opcode opcode, int variant) = Instruction.Decode(code.UInt8(at));
            switch (opcode)
            {
                case NPUSHB or NPUSHW or PUSHB or PUSHW:
                    bool words = opcode is NPUSHW or PUSHW;
                    for (int i = at + (opcode is NPUSHB or NPUSHW ? 2 : 1); i < next; i += words ? 2 : 1)
                    {
                        Push(words ? code.Int16(i) : code.UInt8(i));
                    }

                    break;
                case IF or ELSE:
                    next = opcode == IF && Pop() != 0 ? next : SkipBlock(code, next, opcode == IF ? ELSE : EIF);
                    break;
                case EIF:
                    break;
                case JMPR or JROT or JROF:
                    (bool taken, int offset) = (opcode == JMPR || (Pop() != 0) == (opcode == JROT), Pop());
                    next = taken ? at + offset : next;
                    break;
                case FDEF or IDEF when !_isPrepared:
                    int end = SkipBlock(code, next, ENDF);
                    (opcode == FDEF ? _functions : _customInstructions)[Pop()] = code.Slice(next, end - next);
                    next = end;
                    break;
                case ENDF:
                    return;
                case CALL or LOOPCALL:
                    ByteView function = _functions.TryGetValue(Pop(), out ByteView found)
                        ? found
                        : throw Fault("calls a missing function");
                    for (int times = opcode == CALL ? 1 : Pop(); times > 0; times--)
                    {
                        Execute(function, depth + 1);
                    }

                    break;
                default:
                    if (!Calculate(opcode) && !Configure(opcode, variant) && !MovePoints(opcode, variant))
                    {
                        Execute(
                            _customInstructions.TryGetValue((int)opcode, out ByteView custom)
                                ? custom
                                : throw Fault("has an unknown instruction"),
                            depth + 1
                        );
                    }

                    break;
            }
        }
    }

    /// <summary>Where execution goes on after the next <paramref name="end"/> or EIF that closes this block.</summary>
    private int SkipBlock(ByteView code, int at, Opcode end)
    {
        for (int nesting = 0; ; at = Skip(code, at))
        {
            Step(1);
            var opcode = (Opcode)code.UInt8(at);
            if (end == ENDF ? opcode == ENDF : nesting == 0 && (opcode == end || opcode == EIF))
            {
                return at + 1;
            }

            nesting += opcode switch
            {
                IF => 1,
                EIF => -1,
                _ => 0,
            };
        }
    }

    private void Step(int count) =>
        _steps += _steps + count <= MaxStepsPerProgram ? count : throw Fault("does not end");

    /// <summary>What outlasts a program.</summary>
    private sealed record Memory(GraphicsState State, int[] ControlValues, int[] Storage, Zone Twilight);
}
