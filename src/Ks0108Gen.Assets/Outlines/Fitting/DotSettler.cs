using System.Runtime.CompilerServices;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>
/// Turns a silhouette into dots without breaking a stroke or closing a gap. It makes the partly covered dots wholly
/// dark or clear one by one, the plainest cases first, and puts off any change that would split or join something.
/// </summary>
internal sealed class DotSettler
{
    /// <summary>A stroke that is narrower than this, in dots, is always best drawn as a line of single dots.</summary>
    public const double ThinStroke = 1.25;

    private const int Full = Silhouette.SamplesInDot;
    private const int Half = Full / 2;

    // Coverages, in samples.
    private const int FaintestLine = 20;
    private const int FaintestPoint = 24;
    private const int SmallestSpeck = 10;
    private const int NarrowestGap = 12;
    private const int DarkSurroundings = 44;
    private const int FullestSpareDot = 59;
    private const int FurthestPush = 56;

    /// <summary>A stroke gives the paler of two dots at most this share of its thickness. A fuller dot is on its middle.</summary>
    private const double SpareShare = 0.7;

    /// <summary>Later rounds free few dots, and a long chain of them would take as many rounds as it has dots.</summary>
    private const int MaxRounds = 4;

    private static readonly Dot[] Neighbours =
    [
        new(-1, 0),
        new(1, 0),
        new(0, -1),
        new(0, 1),
        new(-1, -1),
        new(1, -1),
        new(-1, 1),
        new(1, 1),
    ];

    private readonly Silhouette _original;
    private readonly Silhouette _shape;
    private readonly Symmetry _symmetry;

    /// <summary>Of the original.</summary>
    private readonly int[] _coverage;

    [MethodImpl(HotLoop.Optimized)]
    private DotSettler(Silhouette original, Symmetry symmetry)
    {
        _original = original.Copy();
        symmetry.Impose(_original);
        _shape = _original.Copy();
        _symmetry = symmetry;
        _coverage = new int[_shape.Width * _shape.Height];
        for (int i = 0; i < _coverage.Length; i++)
        {
            _coverage[i] = _original.BlockAt(i % _shape.Width, i / _shape.Width).Coverage;
        }
    }

    /// <param name="shape">Is not changed.</param>
    /// <param name="symmetry">What the result must have.</param>
    /// <param name="thinStroke">A stroke that is narrower, in dots, becomes a line of single dots.</param>
    /// <returns>A silhouette in which every dot is all dark or all clear.</returns>
    public static Silhouette Settle(Silhouette shape, Symmetry symmetry, double thinStroke)
    {
        var settler = new DotSettler(shape, symmetry);
        settler.SettleAll();
        settler.RemoveSpareDots(thinStroke);
        return settler._shape;
    }

    [MethodImpl(HotLoop.Optimized)]
    private void SettleAll()
    {
        List<Dot> open = PartlyCovered(coverage => -Math.Abs(coverage - Half));
        for (int round = 0; round < MaxRounds; round++)
        {
            if (open.RemoveAll(dot => TrySet(dot, PrefersDark(dot))) == 0)
            {
                break;
            }
        }

        // What is left holds a thin stroke together or a gap open. The most doubtful dots give way first.
        open.Reverse();
        foreach (Dot dot in open)
        {
            SettleDoubtful(dot);
        }
    }

    /// <summary>The dots that stand for the rest, sorted by a rank that their coverage gives, and then in reading order.</summary>
    [MethodImpl(HotLoop.Optimized)]
    private List<Dot> PartlyCovered(Func<int, int> rank)
    {
        List<long> keys = [];
        for (int i = 0; i < _coverage.Length; i++)
        {
            if (_coverage[i] is > 0 and < Full && _symmetry.Leads(DotAt(i), _shape))
            {
                keys.Add(((long)rank(_coverage[i]) << 32) + i);
            }
        }

        keys.Sort();
        return keys.ConvertAll(key => DotAt((int)key));

        Dot DotAt(int index) => new(index % _shape.Width, index / _shape.Width);
    }

    private void SettleDoubtful(Dot dot)
    {
        bool preferred = PrefersDark(dot);
        if (TrySet(dot, preferred))
        {
            return;
        }

        int coverage = CoverageOf(dot);
        bool isSpeck = coverage < SmallestSpeck && CountNeighbours(dot, other => BlockAt(other).Bits != 0) == 0;
        bool isCrack = Full - coverage < NarrowestGap;
        if (isSpeck || isCrack)
        {
            Set(dot, preferred);
        }
        else if (!TrySet(dot, !preferred) && !TryPush(dot, preferred))
        {
            // A closed gap does less harm than a broken stroke.
            Set(dot, isDark: true);
        }
    }

    /// <summary>Where a stroke and a gap both need a dot, moves one of them into a dot beside it.</summary>
    [MethodImpl(HotLoop.Optimized)]
    private bool TryPush(Dot dot, bool preferred)
    {
        IEnumerable<Dot> candidates = Neighbours
            .Select(step => new Dot(dot.X + step.X, dot.Y + step.Y))
            .Where(other => IsInside(other) && BlockAt(other).Coverage is 0 or Full && PushCost(other) <= FurthestPush)
            .OrderBy(PushCost);
        foreach (Dot other in candidates)
        {
            bool wasDark = IsDark(other);
            if (TrySet(other, !wasDark))
            {
                if (TrySet(dot, preferred) || TrySet(dot, !preferred))
                {
                    return true;
                }

                Set(other, wasDark);
            }
        }

        return false;

        int PushCost(Dot other) => IsDark(other) ? CoverageOf(other) : Full - CoverageOf(other);
    }

    /// <summary>A thin stroke that runs between two rows of dots darkens both. This takes the paler ones away.</summary>
    [MethodImpl(HotLoop.Optimized)]
    private void RemoveSpareDots(double thinStroke)
    {
        foreach (Dot dot in PartlyCovered(coverage => coverage))
        {
            bool isInLine = IsDark(dot) && CountNeighbours(dot, IsDark) > 1;
            if (!isInLine || CoverageOf(dot) > FullestSpareDot || _symmetry.TouchesOwnImage(dot))
            {
                continue;
            }

            double thickness = Thickness.At(_original, dot);
            if (thickness < thinStroke && CoverageOf(dot) <= Math.Max(1, thickness) * SpareShare * Full)
            {
                TrySet(dot, isDark: false);
            }
        }
    }

    /// <summary>A dot that is exactly half dark takes the tone that is rarer around it, which is that of a line.</summary>
    private bool IsMostlyDark(Dot dot)
    {
        if (CoverageOf(dot) != Half)
        {
            return CoverageOf(dot) > Half;
        }

        int around = Neighbours.Sum(step => CoverageOf(new Dot(dot.X + step.X, dot.Y + step.Y)));
        return around <= Neighbours.Length * DarkSurroundings;
    }

    /// <summary>A dot goes by its majority, unless it is the best place for a line that covers half of no dot nearby.</summary>
    private bool PrefersDark(Dot dot)
    {
        bool isMostlyDark = IsMostlyDark(dot);
        int own = Minority(0, 0);
        if (own < FaintestLine / 2)
        {
            return isMostlyDark;
        }

        int left = Minority(-1, 0);
        int right = Minority(1, 0);
        int above = Minority(0, -1);
        int below = Minority(0, 1);
        bool isFaint = Math.Max(Math.Max(left, right), Math.Max(above, below)) < Half;
        bool isLine = isFaint && (IsRidge(left, right) || IsRidge(above, below));
        bool isPoint = own >= FaintestPoint && 2 * Math.Min(left + right, above + below) < own;
        return isMostlyDark != (isLine || isPoint);

        bool IsRidge(int before, int after) => own >= before && own > after && before + own + after >= FaintestLine;

        int Minority(int stepX, int stepY)
        {
            int coverage = CoverageOf(new Dot(dot.X + stepX, dot.Y + stepY));
            return isMostlyDark ? Full - coverage : coverage;
        }
    }

    /// <summary>Settles a dot and its mirror images, unless that would change the number of pieces or holes.</summary>
    [MethodImpl(HotLoop.Optimized)]
    private bool TrySet(Dot dot, bool isDark)
    {
        List<Dot> images = _symmetry.Images(dot, _shape);
        Span<Block> before = stackalloc Block[images.Count];
        int change = 0;
        for (int i = 0; i < images.Count; i++)
        {
            (int x, int y) = images[i];
            before[i] = _shape.BlockAt(x, y);
            change -= _shape.EulerNumber(x, y);
            _shape.SetBlock(x, y, Block.Filled(isDark));
            change += _shape.EulerNumber(x, y);
        }

        for (int i = 0; i < images.Count && change != 0; i++)
        {
            _shape.SetBlock(images[i].X, images[i].Y, before[i]);
        }

        return change == 0;
    }

    [MethodImpl(HotLoop.Optimized)]
    private void Set(Dot dot, bool isDark)
    {
        foreach (Dot image in _symmetry.Images(dot, _shape))
        {
            _shape.SetBlock(image.X, image.Y, Block.Filled(isDark));
        }
    }

    [MethodImpl(HotLoop.Optimized)]
    private int CountNeighbours(Dot dot, Func<Dot, bool> counts)
    {
        int count = 0;
        foreach (Dot step in Neighbours)
        {
            var other = new Dot(dot.X + step.X, dot.Y + step.Y);
            count += IsInside(other) && counts(other) ? 1 : 0;
        }

        return count;
    }

    private bool IsInside(Dot dot) => dot.X >= 0 && dot.Y >= 0 && dot.X < _shape.Width && dot.Y < _shape.Height;

    private bool IsDark(Dot dot) => _shape.IsDark(dot);

    private Block BlockAt(Dot dot) => _shape.BlockAt(dot.X, dot.Y);

    private int CoverageOf(Dot dot) => IsInside(dot) ? _coverage[(dot.Y * _shape.Width) + dot.X] : 0;
}
