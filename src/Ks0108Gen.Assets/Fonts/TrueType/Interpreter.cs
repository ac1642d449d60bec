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
    private const long BudgetPerStep = 4;
    private const int BudgetPerTwilightPoint = 4;

    /// <summary>In the 'maxp' table.</summary>
    private const int TwilightCountField = 16;
    private const int StorageCountField = 18;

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
        _size = size;
        _scale = scale;
        _budget = budget;
        ByteView cvt = tables.Find("cvt ") ?? default;
        int[] controlValues = new int[Math.Min(cvt.Length / sizeof(short), ushort.MaxValue)];
        for (int i = 0; i < controlValues.Length; i++)
        {
            controlValues[i] = scale.ApplyToControlValue(cvt.Int16(sizeof(short) * i));
        }

        ByteView maxp = tables["maxp"];
        _prepared = new Memory(
            new GraphicsState(),
            controlValues,
            new int[maxp.UInt16(StorageCountField)],
            Zone.Twilight(maxp.UInt16(TwilightCountField) + Zone.PhantomCount)
        );
        _memory = _prepared;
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
            _prepared.ControlValues.Length
                + _prepared.Storage.Length
                + (BudgetPerTwilightPoint * _prepared.Twilight.Current.Length)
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

    private void Run(ByteView program)
    {
        _stack.Clear();
        _projection = _dualProjection = _freedom = Vector.XAxis;
        _zone0 = _zone1 = _zone2 = _glyph;
        _reference0 = _reference1 = _reference2 = 0;
        _rounding = Rounding.ToGrid;
        _loop = 1;
        _steps = 0;
        try
        {
            Execute(program, depth: 0);
        }
        finally
        {
            _budget.Spend(BudgetPerStep * _steps);
        }
    }

    private void Execute(ByteView code, int depth)
    {
        if (depth > MaxCallDepth)
        {
            throw Fault("nests its calls too deeply");
        }

        Step(1);
        int at = 0;
        while (at < code.Length)
        {
            int next = Instruction.Skip(code, at);
            Step(next - at);
            (Opcode opcode, int variant) = Instruction.Decode(code.UInt8(at));
            switch (opcode)
            {
                case NPUSHB or NPUSHW or PUSHB or PUSHW:
                    PushData(opcode, code, at, next);
                    break;
                case IF:
                    bool holds = Pop() != 0;
                    next = holds ? next : SkipBlock(code, next, ELSE);
                    break;
                case ELSE:
                    next = SkipBlock(code, next, EIF);
                    break;
                case EIF:
                    break;
                case JMPR:
                    next = at + Pop();
                    break;
                case JROT or JROF:
                    bool condition = Pop() != 0;
                    int offset = Pop();
                    next = condition == (opcode == JROT) ? at + offset : next;
                    break;
                case FDEF or IDEF when !_isPrepared:
                    next = Define(opcode == FDEF ? _functions : _customInstructions, code, next);
                    break;
                case ENDF:
                    return;
                case CALL or LOOPCALL:
                    Call(isLoop: opcode == LOOPCALL, depth);
                    break;
                default:
                    ExecuteOther(opcode, variant, depth);
                    break;
            }

            at = next;
        }
    }

    private void PushData(Opcode opcode, ByteView code, int at, int end)
    {
        bool hasCount = opcode is NPUSHB or NPUSHW;
        int size = opcode is NPUSHW or PUSHW ? sizeof(short) : sizeof(byte);
        for (int i = at + (hasCount ? 2 : 1); i < end; i += size)
        {
            Push(size == sizeof(short) ? code.Int16(i) : code.UInt8(i));
        }
    }

    /// <summary>Notes a definition, and gives where it ends.</summary>
    private int Define(Dictionary<int, ByteView> definitions, ByteView code, int start)
    {
        int at = start;
        while (ReadSkipped(code, at) != ENDF)
        {
            at = Instruction.Skip(code, at);
        }

        int end = at + 1;
        int number = Pop();
        definitions[number] = code.Slice(start, end - start);
        return end;
    }

    private void Call(bool isLoop, int depth)
    {
        int number = Pop();
        if (!_functions.TryGetValue(number, out ByteView function))
        {
            throw Fault("calls a missing function");
        }

        int times = isLoop ? Pop() : 1;
        for (int i = 0; i < times; i++)
        {
            Execute(function, depth + 1);
        }
    }

    /// <summary>Each of the other parts of this class says whether the instruction was one of its own.</summary>
    private void ExecuteOther(Opcode opcode, int variant, int depth)
    {
        bool isDone = Calculate(opcode) || Configure(opcode, variant) || MovePoints(opcode, variant);
        if (isDone)
        {
            return;
        }

        if (!_customInstructions.TryGetValue((int)opcode, out ByteView custom))
        {
            throw Fault("has an unknown instruction");
        }

        Execute(custom, depth + 1);
    }

    /// <summary>Where execution goes on after the next <paramref name="end"/> or EIF that closes this block.</summary>
    private int SkipBlock(ByteView code, int at, Opcode end)
    {
        int nesting = 0;
        while (true)
        {
            Opcode opcode = ReadSkipped(code, at);
            if (nesting == 0 && (opcode == end || opcode == EIF))
            {
                return at + 1;
            }

            nesting += opcode switch
            {
                IF => 1,
                EIF => -1,
                _ => 0,
            };
            at = Instruction.Skip(code, at);
        }
    }

    private Opcode ReadSkipped(ByteView code, int at)
    {
        Step(1);
        return (Opcode)code.UInt8(at);
    }

    private void Step(int count)
    {
        if (_steps + count > MaxStepsPerProgram)
        {
            throw Fault("does not end");
        }

        _steps += count;
    }

    /// <summary>What outlasts a program.</summary>
    private sealed record Memory(GraphicsState State, int[] ControlValues, int[] Storage, Zone Twilight);
}
