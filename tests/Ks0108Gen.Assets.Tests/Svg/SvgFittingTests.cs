using Ks0108Gen.Assets.Tests.Svg.Measuring;
using static Ks0108Gen.Assets.Tests.Svg.Drawings;

namespace Ks0108Gen.Assets.Tests.Svg;

public class SvgFittingTests
{
    /// <summary>Each is symmetric from left to right. The last ones draw their strokes as filled outlines.</summary>
    private static readonly Dictionary<string, string> Icons = new()
    {
        ["window"] = Icon("<rect x='3' y='3' width='18' height='18' rx='2'/><path d='M12 3v18M3 11h18'/>"),
        ["alert"] = Icon("<circle cx='12' cy='12' r='10'/><path d='M12 7v5M12 16.5v.01'/>"),
        ["hairlines"] = Icon("<path stroke-width='.2' d='M3 20h18L12 3zM9 15h6'/>"),
        ["outlined window"] = Icon(
            "<path fill='black' stroke='none' d='M2 2h20v20H2zM4 4v7h7V4zM13 4v7h7V4zM4 13v7h16v-7z'/>"
        ),
        ["outlined ring"] = Icon(
            "<path fill='black' stroke='none' d='M2 12a1 1 0 0120 0 1 1 0 01-20 0M3 12a1 1 0 0018 0 1 1 0 00-18 0'/>"
        ),
        ["light on dark"] = Icon(
            "<rect x='3' y='3' width='18' height='18' fill='black'/><path stroke='white' d='M7 8h10M7 12h10M7 16h10'/>"
        ),
    };

    public static TheoryData<string> IconNames => [.. Icons.Keys];

    [Theory]
    [MemberData(nameof(IconNames))]
    public void AnIconKeepsItsShapeAtEverySmallSize(string name)
    {
        var judge = new IconJudge(Bits.Of(Draw(Icons[name], new() { Width = IconJudge.Size })));
        Assert.All(Enumerable.Range(12, 13), size =>
        {
            Verdict verdict = judge.Judge(Bits.Of(Draw(Icons[name], new() { Width = size })));
            Assert.Equal(new Verdict(true, true, true, true), verdict with { IsEven = verdict.IsEven ?? true });
        });
    }

    [Fact]
    public void TheJudgeFindsEachFaultInAPlainThreshold()
    {
        Verdict[] verdicts =
        [
            .. from icon in Icons.Values
            let fine = Bits.Of(Draw(icon, new() { Width = IconJudge.Size }))
            let judge = new IconJudge(fine)
            from size in (int[])[9, 13, 16]
            select judge.Judge(new Bits(size, size, (x, y) => fine[x * fine.Width / size, y * fine.Width / size])),
        ];
        Assert.Contains(verdicts, verdict => !verdict.IsUnbroken);
        Assert.Contains(verdicts, verdict => verdict.IsEven == false);
        Assert.Contains(verdicts, verdict => verdict.IsSymmetric == false);
        Assert.Contains(verdicts, verdict => !verdict.KeepsGaps);
    }

    [Theory]
    [InlineData("<path d='M4 12h16M14 6l6 6-6 6'/>")]
    [InlineData("<path stroke='none' fill='black' d='M3 11h14.2l-4.6-4.6 1.4-1.4 7 7-7 7-1.4-1.4 4.6-4.6H3z'/>")]
    public void AnArrowHasAShaftOfOneDotAndStraightWings(string arrow)
    {
        string[] rows = [.. Dots(Icon(arrow), new() { Width = 16 }).Split('/').Where(row => row.Contains('#'))];
        int shaft = rows.Length / 2;
        Assert.Equal(rows, Enumerable.Reverse(rows));
        Assert.InRange(shaft, 3, 5);
        Assert.InRange(rows[shaft].Count('#'), 11, 13);
        Assert.All(Enumerable.Range(0, shaft), row =>
            Assert.Equal(
                (1, rows[shaft].LastIndexOf('#') - shaft + row),
                (rows[row].Count('#'), rows[row].IndexOf('#'))
            )
        );
    }

    [Theory]
    [InlineData(12, 1)]
    [InlineData(16, 1)]
    [InlineData(19, 1)]
    [InlineData(20, 2)]
    [InlineData(24, 2)]
    [InlineData(32, 3)]
    public void StrokesHaveTheSameWholeWeight(int size, int weight)
    {
        string[] rows = Dots(Icon("<path d='M4 3v18M11 3v18M19.5 3v18'/>"), new() { Width = size }).Split('/');
        Assert.Equal(
            [weight, weight, weight],
            rows[size / 2].Split('.', StringSplitOptions.RemoveEmptyEntries).Select(run => run.Length)
        );
    }

    [Fact]
    public void LightStrokesOverADarkShapeAreWholeAndEven() => Assert.All(Enumerable.Range(12, 13), size =>
        {
            string badge = Icon(
                "<circle cx='12' cy='12' r='10' fill='black'/><path stroke='white' d='M12 7v10M7 12h10'/>"
            );
            var dots = Bits.Of(Draw(badge, new() { Width = size }));
            var spaces = new Regions(dots, dark: false);
            var plus = new Bits(size, size, (x, y) => spaces[x, y] > Regions.Outside);
            int[] widths =
            [
                .. Enumerable
                    .Range(0, size)
                    .Select(y => Enumerable.Range(0, size).Count(x => plus[x, y]))
                    .Where(width => width > 0),
            ];
            int weight = size < 20 ? 1 : 2;
            Assert.Equal(2, spaces.Areas.Count);
            Assert.InRange(widths.Length, (size / 2) - 2, (size / 2) + 2);
            Assert.Equal(widths.Length - weight, widths.Count(width => width == weight));
        });

    [Fact]
    public void ALightLineBetweenTwoRowsOfALargePictureIsKept()
    {
        DotPicture dots = Draw(
            Sized(96, 8, "<rect x='1' y='1' width='94' height='6'/><path d='M8 4H88' stroke='white'/>")
        );
        Assert.All(Enumerable.Range(9, 78), x => Assert.False(dots[x, 3] && dots[x, 4]));
    }

    [Fact]
    public void ACircleStaysRoundAndInTheMiddle() => Assert.All(Enumerable.Range(12, 13), size =>
        {
            var dots = Bits.Of(Draw(Icon("<circle cx='12' cy='12' r='10'/>"), new() { Width = size }));
            Assert.Equal(1, dots.Overlap(new Bits(size, size, (x, y) => dots[size - 1 - y, x])));
        });

    [Theory]
    [InlineData("<rect x='X' y='Y' width='1' height='1'/>", 1)]
    [InlineData("<rect x='X' y='Y' width='1' height='1'/>", 3)]
    [InlineData("<rect x='X' y='Y' width='1.05' height='1.05'/>", 1)]
    [InlineData("<rect x='X' y='Y' width='1.05' height='1.05'/>", 2)]
    [InlineData("<rect x='X' y='Y' width='1' height='1' stroke='black' stroke-width='.1'/>", 1)]
    [InlineData("<path d='MX Y.5h1' stroke='black'/>", 1)]
    public void PixelArtIsExact(string pixel, int scale)
    {
        const int Side = 13;
        var random = new Random(scale);
        var art = new Bits(Side, Side, (_, _) => random.Next(2) == 0);
        IEnumerable<string> pixels =
            from y in Enumerable.Range(0, Side)
            from x in Enumerable.Range(0, Side)
            where art[x, y]
            select pixel.Replace("X", $"{x}").Replace("Y", $"{y}");
        DotPicture dots = Draw(Sized(Side, Side, string.Concat(pixels)), new() { Width = Side * scale });
        Assert.Equal(1, Bits.Of(dots).Overlap(new Bits(dots.Width, dots.Height, (x, y) => art[x / scale, y / scale])));
    }

    [Fact]
    public void AHairlineInALargePictureIsOneUnbrokenLine()
    {
        var dots = Bits.Of(
            Draw(Sized(128, 64, "<path d='M10 10H110V50H40z' fill='none' stroke='black' stroke-width='.1'/>"))
        );
        Assert.Equal(2, new Regions(dots, dark: false).Areas.Count);
        Assert.Equal(2, Enumerable.Range(0, 64).Count(y => dots[70, y]));
        Assert.Equal(2, Enumerable.Range(0, 128).Count(x => dots[x, 30]));
    }
}
