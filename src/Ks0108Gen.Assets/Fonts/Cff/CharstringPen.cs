using Ks0108Gen.Assets.Outlines;
using static Ks0108Gen.Assets.Fonts.Cff.CharstringOperator;

namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>Turns the drawing operators of a charstring into a path. Every operand is a step from the point before.</summary>
internal sealed class CharstringPen
{
    private const int LineOperands = 2;
    private const int CurveOperands = 6;

    /// <summary>Of a curve that starts and ends along an axis.</summary>
    private const int ShortCurveOperands = 4;

    public CharstringPath Path { get; } = new();

    public void Draw(CharstringOperator op, ReadOnlySpan<double> operands)
    {
        int count = operands.Length;
        switch (op)
        {
            // The first move may carry the glyph's width before its own operands.
            case HMoveTo when count >= 1:
                Path.Move(operands[^1], 0);
                break;
            case VMoveTo when count >= 1:
                Path.Move(0, operands[^1]);
                break;
            case RMoveTo when count >= 2:
                Path.Move(operands[^2], operands[^1]);
                break;
            case RLineTo when count > 0:
                Lines(operands);
                break;
            case HLineTo or VLineTo when count > 0:
                AlternatingLines(operands, startsLevel: op == HLineTo);
                break;
            case RRCurveTo when count % CurveOperands == 0:
                Curves(operands);
                break;
            case RCurveLine when count % CurveOperands == LineOperands:
                Curves(operands[..^LineOperands]);
                Lines(operands[^LineOperands..]);
                break;
            case RLineCurve when count >= CurveOperands && count % LineOperands == 0:
                Lines(operands[..^CurveOperands]);
                Curves(operands[^CurveOperands..]);
                break;
            case HHCurveTo or VVCurveTo when count > 0:
                ParallelCurves(operands, areLevel: op == HHCurveTo);
                break;
            case HVCurveTo or VHCurveTo when count > 0:
                AlternatingCurves(operands, startsLevel: op == HVCurveTo);
                break;
            default:
                Curves(UnfoldFlex(op, operands));
                break;
        }
    }

    /// <summary>The steps of a flex's two curves. The short forms leave out what brings the pen back to its height or its column.</summary>
    private static double[] UnfoldFlex(CharstringOperator op, ReadOnlySpan<double> operands)
    {
        switch (op)
        {
            case Flex when operands.Length == (2 * CurveOperands) + 1:
                return operands[..^1].ToArray();
            case HFlex when operands is [var x1, var x2, var y2, var x3, var x4, var x5, var x6]:
                return [x1, 0, x2, y2, x3, 0, x4, 0, x5, -y2, x6, 0];
            case HFlex1 when operands is [var x1, var y1, var x2, var y2, var x3, var x4, var x5, var y5, var x6]:
                return [x1, y1, x2, y2, x3, 0, x4, 0, x5, y5, x6, -(y1 + y2 + y5)];
            case Flex1 when operands.Length == (2 * CurveOperands) - 1:
                double[] steps = operands[..^1].ToArray();
                double right = steps.Where((_, i) => i % 2 == 0).Sum();
                double up = steps.Where((_, i) => i % 2 == 1).Sum();
                double last = operands[^1];
                return Math.Abs(right) > Math.Abs(up) ? [.. steps, last, -up] : [.. steps, -right, last];
            default:
                throw CharstringPath.Damage("has an unknown or incomplete operator");
        }
    }

    private void Lines(ReadOnlySpan<double> steps)
    {
        for (int at = 0; at + LineOperands <= steps.Length; at += LineOperands)
        {
            Path.Add(steps[at], steps[at + 1], PointKind.OnCurve);
        }
    }

    private void Curves(ReadOnlySpan<double> steps)
    {
        for (int at = 0; at < steps.Length; at += CurveOperands)
        {
            Path.Add(steps[at], steps[at + 1], PointKind.CubicControl);
            Path.Add(steps[at + 2], steps[at + 3], PointKind.CubicControl);
            Path.Add(steps[at + 4], steps[at + 5], PointKind.OnCurve);
        }
    }

    private void AlternatingLines(ReadOnlySpan<double> steps, bool startsLevel)
    {
        bool isLevel = startsLevel;
        foreach (double step in steps)
        {
            AddAlongAxis(isLevel, along: step, across: 0, PointKind.OnCurve);
            isLevel = !isLevel;
        }
    }

    /// <summary>Curves that all start and end along one axis. An odd operand at the start slants the first.</summary>
    private void ParallelCurves(ReadOnlySpan<double> steps, bool areLevel)
    {
        int start = steps.Length % 2;
        for (int at = start; at + ShortCurveOperands <= steps.Length; at += ShortCurveOperands)
        {
            double slant = at == 1 ? steps[0] : 0;
            AddAlongAxis(areLevel, along: steps[at], across: slant, PointKind.CubicControl);
            Path.Add(steps[at + 1], steps[at + 2], PointKind.CubicControl);
            AddAlongAxis(areLevel, along: steps[at + 3], across: 0, PointKind.OnCurve);
        }
    }

    /// <summary>Curves that each turn from one axis to the other. An odd operand at the end slants the last.</summary>
    private void AlternatingCurves(ReadOnlySpan<double> steps, bool startsLevel)
    {
        bool isLevel = startsLevel;
        for (int at = 0; at + ShortCurveOperands <= steps.Length; at += ShortCurveOperands)
        {
            double slant = at + ShortCurveOperands == steps.Length - 1 ? steps[^1] : 0;
            AddAlongAxis(isLevel, along: steps[at], across: 0, PointKind.CubicControl);
            Path.Add(steps[at + 1], steps[at + 2], PointKind.CubicControl);
            isLevel = !isLevel;
            AddAlongAxis(isLevel, along: steps[at + 3], across: slant, PointKind.OnCurve);
        }
    }

    private void AddAlongAxis(bool isLevel, double along, double across, PointKind kind) =>
        Path.Add(right: isLevel ? along : across, up: isLevel ? across : along, kind);
}
