using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.LayoutFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TextConversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts.Shaping;

/// <summary>Where glyphs go. The pixel fonts have 8 dots to the em.</summary>
public class PlacementTests
{
    private const int Dot = 128;

    public static TheoryData<int> SmallSizes => [12, 13, 14, 15, 16];

    [Theory]
    [InlineData('a', '\u0301', "..#.... ....... #...#.. ###.###")]
    [InlineData('\u05D1', '\u05B9', "......# ....... #...#.. ###.###")]
    public void PutsAMarkOnItsAnchor(char letter, char mark, string rows)
    {
        OpenTypeFixture font = LetterAndMark(letter, mark)
            .With("GPOS", Layout("DFLT", "mark", Attach(2, 1, (2 * Dot, 3 * Dot))));

        Assert.Equal(rows, Ink(font.Sfnt(), $"{letter}{mark}{letter}"));
    }

    [Fact]
    public void CentresAnAccentThatTheFontDoesNotPlace()
    {
        const string Centred = ".#. ... #.. ###";
        OpenTypeFixture font = LetterAndMark(markPicture: "# . . . . .");
        byte[] withoutAnchor = Layout("DFLT", "mark", Attach(2, 1, point: null));

        Assert.Equal(Centred, Ink(font.Sfnt(), "a\u0301"));
        Assert.Equal(Centred, Ink(font.With("GPOS", withoutAnchor).Sfnt(), "a\u0301"));
    }

    [Fact]
    public void KernsByEitherTable()
    {
        byte[] pair = KerningFixture.Lookup(Bytes.Words(1, 12, 4, 0, 1, 18, 1, 1, 1, 1, 1, 2 * Dot));
        const string Apart = "#.....#.. ###...###";

        Assert.Equal(Apart, Ink(LetterAndMark().With("GPOS", Layout("latn", "kern", pair)).Sfnt(), "aa"));
        Assert.Equal(Apart, Ink(LetterAndMark().With("kern", KerningFixture.Kern(1, 1, 2 * Dot)).Sfnt(), "aa"));
    }

    [Fact]
    public void LetsACursiveWordSlopeDownToTheBaseline()
    {
        byte[] font = LetterAndMark('\u05D1')
            .With("GPOS", Layout("hebr", "curs", Cursive(1, entry: (3 * Dot, Dot), exit: (0, 0))))
            .Sfnt();

        Assert.Equal("......#.. ...#..### #..###... ###......", Ink(font, "\u05D1\u05D1\u05D1"));
    }

    [Theory]
    [MemberData(nameof(SmallSizes))]
    public void KeepsAJoinWhateverTheRounding(int size)
    {
        // The strokes rise, so that each meets the next with only a part of its end.
        for (int length = 300; length < 400; length += 9)
        {
            ShapePoint[] stroke = [new(0, 0), new(0, 70), new(length, 100), new(length, 30)];
            byte[] font = OutlineFont()
                .Add('\u05D1', length, Simple(stroke))
                .Add('\u05D2', length, Simple(Box(0, 95, length, 160), Box(100, 160, 170, 500)))
                .Sfnt();

            string rows = Ink(font, "\u05D2\u05D2\u05D1\u05D1\u05D1", size);

            Assert.True(Pieces(rows) == 1, rows);
        }
    }

    [Theory]
    [MemberData(nameof(SmallSizes))]
    public void KeepsAMarkApartWhateverTheRounding(int size)
    {
        for (int top = 400; top < 500; top += 9)
        {
            byte[] font = OutlineFont()
                .Add('a', 500, Simple(Box(50, 0, 450, top)))
                .Add('\u0301', 0, Simple(Box(-60, 0, 60, 90)))
                .With("GDEF", Marks(3, 3))
                .With("GPOS", Layout("DFLT", "mark", Attach(3, 2, (250, top + 35))))
                .Sfnt();

            Assert.Equal(2, Pieces(Ink(font, "a\u0301", size)));
        }
    }

    [Theory]
    [InlineData(0, -3)]
    [InlineData(0, 1)]
    [InlineData(4, 1)]
    public void PutsABitmapFontsMarkOverItsLetter(int advance, int left)
    {
        byte[] font = BitmapFixture.Bdf(
            new DotGlyph('\u05D1', "#.. ###"),
            new DotGlyph('\u05B9', "#", advance, left, Bottom: 3)
        );

        Assert.Equal(".....#. ....... #...#.. ###.###", Ink(font, "\u05D1\u05B9\u05D1"));
    }

    [Fact]
    public void StacksABitmapFontsMarks()
    {
        byte[] font = BitmapFixture.Bdf(
            new DotGlyph('\u0E17', "###"),
            new DotGlyph('\u0E35', "###", Advance: 0, Left: -4, Bottom: 2),
            new DotGlyph('\u0E48', "#", Advance: 0, Left: -2, Bottom: 2)
        );

        Assert.Equal("..# ... ### ... ###", Ink(font, "\u0E17\u0E35\u0E48"));
    }

    private static OpenTypeFixture LetterAndMark(char letter = 'a', char mark = '\u0301', string markPicture = "#") =>
        new OpenTypeFixture()
            .Add(letter, 4 * Dot, Pixels("#.. ###", Dot))
            .Add(mark, 0, Pixels(markPicture, Dot))
            .With("GDEF", Marks(2, 2));
}
