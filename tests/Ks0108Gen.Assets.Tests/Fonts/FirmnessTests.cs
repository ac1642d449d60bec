using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.GlyphRows;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.HintAssembler;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

/// <summary>How far fitted letters stray from their outlines. The letters are made of straight strokes, so that the test can sample them itself.</summary>
public class FirmnessTests
{
    private const int Size = 16;
    private const int Dot = 64;
    private const int Height = 715;

    /// <summary>From one dot to two and a half.</summary>
    public static TheoryData<int> Weights => [.. Enumerable.Range(16, 25).Select(step => 4 * step)];

    [Theory]
    [MemberData(nameof(Weights))]
    public void LettersKeepFourFifthsOfTheirOutlinesDotsAndEqualStems(int stem)
    {
        ConvertedFont font = Draw(stem);

        Assert.InRange(
            Letters(stem)
                .Average(letter => (Of(font.Glyph(letter.Key)) with { Left = 0 }).Overlap(Sample(letter.Value))),
            0.8,
            1
        );
        Assert.Single("HILT".SelectMany(letter => Runs(Of(font.Glyph(letter)).Rows[3])).Distinct());
    }

    [Fact]
    public void DiagonalsAreThinnedToMatchTheStemsWhereThatChangesLittle() =>
        Assert.All(Of(Draw(stem: 72).Glyph('V')).Rows[..5], row => Assert.Equal([1, 1], Runs(row)));

    private static ConvertedFont Draw(int stem)
    {
        OpenTypeFixture font = new OpenTypeFixture().With("prep", Assemble("RTG"));
        foreach ((char letter, ShapePoint[][] strokes) in Letters(stem))
        {
            font.Add(letter, strokes.Max(stroke => stroke.Max(point => point.X)) + 60, Simple(strokes));
        }

        return Convert(font.Sfnt(), Size);
    }

    private static Dictionary<char, ShapePoint[][]> Letters(int stem)
    {
        return new()
        {
            ['A'] = [Stroke(21, 301), Stroke(581, 301), Box(200, 195, 480, 260)],
            ['H'] = [Stroke(83, 83), Stroke(563, 563), Box(100, 325, 600, 390)],
            ['I'] = [Stroke(101, 101)],
            ['L'] = [Stroke(71, 71), Box(100, 0, 520, 66)],
            ['N'] = [Stroke(77, 77), Stroke(571, 77), Stroke(571, 571)],
            ['T'] = [Stroke(263, 263), Box(20, Height - 66, 600, Height)],
            ['V'] = [Stroke(291, 15), Stroke(291, 567)],
            ['X'] = [Stroke(25, 521), Stroke(521, 25)],
            ['Z'] = [Stroke(45, 471), Box(45, 0, 560, 66), Box(60, Height - 66, 540, Height)],
        };

        ShapePoint[] Stroke(int foot, int head) =>
            [new(foot, 0), new(head, Height), new(head + stem, Height), new(foot + stem, 0)];
    }

    /// <summary>The dots whose centres lie in any of the strokes, from the first column that has one.</summary>
    private static GlyphRows Sample(ShapePoint[][] strokes)
    {
        string[] rows =
        [
            .. Enumerable
                .Range(0, Size)
                .Select(row =>
                    string.Concat(
                        Enumerable
                            .Range(0, Size)
                            .Select(x => strokes.Any(stroke => Covers(stroke, x, Size - 1 - row)) ? '#' : '.')
                    )
                ),
        ];
        return new GlyphRows(
            0,
            -rows.Select(row => row.IndexOf('#', StringComparison.Ordinal)).Where(first => first >= 0).Min(),
            Size,
            rows
        );

        // The strokes are convex and clockwise, so the inside is to the right of every side.
        static bool Covers(ShapePoint[] stroke, int x, int y) =>
            stroke
                .Zip([.. stroke[1..], stroke[0]])
                .All(side =>
                    (side.Second.X - side.First.X) * ((Dot * y) + (Dot / 2) - side.First.Y)
                    <= (side.Second.Y - side.First.Y) * ((Dot * x) + (Dot / 2) - side.First.X)
                );
    }
}
