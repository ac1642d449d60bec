using System.Text.Json;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class FontCorpusTests
{
    public static TheoryData<string> BitmapFonts => Corpus.Inputs("fonts/bitmap");

    public static TheoryData<string> PixelFonts => Corpus.Inputs("fonts/pixel");

    public static TheoryData<string> OutlineFonts => Corpus.Inputs("fonts/outline");

    [CorpusTheory]
    [MemberData(nameof(BitmapFonts))]
    [MemberData(nameof(PixelFonts))]
    public void IsExactAtItsOwnSize(string path)
    {
        string file = Corpus.PathOf(path);
        Dictionary<string, GlyphRows> answers = ReadAnswers(
            Assert.Single(Directory.GetFiles(Path.GetDirectoryName(file), Path.GetFileName(file) + ".*expected.json"))
        );
        ConvertedFont font = Convert(
            File.ReadAllBytes(file),
            new FontOptions { Characters = string.Concat(answers.Keys) }
        );

        Assert.Empty(font.Warnings);
        Assert.All(answers, answer =>
            Assert.Equal(
                (answer.Value.Advance, answer.Value.Left, answer.Value.Top, string.Join(' ', answer.Value.Rows)),
                font.Glyph(char.ConvertToUtf32(answer.Key, 0)).Shape()
            )
        );
    }

    [CorpusTheory]
    [MemberData(nameof(OutlineFonts))]
    public void NeedsASize(string path) =>
        AssertRefused(ProblemKind.SizeNeeded, "Size", File.ReadAllBytes(Corpus.PathOf(path)));

    [CorpusTheory]
    [MemberData(nameof(OutlineFonts))]
    public void HintedLettersMatchFreeType(string path) => Assert.All([10, 12, 16, 24], size =>
        {
            (GlyphRows Ours, GlyphRows Theirs)[] letters = Letters(path, File.ReadAllBytes(Corpus.PathOf(path)), size);

            Assert.InRange(letters.Average(letter => letter.Ours.Overlap(letter.Theirs)), 0.99, 1);
            Assert.All(letters, letter =>
                Assert.Equal(
                    (letter.Theirs.Advance, letter.Theirs.Topology()),
                    (letter.Ours.Advance, letter.Ours.Topology())
                )
            );
        });

    [CorpusTheory]
    [MemberData(nameof(OutlineFonts))]
    public void FittedLettersKeepTheirPiecesAndHoles(string path)
    {
        // Without its functions the font's hints fail, and every glyph goes to the stem fitter.
        byte[] bytes = File.ReadAllBytes(Corpus.PathOf(path));
        bytes[bytes.AsSpan().IndexOf("fpgm"u8)] = (byte)'x';

        Assert.All([10, 12, 16], size =>
            Assert.InRange(
                Letters(path, bytes, size).Count(letter => letter.Ours.Topology() != letter.Theirs.Topology()),
                0,
                1
            )
        );
    }

    [CorpusFact]
    public void FiguresOfTwoWidthsBecomeEqual() =>
        Assert.Equal(
            [6, 6],
            Convert(Case("digits.bdf"), new FontOptions { TabularFigures = true }).Glyphs.Select(glyph => glyph.Advance)
        );

    [CorpusTheory]
    [InlineData("strike8.ttf")]
    [InlineData("strike8.otb")]
    public void AStrikeIsUsed(string name) =>
        Assert.Equal((5, 0, 6, ".##. #..# #..# #### #..# #..#"), Convert(Case(name), size: 8).Glyph('A').Shape());

    [CorpusFact]
    public void BlankLatin1IsRefused() =>
        AssertRefused(
            ProblemKind.NoCharacters,
            "that it has: U+F1EB.",
            Case("icons.ttf"),
            new FontOptions { Size = 12 }
        );

    [CorpusFact]
    public void AThinDefaultIsReported() =>
        AssertWarns(ProblemKind.IrregularDefault, "weight 100", Convert(Case("thin-default.ttf"), size: 12));

    [CorpusFact]
    public void AQuotedBoundingBoxIsAProperty() => Assert.Empty(Convert(Case("profont17.bdf")).Warnings);

    [CorpusFact]
    public void IconsRunThroughTheControlCodes()
    {
        ConvertedFont font = Convert(Case("open_iconic_all_1x.bdf"), new FontOptions { Ranges = "U+0040-U+011E" });

        Assert.Equal(223, font.Glyphs.Count);
        Assert.Empty(font.Warnings);
    }

    [CorpusFact]
    public void RawinIsWindowsCyrillic()
    {
        ConvertedFont font = Convert(Case("win_crox1h.bdf"), new FontOptions { Characters = "éй" });

        Assert.Equal("й", font.Characters());
        AssertWarns(ProblemKind.MissingCharacters, "'é'", font);
    }

    private static byte[] Case(string name) => File.ReadAllBytes(Corpus.PathOf($"cases/fonts/{name}"));

    private static Dictionary<string, GlyphRows> ReadAnswers(string file) =>
        JsonSerializer.Deserialize<Dictionary<string, GlyphRows>>(File.ReadAllText(file), JsonSerializerOptions.Web);

    private static (GlyphRows Ours, GlyphRows Theirs)[] Letters(string path, byte[] bytes, int size)
    {
        Dictionary<string, GlyphRows> answers = ReadAnswers(Corpus.PathOf($"{path}.{size}.expected.json"));
        return
        [
            .. Convert(bytes, new FontOptions { Size = size, Characters = GlyphRows.LettersAndDigits })
                .Glyphs.Select(glyph => (GlyphRows.Of(glyph), answers[$"{(char)glyph.CodePoint}"])),
        ];
    }
}
