using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>
/// Rewrites a glyph's charstring as moves, lines and curves alone. SixLabors.Fonts draws those rightly, but follows
/// subroutines with no bound, misplaces flex curves, divides the wrong way round and leaves out the parts of accented letters.
/// </summary>
internal sealed class PlainCharstring
{
    private const int MaxCallDepth = 16;
    private const int MaxOperands = 513;

    private readonly CffTable _cff;
    private readonly WorkBudget _budget;
    private readonly CffIndex _localSubroutines;
    private readonly List<double> _stack = [];
    private readonly List<byte> _path = [];
    private readonly List<StemHint> _levelStems = [];
    private int _stems;
    private double[]? _accented;

    private PlainCharstring(CffTable cff, int glyph, WorkBudget budget)
    {
        (_cff, _budget, _localSubroutines) = (cff, budget, cff.LocalSubroutines(glyph));
        Run(cff.Charstrings[glyph], depth: 0);
    }

    private enum Operator
    {
        HStem = 1,
        VStem = 3,
        VMoveTo = 4,
        RLineTo = 5,
        HLineTo = 6,
        VLineTo = 7,
        RRCurveTo = 8,
        CallSubr = 10,
        Return = 11,
        Escape = 12,
        EndChar = 14,
        HStemHm = 18,
        HintMask = 19,
        CntrMask = 20,
        RMoveTo = 21,
        HMoveTo = 22,
        VStemHm = 23,
        RCurveLine = 24,
        RLineCurve = 25,
        VVCurveTo = 26,
        HHCurveTo = 27,
        CallGSubr = 29,
        VHCurveTo = 30,
        HVCurveTo = 31,
        DotSection = 0xC00,
        Div = 0xC0C,
        HFlex = 0xC22,
        Flex = 0xC23,
        HFlex1 = 0xC24,
        Flex1 = 0xC25,
    }

    /// <summary>The paths of a glyph, each with its offset: one, or a letter and its accent.</summary>
    public static (byte[] Path, double X, double Y)[] Parts(CffTable cff, int glyph, WorkBudget budget)
    {
        var whole = new PlainCharstring(cff, glyph, budget);
        return whole._accented is [.., double x, double y, double letter, double accent]
            ? [(Part(letter), 0, 0), (Part(accent), x, y)]
            : [([.. whole._path], 0, 0)];

        byte[] Part(double code) => [.. new PlainCharstring(cff, cff.StandardGlyph((int)code), budget)._path];
    }

    /// <summary>The level stems that a glyph's hints name. A letter that is put together from parts has none.</summary>
    public static IReadOnlyList<StemHint> Stems(CffTable cff, int glyph, WorkBudget budget) =>
        new PlainCharstring(cff, glyph, budget)._levelStems;

    private static InvalidDataException Damage(string fault) => new($"its 'CFF' table has a glyph that {fault}");

    /// <summary>The two curves of a flex, from whichever short form.</summary>
    private static double[]? Unfold(Operator flex, double[] v) =>
        (flex, v.Length) switch
        {
            (Operator.Flex, 13) => [.. v.Take(12)],
            (Operator.HFlex, 7) => [v[0], 0, v[1], v[2], v[3], 0, v[4], 0, v[5], -v[2], v[6], 0],
            (Operator.HFlex1, 9) => [v[0], v[1], v[2], v[3], v[4], 0, v[5], 0, v[6], v[7], v[8], -(v[1] + v[3] + v[7])],
            (Operator.Flex1, 11)
                when (v[0] + v[2] + v[4] + v[6] + v[8], v[1] + v[3] + v[5] + v[7] + v[9]) is (double x, double y) =>
                Math.Abs(x) > Math.Abs(y) ? [.. v, -y] : [.. v.Take(10), -x, v[10]],
            _ => null,
        };

    /// <summary>Whether the glyph goes on after this code.</summary>
    private bool Run(ByteView code, int depth)
    {
        for (int at = 0; at < code.Length; )
        {
            _budget.Spend(20);
            int first = code.UInt8(at++);
            if (
                (
                    first == 255
                        ? code.Int32((at += 4) - 4) / 65536.0
                        : (double?)CffDictionary.ReadInteger(code, first, ref at)
                )
                is double number
            )
            {
                _stack.Add(_stack.Count < MaxOperands ? number : throw Damage("overflows its stack"));
                continue;
            }

            var op = (Operator)(first == (int)Operator.Escape ? 0xC00 + code.UInt8(at++) : first);
            switch (op)
            {
                case Operator.CallSubr or Operator.CallGSubr:
                    CffIndex subroutines = op == Operator.CallSubr ? _localSubroutines : _cff.GlobalSubroutines;
                    int bias =
                        subroutines.Count < 1240 ? 107
                        : subroutines.Count < 33900 ? 1131
                        : 32768;
                    if (
                        !Run(
                            subroutines[(int)Pop() + bias],
                            depth < MaxCallDepth ? depth + 1 : throw Damage("calls subroutines without end")
                        )
                    )
                    {
                        return false;
                    }

                    break;
                case Operator.Return:
                    return true;
                case Operator.EndChar:
                    _accented = [.. _stack];
                    return false;
                case Operator.Div:
                    (double divisor, double dividend) = (Pop(), Pop());
                    _stack.Add(
                        Math.Abs(dividend) < short.MaxValue * Math.Abs(divisor)
                            ? dividend / divisor
                            : throw Damage("divides by 0")
                    );
                    break;
                case Operator.HStem
                or Operator.VStem
                or Operator.HStemHm
                or Operator.VStemHm
                or Operator.HintMask
                or Operator.CntrMask
                or Operator.DotSection:
                    _levelStems.AddRange(
                        op is Operator.HStem or Operator.HStemHm
                            ? ReadStems().Take(StemHint.MaxCount - _levelStems.Count)
                            : []
                    );
                    _stems += _stack.Count / 2;
                    at += op is Operator.HintMask or Operator.CntrMask ? (_stems + 7) / 8 : 0;
                    _stack.Clear();
                    break;
                default:
                    Draw(op, [.. _stack]);
                    _stack.Clear();
                    break;
            }
        }

        return true;
    }

    /// <summary>An odd number at the start is the glyph's width.</summary>
    private IEnumerable<StemHint> ReadStems() =>
        CffDictionary
            .ReadPairs(_stack, start: _stack.Count % 2)
            .Select(pair => StemHint.Between(pair.First, pair.Second));

    private void Draw(Operator op, double[] operands)
    {
        int count = operands.Length;
        double[] kept = op switch
        {
            // The first move may carry the glyph's width before its own operands.
            Operator.HMoveTo or Operator.VMoveTo when count >= 1 => [operands[count - 1]],
            Operator.RMoveTo when count >= 2 => [operands[count - 2], operands[count - 1]],
            Operator.RRCurveTo when count % 6 == 0 => operands,
            Operator.RCurveLine when count % 6 == 2 => operands,
            Operator.RLineCurve when count >= 6 && count % 2 == 0 => operands,
            (>= Operator.RLineTo and <= Operator.VLineTo)
            or Operator.VVCurveTo
            or Operator.HHCurveTo
            or Operator.VHCurveTo
            or Operator.HVCurveTo when count > 0 => operands,
            _ => Unfold(op, operands) ?? throw Damage("has an unknown or incomplete operator"),
        };
        foreach (double operand in kept.Select(operand => Math.Max(-short.MaxValue, Math.Min(operand, short.MaxValue))))
        {
            // SixLabors.Fonts reads the fraction of a number as signed, so it is given from -0.5 to 0.5.
            int whole = Outline.Round(operand);
            int fraction = (int)((operand - whole) * 65536);
            _path.AddRange([255, (byte)(whole >> 8), (byte)whole, (byte)(fraction >> 8), (byte)fraction]);
        }

        _path.Add((byte)(op >= Operator.HFlex ? Operator.RRCurveTo : op));
        if (_path.Count > 5 * Outline.MaxPoints)
        {
            throw Damage("has too many points");
        }
    }

    private double Pop()
    {
        double value = _stack.Count > 0 ? _stack[^1] : throw Damage("reads below its stack");
        _stack.RemoveAt(_stack.Count - 1);
        return value;
    }
}
