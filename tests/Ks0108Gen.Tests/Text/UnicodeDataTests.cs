using System.Globalization;

namespace Ks0108Gen.Tests;

/// <summary>Checks the rules against the Unicode Character Database, in the folder that KS0108_UNICODE names.</summary>
public class UnicodeDataTests
{
    private static readonly string Folder = Environment.GetEnvironmentVariable("KS0108_UNICODE");

    [UnicodeFact]
    public void TheInvisibleCharactersAreTheDefaultIgnorableOnes() =>
        Assert.Equal(
            CharactersWith("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point"),
            Enumerable
                .Range(0, 0x110000)
                .Where(System.Text.Rune.IsValid)
                .Where(code => TestFonts.Tiny.Measure(char.ConvertFromUtf32(code)) is { Width: 0, Height: 4 })
        );

    [UnicodeFact]
    public void ClosingPunctuationAndSmallKanaBeginNoLine()
    {
        int[] signs = [.. CharactersWith("LineBreak.txt", "CL", "CP", "EX", "IS", "NS", "CJ").Where(IsOfOurScripts)];
        Assert.NotEmpty(signs);
        Assert.Empty(signs.Where(sign => BreaksBetween("中", $"{(char)sign}")).Select(sign => $"{sign:X4}").ToList());
    }

    [UnicodeFact]
    public void OpeningPunctuationEndsNoLine()
    {
        int[] signs = [.. CharactersWith("LineBreak.txt", "OP").Where(IsOfOurScripts)];
        Assert.NotEmpty(signs);
        Assert.Empty(signs.Where(sign => BreaksBetween($"{(char)sign}", "中")).Select(sign => $"{sign:X4}").ToList());
    }

    [UnicodeFact]
    public void LinesBreakBetweenIdeographsAndKanaButNotBetweenLetters()
    {
        IEnumerable<int> ideographs = CharactersWith("LineBreak.txt", "ID")
            .Where(code => IsOfOurScripts(code) || code % 97 == 0);
        Assert.All(ideographs.Where(code => code is >= 0x3000 and <= 0x9FFF), code =>
            Assert.True(BreaksBetween($"{(char)code}", $"{(char)code}"))
        );
        Assert.All(CharactersWith("LineBreak.txt", "AL").Where(code => code < 0x500), code =>
            Assert.False(BreaksBetween($"{(char)code}", $"{(char)code}"))
        );
    }

    /// <summary>Latin, Greek, Cyrillic, common punctuation, kana, and CJK punctuation in full and half width.</summary>
    private static bool IsOfOurScripts(int code) =>
        code is < 0x500 or (>= 0x2010 and <= 0x203F) or (>= 0x3000 and <= 0x30FF) or (>= 0xFF00 and <= 0xFF9F);

    /// <summary>The box has room for the first only. If the line cannot break after it, it breaks at the space.</summary>
    private static bool BreaksBetween(string first, string second)
    {
        string text = $"a a{first}{second}";
        return new BarcodeFont(text).Read(text, width: 4) == $"a a{first}|{second}";
    }

    private static IEnumerable<int> CharactersWith(string file, params string[] values) =>
        from line in File.ReadLines(Path.Combine(Folder, file))
        let fields = line.Split('#')[0].Split(';', StringSplitOptions.TrimEntries)
        where fields.Length == 2 && values.Contains(fields[1])
        let ends = Array.ConvertAll(fields[0].Split(".."), end => int.Parse(end, NumberStyles.HexNumber, null))
        from code in Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)
        select code;

    private sealed class UnicodeFactAttribute : FactAttribute
    {
        public UnicodeFactAttribute() => Skip = string.IsNullOrEmpty(Folder) ? "KS0108_UNICODE is not set." : null;
    }
}
