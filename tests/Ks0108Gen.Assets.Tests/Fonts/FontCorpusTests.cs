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
        Dictionary<string, Answer> answers = ReadAnswers(Assert.Single(Directory.GetFiles(Path.GetDirectoryName(file), Path.GetFileName(file) + ".*expected.json")));
        ConvertedFont font = Convert(File.ReadAllBytes(file), new FontOptions { Characters = string.Concat(answers.Keys) });

        Assert.Empty(font.Warnings);
        Assert.All(answers, answer => Assert.Equal(
            (answer.Value.Advance, answer.Value.Left, answer.Value.Top, string.Join(' ', answer.Value.Rows)),
            font.Glyph(char.ConvertToUtf32(answer.Key, 0)).Shape()));
    }

    [CorpusTheory]
    [MemberData(nameof(OutlineFonts))]
    public void NeedsASize(string path) => AssertRefused(ProblemKind.SizeNeeded, "Size", File.ReadAllBytes(Corpus.PathOf(path)));

    [CorpusTheory]
    [MemberData(nameof(OutlineFonts))]
    public void HintedLettersMatchFreeType(string path) => Assert.All([10, 12, 16, 24], size =>
    {
        (Answer Ours, Answer Theirs)[] letters = Letters(path, File.ReadAllBytes(Corpus.PathOf(path)), size);

        Assert.InRange(letters.Average(Overlap), 0.99, 1);
        Assert.All(letters, letter => Assert.Equal((letter.Theirs.Advance, Topology(letter.Theirs)), (letter.Ours.Advance, Topology(letter.Ours))));
    });

    [CorpusTheory]
    [MemberData(nameof(OutlineFonts))]
    public void FittedLettersKeepTheirPiecesAndHoles(string path)
    {
        // Without its functions the font's hints fail, and every glyph goes to the stem fitter.
        byte[] bytes = File.ReadAllBytes(Corpus.PathOf(path));
        bytes[bytes.AsSpan().IndexOf("fpgm"u8)] = (byte)'x';

        Assert.All([10, 12, 16], size => Assert.InRange(Letters(path, bytes, size).Count(letter => Topology(letter.Ours) != Topology(letter.Theirs)), 0, 1));
    }

    private static Dictionary<string, Answer> ReadAnswers(string file) => JsonSerializer.Deserialize<Dictionary<string, Answer>>(File.ReadAllText(file), JsonSerializerOptions.Web);

    private static (Answer Ours, Answer Theirs)[] Letters(string path, byte[] bytes, int size)
    {
        Dictionary<string, Answer> answers = ReadAnswers(Corpus.PathOf($"{path}.{size}.expected.json"));
        return [.. Convert(bytes, new FontOptions { Size = size, Ranges = "U+30-U+39, U+41-U+5A, U+61-U+7A" }).Glyphs
            .Select(glyph => (new Answer(glyph.Advance, glyph.Left, glyph.Top, glyph.Rows().Split(' ')), answers[$"{(char)glyph.CodePoint}"]))];
    }

    /// <summary>Intersection over union, at the best of three columns.</summary>
    private static double Overlap((Answer Ours, Answer Theirs) letter) => Enumerable.Range(-1, 3)
        .Select(shift => (letter.Ours with { Left = letter.Ours.Left + shift }).Dots())
        .Max(dots => (double)dots.Intersect(letter.Theirs.Dots()).Count() / dots.Union(letter.Theirs.Dots()).Count());

    private static (int Pieces, int Holes) Topology(Answer glyph)
    {
        HashSet<(int, int)> clear = [.. from x in Enumerable.Range(glyph.Left - 1, glyph.Rows[0].Length + 2) from y in Enumerable.Range(-glyph.Top - 1, glyph.Rows.Length + 2) select (x, y)];
        clear.ExceptWith(glyph.Dots());
        return (Regions(glyph.Dots(), reach: 2), Regions(clear, reach: 1) - 1);

        static int Regions(HashSet<(int X, int Y)> dots, int reach)
        {
            return dots.ToList().Count(Erase);

            bool Erase((int X, int Y) dot)
            {
                bool found = dots.Remove(dot);
                dots.Where(other => found && ((other.X - dot.X) * (other.X - dot.X)) + ((other.Y - dot.Y) * (other.Y - dot.Y)) <= reach).ToList().ForEach(other => Erase(other));
                return found;
            }
        }
    }

    private sealed record Answer(int Advance, int Left, int Top, string[] Rows)
    {
        public HashSet<(int X, int Y)> Dots() => [.. Rows.SelectMany((row, y) => row.Index().Where(dot => dot.Item == '#').Select(dot => (Left + dot.Index, y - Top)))];
    }
}
