using Ks0108Gen.Assets.Outlines;
using static Ks0108Gen.Assets.Fonts.Cff.CharstringOperator;

namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>
/// Runs the program that draws a PostScript glyph, and notes its hints. SixLabors.Fonts cannot serve: it follows
/// subroutines with no bound, misplaces flex curves, divides the wrong way round and leaves out the parts of accented letters.
/// </summary>
internal sealed class Charstring
{
    private const int MaxCallDepth = 16;
    private const int MaxOperands = 513;
    private const int StepsPerItem = 20;
    private const int StemsPerMaskByte = 8;

    /// <summary>An accented letter ends with the accent's x and y, the letter's code and the accent's code.</summary>
    private const int AccentOperands = 4;

    private readonly CffTable _cff;
    private readonly WorkBudget _budget;
    private readonly CffIndex _localSubroutines;
    private readonly CharstringPen _pen = new();
    private readonly List<double> _stack = [];
    private readonly List<StemHint> _levelStems = [];
    private int _stemCount;
    private bool _hasEnded;

    private Charstring(CffTable cff, int glyph, WorkBudget budget)
    {
        _cff = cff;
        _budget = budget;
        _localSubroutines = cff.LocalSubroutines(glyph);
        Run(cff.Charstrings[glyph], depth: 0);
    }

    /// <summary>A glyph's outline in font units.</summary>
    public static Outline Draw(CffTable cff, int glyph, int advance, WorkBudget budget)
    {
        var whole = new Charstring(cff, glyph, budget);
        if (!whole._hasEnded || whole._stack.Count < AccentOperands)
        {
            return CharstringPath.Join(advance, (whole._pen.Path, 0, 0));
        }

        double accentCode = whole.Pop();
        double letterCode = whole.Pop();
        double accentY = whole.Pop();
        double accentX = whole.Pop();
        return CharstringPath.Join(advance, (Part(letterCode), 0, 0), (Part(accentCode), accentX, accentY));

        CharstringPath Part(double code) => new Charstring(cff, cff.StandardGlyph((int)code), budget)._pen.Path;
    }

    /// <summary>The level stems that a glyph's hints name. A letter that is put together from parts has none.</summary>
    public static IReadOnlyList<StemHint> Stems(CffTable cff, int glyph, WorkBudget budget) =>
        new Charstring(cff, glyph, budget)._levelStems;

    /// <summary>Subroutines are numbered from below 0, so that more of them have short numbers.</summary>
    private static int Bias(CffIndex subroutines) =>
        subroutines.Count switch
        {
            < 1240 => 107,
            < 33900 => 1131,
            _ => 32768,
        };

    private void Run(ByteView code, int depth)
    {
        var reader = new CffReader(code);
        while (reader.HasMore && !_hasEnded)
        {
            _budget.Spend(StepsPerItem);
            double? number = reader.ReadCharstringNumber();
            if (number is not null)
            {
                Push(number.Value);
                continue;
            }

            var op = (CharstringOperator)reader.ReadOperator();
            switch (op)
            {
                case Return:
                    return;
                case EndChar:
                    _hasEnded = true;
                    break;
                case CallSubr:
                    Call(_localSubroutines, depth);
                    break;
                case CallGSubr:
                    Call(_cff.GlobalSubroutines, depth);
                    break;
                case Div:
                    Divide();
                    break;
                case HStem or HStemHm:
                    NoteLevelStems();
                    CountStems();
                    break;
                case VStem or VStemHm or DotSection:
                    CountStems();
                    break;
                case HintMask or CntrMask:
                    // Numbers before a mask are upright stems. The mask has a bit for every stem.
                    CountStems();
                    reader.Skip((_stemCount + StemsPerMaskByte - 1) / StemsPerMaskByte);
                    break;
                default:
                    _pen.Draw(op, [.. _stack]);
                    _stack.Clear();
                    break;
            }
        }
    }

    private void Call(CffIndex subroutines, int depth)
    {
        ByteView subroutine = subroutines[(int)Pop() + Bias(subroutines)];
        if (depth >= MaxCallDepth)
        {
            throw CharstringPath.Damage("calls subroutines without end");
        }

        Run(subroutine, depth + 1);
    }

    private void Divide()
    {
        double divisor = Pop();
        double dividend = Pop();
        if (Math.Abs(dividend) >= short.MaxValue * Math.Abs(divisor))
        {
            throw CharstringPath.Damage("divides by 0");
        }

        Push(dividend / divisor);
    }

    private void NoteLevelStems()
    {
        // An odd number at the start is the glyph's width.
        IEnumerable<StemHint> stems = CffDictionary
            .ReadPairs(_stack, start: _stack.Count % 2)
            .Select(pair => StemHint.Between(pair.First, pair.Second));
        _levelStems.AddRange(stems.Take(StemHint.MaxCount - _levelStems.Count));
    }

    private void CountStems()
    {
        _stemCount += _stack.Count / 2;
        _stack.Clear();
    }

    private void Push(double value)
    {
        if (_stack.Count >= MaxOperands)
        {
            throw CharstringPath.Damage("overflows its stack");
        }

        _stack.Add(value);
    }

    private double Pop()
    {
        if (_stack.Count == 0)
        {
            throw CharstringPath.Damage("reads below its stack");
        }

        double value = _stack[^1];
        _stack.RemoveAt(_stack.Count - 1);
        return value;
    }
}
