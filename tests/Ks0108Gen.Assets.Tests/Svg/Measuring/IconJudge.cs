namespace Ks0108Gen.Assets.Tests.Svg.Measuring;

/// <summary>How an icon's dots compare with its true shape. Null where the icon has nothing to judge.</summary>
internal sealed record Verdict(bool IsUnbroken, bool? IsEven, bool? IsSymmetric, bool KeepsGaps);

/// <summary>Judges an icon's dots against a fine picture of it. docs/svg.md states the measures.</summary>
internal sealed class IconJudge
{
    /// <summary>The side of the fine picture.</summary>
    public const int Size = 192;

    private const double LeastSymmetry = 0.98;

    private readonly Bits _fine;
    private readonly Regions _pieces;
    private readonly Regions _spaces;
    private readonly bool _mirrorsAcross;
    private readonly bool _mirrorsDown;

    /// <summary>For each point, the nearest piece and the distance to it.</summary>
    private readonly int[,] _nearest = new int[Size, Size];
    private readonly double[,] _distance = new double[Size, Size];

    /// <summary>For each hole, the point that is furthest from its sides.</summary>
    private readonly Dictionary<int, (int X, int Y, double Radius)> _holes = [];

    /// <summary>The width of the narrowest place between two pieces.</summary>
    private readonly Dictionary<(int, int), double> _gaps = [];

    private readonly List<Bar> _bars;

    public IconJudge(Bits fine)
    {
        _fine = fine;
        Bits transposed = fine.Transposed();
        _pieces = new Regions(fine, dark: true);
        _spaces = new Regions(fine, dark: false);
        _mirrorsAcross = fine.Symmetry() >= LeastSymmetry;
        _mirrorsDown = transposed.Symmetry() >= LeastSymmetry;
        _bars = [.. Bars(fine, isUpright: true), .. Bars(transposed, isUpright: false)];
        MeasureDistances();
        FindHolesAndGaps();
    }

    public Verdict Judge(Bits dots)
    {
        double dot = (double)Size / dots.Width;
        var pieces = new Regions(dots, dark: true);
        var spaces = new Regions(dots, dark: false);
        bool isSymmetric =
            (!_mirrorsAcross || dots.Symmetry() == 1) && (!_mirrorsDown || dots.Transposed().Symmetry() == 1);
        return new Verdict(
            !IsSplit(dots, pieces, dot) && !LosesPiece(dots, dot) && !Leaks(spaces, dot),
            IsEven(dots, dot),
            _mirrorsAcross || _mirrorsDown ? isSymmetric : null,
            pieces.Areas.Count >= PiecesADotApart(dot)
                && spaces.Areas.Count - 1 >= _holes.Values.Count(hole => 2 * hole.Radius >= dot)
        );
    }

    /// <summary>Straight upright strokes: stretches in which row after row has the same dark run.</summary>
    private static IEnumerable<Bar> Bars(Bits fine, bool isUpright)
    {
        for (int y = 0; y < Size; y++)
        {
            for (int x = 0; x < Size; x++)
            {
                if (!fine[x, y] || fine[x - 1, y])
                {
                    continue;
                }

                (int Start, int Length) run = fine.RunAt(x, y);
                int length = 0;
                while (fine.RunAt(x, y - 1) != run && fine.RunAt(x, y + length) == run)
                {
                    length++;
                }

                if (length > run.Length)
                {
                    yield return new Bar(isUpright, x + (run.Length / 2.0), y + (length / 2.0), run.Length, length);
                }
            }
        }
    }

    private static IEnumerable<(int X, int Y)> Points(int side) =>
        Enumerable.Range(0, side * side).Select(i => (i % side, i / side));

    /// <summary>Whether two groups of dots both lie mostly on one piece.</summary>
    private bool IsSplit(Bits dots, Regions pieces, double dot)
    {
        int[] origins =
        [
            .. Points(dots.Width)
                .Where(point => dots[point.X, point.Y])
                .GroupBy(point => pieces[point.X, point.Y], point => NearestPiece(point, dot))
                .Select(votes => votes.CountBy(piece => piece).MaxBy(vote => vote.Value).Key),
        ];
        return origins.Distinct().Count() < origins.Length;
    }

    private int NearestPiece((int X, int Y) point, double dot) =>
        _nearest[(int)((point.X + 0.5) * dot), (int)((point.Y + 0.5) * dot)];

    /// <summary>Whether a piece of half a dot or more has no dark dot within a dot of it.</summary>
    private bool LosesPiece(Bits dots, double dot)
    {
        HashSet<int> seen = [];
        foreach ((int x, int y) in Points(Size / 2).Select(point => (point.X * 2, point.Y * 2)))
        {
            if (_fine[x, y] && !seen.Contains(_pieces[x, y]) && Around(x, y, dot).Any(near => dots[near.X, near.Y]))
            {
                seen.Add(_pieces[x, y]);
            }
        }

        return _pieces.Areas.Where((area, piece) => area >= dot * dot / 2 && !seen.Contains(piece)).Any();
    }

    /// <summary>The four dots whose middles lie around a point.</summary>
    private static IEnumerable<(int X, int Y)> Around(double x, double y, double dot) =>
        Points(2)
            .Select(step => ((int)Math.Floor((x / dot) - 0.5) + step.X, (int)Math.Floor((y / dot) - 0.5) + step.Y));

    /// <summary>Whether a hole of two dots or more has run into another, or into the outside.</summary>
    private bool Leaks(Regions spaces, double dot)
    {
        int[] places =
        [
            Regions.Outside,
            .. _holes
                .Values.Where(hole => hole.Radius >= dot)
                .Select(hole => spaces[(int)(hole.X / dot), (int)(hole.Y / dot)])
                .Where(space => space != Regions.None),
        ];
        return places.Distinct().Count() < places.Length;
    }

    /// <summary>Whether the straight strokes of the commonest width, two dots long or more, all have one thickness.</summary>
    private bool? IsEven(Bits dots, double dot)
    {
        Bar[] bars = [.. _bars.Where(bar => bar.Length >= 2 * dot && bar.Width <= 3 * dot)];
        if (bars.Length < 2)
        {
            return null;
        }

        int common = bars.MaxBy(bar => bars.Where(other => other.Width == bar.Width).Sum(other => other.Length)).Width;
        Bits transposed = dots.Transposed();
        return bars.Where(bar => Math.Abs(bar.Width - common) <= 1).Select(ThicknessOf).Distinct().Count() == 1;

        // Of the two rows at its middle, one may already belong to a stroke that crosses it.
        int ThicknessOf(Bar bar)
        {
            Bits upright = bar.IsUpright ? dots : transposed;
            return Around(bar.Across - (dot / 4), bar.Along, dot)
                .Concat(Around(bar.Across + (dot / 4), bar.Along, dot))
                .Where(near => upright[near.X, near.Y])
                .Select(near => upright.RunAt(near.X, near.Y).Length)
                .DefaultIfEmpty(0)
                .Min();
        }
    }

    private int PiecesADotApart(double dot)
    {
        int[] groups = [.. Enumerable.Range(0, _pieces.Areas.Count)];
        foreach ((int first, int second) in _gaps.Where(gap => gap.Value < dot - 1).Select(gap => gap.Key))
        {
            groups = [.. groups.Select(group => group == groups[second] ? groups[first] : group)];
        }

        return groups.Where((_, piece) => _pieces.Areas[piece] >= dot * dot / 2).Distinct().Count();
    }

    /// <summary>Two sweeps, each of which takes the distances from the neighbours that it has passed.</summary>
    private void MeasureDistances()
    {
        foreach ((int x, int y) in Points(Size))
        {
            _nearest[x, y] = _pieces[x, y];
            _distance[x, y] = _fine[x, y] ? 0 : double.MaxValue;
        }

        foreach (int sense in (int[])[1, -1])
        {
            for (int i = 0; i < Size * Size; i++)
            {
                (int y, int x) = Math.DivRem(sense > 0 ? i : (Size * Size) - 1 - i, Size);
                Take(x, y, x - sense, y, 1);
                Take(x, y, x, y - sense, 1);
                Take(x, y, x - 1, y - sense, Math.Sqrt(2));
                Take(x, y, x + 1, y - sense, Math.Sqrt(2));
            }
        }

        void Take(int x, int y, int fromX, int fromY, double step)
        {
            if (
                fromX is >= 0 and < Size
                && fromY is >= 0 and < Size
                && _distance[fromX, fromY] + step < _distance[x, y]
            )
            {
                _distance[x, y] = _distance[fromX, fromY] + step;
                _nearest[x, y] = _nearest[fromX, fromY];
            }
        }
    }

    private void FindHolesAndGaps()
    {
        foreach ((int x, int y) in Points(Size - 1))
        {
            int space = _spaces[x, y];
            if (space > Regions.Outside && _distance[x, y] > _holes.GetValueOrDefault(space).Radius)
            {
                _holes[space] = (x, y, _distance[x, y]);
            }

            Compare(x, y, x + 1, y);
            Compare(x, y, x, y + 1);
        }

        void Compare(int x, int y, int otherX, int otherY)
        {
            (int, int) pair = (_nearest[x, y], _nearest[otherX, otherY]);
            if (_nearest[x, y] != _nearest[otherX, otherY])
            {
                double width = _distance[x, y] + _distance[otherX, otherY];
                _gaps[pair] = Math.Min(width, _gaps.GetValueOrDefault(pair, double.MaxValue));
            }
        }
    }

    private readonly record struct Bar(bool IsUpright, double Across, double Along, int Width, int Length);
}
