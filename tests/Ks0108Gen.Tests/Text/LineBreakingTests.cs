using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tests;

public class LineBreakingTests
{
    private static readonly TextStyle Ellipsis = new() { Overflow = TextOverflow.Ellipsis };

    [Theory]
    [InlineData("a well-known b", 9, "a well-|known b")]
    [InlineData("a Nord–Süd", 8, "a Nord–|Süd")]
    [InlineData("a well\u2011known", 10, "a|well\u2011known")]
    [InlineData("it is -15", 8, "it is|-15")]
    [InlineData("on 2026-12-21", 11, "on|2026-12-21")]
    [InlineData("try --help", 8, "try|--help")]
    [InlineData("at 21\u00A0°C", 6, "at|21\u00A0°C")]
    [InlineData("at 9 km/h", 8, "at 9|km/h")]
    [InlineData("a bc\u200Bde", 5, "a bc|de")]
    [InlineData("ab\u2028cd", 9, "ab|cd")]
    [InlineData("안녕 하세요", 4, "안녕|하세요")]
    public void LinesBreakAtSpacesAndHyphens(string text, int width, string lines) => AssertLines(text, width, lines);

    [Theory]
    [InlineData("Luft\u00ADfeuch\u00ADte", 11, "Luftfeuchte")]
    [InlineData("Luft\u00ADfeuch\u00ADte", 10, "Luftfeuch-|te")]
    [InlineData("Luft\u00ADfeuch\u00ADte", 9, "Luft-|feuchte")]
    [InlineData("a Luft\u00AD b", 6, "a Luft|b")]
    [InlineData("a \u00ADLuft", 5, "a|Luft")]
    public void ASoftHyphenShowsWhereTheLineBreaks(string text, int width, string lines) =>
        AssertLines(text, width, lines);

    [Theory]
    [InlineData("1 中中中中。", 5, "1 中中中|中。")]
    [InlineData("中中中中。", 4, "中中中|中。")]
    [InlineData("設定「温度」です", 3, "設定|「温|度」で|す")]
    [InlineData("のチェック", 3, "の|チェッ|ク")]
    [InlineData("のタイマー", 4, "のタイ|マー")]
    [InlineData("温度はWiFiで", 5, "温度は|WiFiで")]
    [InlineData("湿度は50%です", 5, "湿度は|50%です")]
    [InlineData("他说“你好”了", 3, "他说|“你|好”了")]
    [InlineData("中中\u2060中", 2, "中|中中")]
    [InlineData("中中\u3000中", 2, "中中|中")]
    [InlineData("a 𠀀𠀀𠀀", 3, "a 𠀀|𠀀𠀀")]
    public void ChineseAndJapaneseBreakBetweenCharacters(string text, int width, string lines) =>
        AssertLines(text, width, lines);

    [Theory]
    [InlineData("il va bien !", 11, "il va|bien !")]
    [InlineData("a « oui » b", 7, "a|« oui »|b")]
    [InlineData("er »sagt« es", 6, "er|»sagt«|es")]
    [InlineData("er „sagt“ es", 9, "er „sagt“|es")]
    [InlineData("abcd.", 4, "abc|d.")]
    [InlineData("abc?!)", 4, "ab|c?!)")]
    [InlineData("......", 4, "....|..")]
    [InlineData("a !", 1, "a|!")]
    public void ClosingPunctuationStaysWithItsWord(string text, int width, string lines) =>
        AssertLines(text, width, lines);

    [Fact]
    public void RandomTextLosesNothingAndNoLineBeginsWithClosingPunctuation()
    {
        string[] pieces = ["a", "bc", "7", " ", "-", "中", "あ", "d.", "中。", "e )", "(f", "\u200B", "\u00AD", "\n"];
        var font = new BarcodeFont(string.Concat(pieces).Replace("\u00AD", "", StringComparison.Ordinal));
        var random = new Random(1);
        for (int i = 0; i < 1500; i++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(14)));
            int width = random.Next(5, 12);
            string[] lines = font.Read(text, width).Split('|');
            Assert.Equal(Letters(text), Letters(string.Concat(lines)));
            Assert.DoesNotContain(lines, line => line is ['.' or '。' or ')', ..]);
            Assert.Equal(lines.Max(line => line.Length), font.Font.Measure(text, wrapWidth: width).Width);
        }

        static string Letters(string text) => string.Concat(text.Where(letter => !" -\n\u200B\u00AD".Contains(letter)));
    }

    /// <summary>The model measures every candidate line from its beginning, at a point.</summary>
    [Fact]
    public void KernedTextWrapsAndShortensAsTheNaiveModelDoes()
    {
        var random = new Random(2);
        for (int i = 0; i < 300; i++)
        {
            byte[] table = FontTable.Of(TestFonts.Scrambled(random)).Bytes;
            int width = random.Next(48, 120);
            string[] words = [.. Enumerable.Range(0, 9).Select(_ => random.GetString("abcdefЖ", random.Next(1, 5)))];
            List<string> lines = [words[0]];
            foreach (string word in words.Skip(1))
            {
                if (WidthOf($"{lines[^1]} {word}") <= width)
                {
                    lines[^1] += $" {word}";
                }
                else
                {
                    lines.Add(word);
                }
            }

            string text = string.Join(' ', words);
            TextSize wrapped = new LcdFont(table).Measure(text, wrapWidth: width);
            Assert.Equal(lines.Max(WidthOf), wrapped.Width);
            Assert.Equal(lines.Count * new LcdFont(table).LineHeight, wrapped.Height);

            int ellipsis = new LcdFont(table).Measure("ab", Ellipsis, wrapWidth: 1).Width;
            int shortened = Enumerable
                .Range(0, text.Length)
                .Select(length => WidthOf(text[..length].TrimEnd()) + ellipsis)
                .Last(candidate => candidate <= width);
            Assert.Equal(
                lines.Count == 1 ? WidthOf(text) : shortened,
                new LcdFont(table).Measure(text, Ellipsis, width).Width
            );

            int WidthOf(string line) => new LcdFont(table).Measure(line).Width;
        }
    }

    private static void AssertLines(string text, int width, string lines) =>
        Assert.Equal(lines, new BarcodeFont(lines).Read(text, width));
}
