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
