using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using Xunit.Abstractions;
using static System.FormattableString;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TextConversion;

namespace Ks0108Gen.Assets.Tests.Fonts.Shaping;

/// <summary>Compares text in Debian's fonts with what HarfBuzz shapes and FreeType draws, and its order with FriBidi's.</summary>
public class InstalledShapingTests(ITestOutputHelper output)
{
    private const int LargeSize = 48;

    private static readonly int[] SmallSizes = [12, 14, 16];

    public static TheoryData<string, string> Words =>
        new()
        {
            { "NotoSansArabic-Regular.ttf", "درجة الحرارة الإعدادات بِسْمِ مُحَمَّد می‌خواهم" },
            { "NotoNaskhArabic-Regular.ttf", "تشغيل البطارية لا" },
            { "NotoNastaliqUrdu-Regular.ttf", "پاکستان جرمنی" },
            { "DejaVuSans.ttf", "مرحبا שלום office" },
            { "NotoSansHebrew-Regular.ttf", "טמפרטורה שָׁלוֹם בְּרֵאשִׁית" },
            { "NotoSansThai-Regular.ttf", "อุณหภูมิ น้ำ ที่ ปั๊ม" },
            { "NotoSansDevanagari-Regular.ttf", "तापमान किताब क्षेत्र धर्म स्थिति" },
            { "NotoSansBengali-Regular.ttf", "তাপমাত্রা কেমন বেবেলি" },
            { "NotoSansTamil-Regular.ttf", "வெப்பநிலை கொடு" },
            { "NotoSansTelugu-Regular.ttf", "ఉష్ణోగ్రత" },
            { "NotoSansSinhala-Regular.ttf", "නේපාලය ක්‍රෝශියා" },
            { "NotoSansKhmer-Regular.ttf", "ក្រុម សីតុណ្ហភាព" },
            { "NotoSansMyanmar-Regular.ttf", "အောက်ခြေ" },
        };

    [InstalledFontTheory]
    [MemberData(nameof(Words))]
    public void LargeWordsAreHarfBuzzs(string font, string words) =>
        Assert.All(words.Split(' '), word => Assert.InRange(Agreement(font, word, word, LargeSize), 0.998, 1));

    [InstalledFontTheory]
    [MemberData(nameof(Words))]
    public void SmallWordsAreCloseToFreeTypes(string font, string words) =>
        Assert.All(
            from word in words.Split(' ')
            from size in SmallSizes
            select Agreement(font, word, word, size),
            agreement => Assert.InRange(agreement, 0.9, 1)
        );

    [InstalledFontTheory]
    [InlineData("NotoSansArabic-Regular.ttf", "درجة", "درج\u200Cة")]
    [InlineData("NotoSansThai-Regular.ttf", "ที่", "ที")]
    [InlineData("NotoSansHebrew-Regular.ttf", "שָׁלוֹם", "שָׂלוֹם")]
    public void TheComparisonNoticesOneWrongFormOrMark(string font, string ours, string theirs) =>
        Assert.InRange(Agreement(font, ours, theirs, LargeSize), 0, 0.997);

    /// <summary>These words have no dots, so each piece of ink is a row of joined letters.</summary>
    [InstalledFontTheory]
    [InlineData("NotoSansArabic-Regular.ttf")]
    [InlineData("NotoSansArabic-Bold.ttf")]
    [InlineData("NotoNaskhArabic-Regular.ttf")]
    [InlineData("NotoKufiArabic-Regular.ttf")]
    [InlineData("DejaVuSans.ttf")]
    public void ArabicJoinsStayUnbroken(string font) =>
        AssertPieces(
            font,
            ("مسلسل", 1),
            ("معلم", 1),
            ("محمد", 1),
            ("سهل", 1),
            ("مصطلح", 1),
            ("العمل", 2),
            ("كلمه", 1),
            ("مطعم", 1)
        );

    [InstalledFontTheory]
    [InlineData("NotoSansDevanagari-Regular.ttf")]
    [InlineData("NotoSerifDevanagari-Regular.ttf")]
    public void TheDevanagariHeadlineStaysUnbroken(string font) =>
        AssertPieces(font, ("तापमान", 1), ("किताब", 1), ("मेनू", 1), ("चालू", 1));

    [InstalledFontTheory]
    [InlineData("NotoSansThai-Regular.ttf")]
    public void ThaiMarksStayApart(string font) => AssertPieces(font, ("ที่", 3), ("น้ำ", 4), ("ภูมิ", 4));

    [InstalledFontTheory]
    [InlineData(1)]
    [InlineData(2)]
    public void TheOrderIsFriBidis(int seed)
    {
        const string Alphabet = "ab\u05D0\u05D1\u0621\u0661\u066212.,:-+%()[]!   ";
        var font = new BarcodeFont(Alphabet.Trim());
        var random = new Random(seed);
        for (int trial = 0; trial < 100; trial++)
        {
            string text = new string(random.GetItems<char>(Alphabet, 14)) + "1";

            Assert.Equal(FriBidiOrder(text), font.Show(text));
        }
    }

    private static string FriBidiOrder(string text)
    {
        const int DirectionOfFirstLetter = 0x40;
        nint function = NativeLibrary.GetExport(NativeLibrary.Load("libfribidi.so.0"), "fribidi_log2vis");
        int direction = DirectionOfFirstLetter;
        int[] visual = new int[text.Length];
        Marshal.GetDelegateForFunctionPointer<LogicalToVisual>(function)(
            [.. text],
            text.Length,
            ref direction,
            visual,
            0,
            0,
            0
        );
        return string.Concat(visual.Select(character => (char)character));
    }

    private static void AssertPieces(string font, params (string Word, int Pieces)[] words)
    {
        byte[] bytes = File.ReadAllBytes(InstalledFonts.PathOf(font));
        for (int size = 12; size <= 16; size++)
        {
            Assert.All(words, word => Assert.Equal((size, word.Pieces), (size, Pieces(Ink(bytes, word.Word, size)))));
        }
    }

    private static HashSet<(int X, int Y)> Reference(string path, string word, int size)
    {
        const int Subdots = 64;
        var start = new ProcessStartInfo("hb-shape") { RedirectStandardOutput = true };
        string codePoints = string.Join(',', word.Select(character => Invariant($"{(int)character:X4}")));
        string[] arguments =
        [
            path,
            "--no-glyph-names",
            "--output-format=json",
            Invariant($"--font-size={size * Subdots}"),
            $"--unicodes={codePoints}",
        ];
        Array.ForEach(arguments, start.ArgumentList.Add);
        using Process shaper = Process.Start(start);
        using var face = new FreeTypeFace(File.ReadAllBytes(path));
        var dots = new HashSet<(int X, int Y)>();
        int pen = 0;
        foreach (
            Dictionary<string, int> glyph in JsonSerializer.Deserialize<Dictionary<string, int>[]>(
                shaper.StandardOutput.ReadToEnd()
            )
        )
        {
            int x = (int)Math.Round((double)(pen + glyph["dx"]) / Subdots);
            int y = (int)Math.Round((double)glyph["dy"] / Subdots);
            dots.UnionWith(Dots(face.DrawGlyph(glyph["g"], size)).Select(dot => (dot.X + x, dot.Y - y)));
            pen += glyph["ax"];
        }

        return dots;
    }

    private static IEnumerable<(int X, int Y)> Dots(GlyphRows glyph) =>
        from row in glyph.Rows.Index()
        from dot in row.Item.Index()
        where dot.Item == '#'
        select (glyph.Left + dot.Index, row.Index - glyph.Top);

    /// <summary>The dots measured from the top left of their box, and stretched to a width.</summary>
    private static HashSet<(int X, int Y)> Normalize(HashSet<(int X, int Y)> dots, int width)
    {
        int left = dots.Min(dot => dot.X);
        int top = dots.Min(dot => dot.Y);
        double stretch = (double)width / Width(dots);
        return [.. dots.Select(dot => ((int)Math.Round((dot.X - left) * stretch), dot.Y - top))];
    }

    private static int Width(HashSet<(int X, int Y)> dots) => dots.Max(dot => dot.X) - dots.Min(dot => dot.X) + 1;

    private static double ShareNear(HashSet<(int X, int Y)> dots, HashSet<(int X, int Y)> others, int reach)
    {
        int[] steps = [.. Enumerable.Range(-reach, (2 * reach) + 1)];
        return dots.Average(dot => steps.Any(x => steps.Any(y => others.Contains((dot.X + x, dot.Y + y)))) ? 1.0 : 0);
    }

    /// <summary>The share of either picture's dots that have one of the other's nearby, whichever is less.</summary>
    private double Agreement(string font, string ourWord, string theirWord, int size)
    {
        string path = InstalledFonts.PathOf(font);
        HashSet<(int X, int Y)> theirs = Reference(path, theirWord, size);
        HashSet<(int X, int Y)> ours =
        [
            .. Dots(new GlyphRows(0, 0, 0, Ink(File.ReadAllBytes(path), ourWord, size).Split(' '))),
        ];
        int width = Width(theirs);
        int difference = Width(ours) - width;
        ours = Normalize(ours, width);
        theirs = Normalize(theirs, width);
        int reach = size == LargeSize ? 3 : 1;
        double agreement = Math.Min(ShareNear(ours, theirs, reach), ShareNear(theirs, ours, reach));
        output.WriteLine(Invariant($"{font} {size} px {ourWord}: {agreement:F3}, width {width}{difference:+0;-0}"));
        return Math.Abs(difference) <= 2 + (0.15 * width) ? agreement : 0;
    }

    private delegate byte LogicalToVisual(
        int[] text,
        int length,
        ref int direction,
        [Out] int[] visual,
        nint toVisual,
        nint toLogical,
        nint levels
    );
}
