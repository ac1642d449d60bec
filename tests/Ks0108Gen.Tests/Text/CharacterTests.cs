using System.Text;
using Ks0108Gen.Assets.Tables;
using static Ks0108Gen.Tests.TestFonts;

namespace Ks0108Gen.Tests;

/// <summary>Composed letters, combining marks and invisible characters.</summary>
public class CharacterTests
{
    private const string Acute = "\u0301";
    private const string DotBelow = "\u0323";

    private readonly Canvas _canvas = new(16, 16);

    [Theory]
    [InlineData("eé\u0301", "e\u0301e", "ée")]
    [InlineData("é", "e\u0301", "é")]
    [InlineData("e", "e\u0301", "e□")]
    [InlineData("ệ", "e\u0323\u0302 e\u0302\u0323 ê\u0323", "ệ□ệ□ệ")]
    [InlineData("eệ", "e\u0323", "e□")]
    [InlineData("ẹ", "e\u0323\u0302", "ẹ□")]
    [InlineData("がか", "か\u3099か", "がか")]
    [InlineData("한하", "\u1112\u1161\u11AB\u1112\u1161하\u11AB", "한하한")]
    [InlineData("a", "\u1112\u1161\u11ABa", "□a")]
    [InlineData("\u1112\u1161", "\u1112\u1161", "\u1112\u1161")]
    public void DecomposedLettersAreDrawnComposedIfTheFontHoldsThem(string held, string text, string drawn)
    {
        // A missing space is a blank, which cannot be read back.
        Assert.Equal(drawn, new BarcodeFont(held).Read(text.Replace(' ', '?')));
    }

    /// <summary>.NET takes its normalization from ICU.</summary>
    [Fact]
    public void EveryLetterThatDotNetComposesIsComposed()
    {
        string[] letters =
        [
            .. from code in Enumerable.Range(0x80, 0xD7A4 - 0x80)
            let letter = $"{(char)code}"
            where letter.Normalize() == letter && letter.Normalize(NormalizationForm.FormD).Length > 1
            where code < 0xAC00 || code % 23 == 0
            select letter,
        ];
        Assert.InRange(letters.Length, 1400, 1500);
        Assert.All(letters, letter =>
            Assert.Equal(letter, new BarcodeFont(letter).Read(letter.Normalize(NormalizationForm.FormD), width: 4))
        );
    }

    [Theory]
    [InlineData(0, -3)] // It reaches back from the pen.
    [InlineData(0, 9)] // It relies on a table that the font's shaper would read.
    [InlineData(4, 1)] // It has a cell of its own.
    [InlineData(9, 4)]
    public void AMarkSitsOverItsBaseAndTakesNoRoom(int advance, int left)
    {
        var font = new LcdFont(
            Table(
                ascent: 8,
                lineHeight: 11,
                Drawn('x', 4, 0, 2, "###\n###"),
                Drawn('X', 4, 0, 4, "###\n###\n###\n###"),
                Drawn(Acute[0], advance, left, 4, "#"),
                Drawn(DotBelow[0], advance, left, -1, "#")
            )
        );
        string text = $"x{Acute}X{Acute}{Acute}x{DotBelow}{DotBelow}";
        Assert.Equal(12, _canvas.DrawText(font, 0, 0, text));
        AssertPicture(
            _canvas,
            """
            .....#......
            ............
            .....#......
            ............
            .#..###.....
            ....###.....
            ###.###.###.
            ###.###.###.
            ............
            .........#..
            ............
            .........#..
            """
        );
        Assert.Equal(new TextSize(12, 11, new Area(0, 0, 11, 12)), font.Measure(text));
    }

    [Fact]
    public void AThaiMarkStaysWhereTheFontPutsItAndAMarkWithNoBaseIsAGlyph()
    {
        var font = new LcdFont(Table(3, 3, Drawn('ก', 7, 0, 1, "######"), Drawn(0x0E48, 2, -2, 3, "#")));
        string text = "\u0E48ก\u0E48";
        Assert.Equal(11, _canvas.DrawText(font, 2, 0, text));
        AssertPicture(_canvas, "#........#\n..........\n....######");
    }

    [Theory]
    [InlineData("\uFEFF")]
    [InlineData("\u00AD")]
    [InlineData("\u200B\u200C\u200D\u2060")]
    [InlineData("\uFE0F")]
    [InlineData("\U000E0100")]
    [InlineData("\u202A\u2066")]
    public void AnInvisibleCharacterDrawsNothingAndKeepsKerning(string invisible)
    {
        Assert.Equal(Tiny.Measure("LT"), Tiny.Measure($"{invisible}L{invisible}T{invisible}"));

        // Some fonts, such as Unifont, hold a labelled box for each.
        var labelled = new LcdFont(
            Table(
                3,
                3,
                [
                    Drawn('-', 4, 0, 2, "###"),
                    .. invisible.EnumerateRunes().Select(rune => Drawn(rune.Value, 4, 0, 3, "###\n#.#\n###")),
                ]
            )
        );
        Assert.Equal(labelled.Measure("--"), labelled.Measure($"-{invisible}-"));
    }

    [Theory]
    [InlineData(0x7F)]
    [InlineData(0x85)]
    [InlineData(0x9F)]
    [InlineData(0xAD)]
    public void AnIconAtAControlCodeOrAtTheSoftHyphenIsDrawn(int code)
    {
        var icons = new LcdFont(Table(2, 2, Drawn('A', 3, 0, 2, "##\n##"), Drawn(code, 3, 0, 2, "#.\n.#")));
        Assert.Equal(6, _canvas.DrawText(icons, 0, 0, $"{(char)code}A"));
        AssertPicture(_canvas, "#..##\n.#.##");
    }

    [Fact]
    public void CoverageNamesOneCharacterForEachBox()
    {
        string[] pieces =
        [
            .. "eêẹệéa한하\u1112\u1161\u11AB-'\u2019\u2212\u2011\u0085\u0302\u0323\u0301".Select(piece => $"{piece}"),
            "😀",
        ];
        string[] neverHeld = [.. " \t\n\r\u00A0\u3000\u2028\u00AD\u200B\uFE0F\uD83D".Select(piece => $"{piece}")];
        var random = new Random(1);
        for (int i = 0; i < 1500; i++)
        {
            var font = new BarcodeFont(string.Concat(pieces.Where(_ => random.Next(2) == 0)));
            string text = string.Concat(random.GetItems([.. pieces, .. neverHeld], random.Next(1, 9)));

            // The barcode font has a glyph for U+FFFD, which a half of a surrogate pair is drawn as.
            int missing = Coverage
                .MissingFrom(text, [.. font.Table.Ranges.Where(range => range.First != 0xFFFD)])
                .Count();
            Assert.Equal(missing, font.Read(text, width: 9).Count(drawn => drawn == BarcodeFont.Box));
        }
    }

    [Fact]
    public void AFontWithNothingToComposeKeepsTheFirstLayout()
    {
        Assert.Equal(1, new BarcodeFont("abc中").Table.Bytes[0]);
        Assert.Equal(2, new BarcodeFont("é").Table.Bytes[0]);
    }
}
