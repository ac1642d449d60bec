using Ks0108Gen.Assets.Fonts.Shaping;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.KerningFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.LayoutFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TextConversion;

namespace Ks0108Gen.Assets.Tests.Fonts.Shaping;

/// <summary>Fonts on which SixLabors.Fonts alone would overflow its stack, fill the memory or never end. Glyph 1 is 'a'.</summary>
public class HostileLayoutTests
{
    [Theory]
    [InlineData("GSUB", 6)]
    [InlineData("GPOS", 8)]
    public void RefusesLookupsThatCallEachOther(string tag, int type)
    {
        AssertDamaged("without end", tag, Calling(0));
        AssertDamaged("without end", tag, Calling(1), Calling(0));
        AssertDamaged("without end", tag, [.. Enumerable.Range(1, 2000).Select(Calling)]);
        AssertDamaged("missing lookup", tag, Calling(1));

        byte[] Calling(int lookup) => LookupOfType(type, ChainRule([], 1, lookup));
    }

    [Fact]
    public void RefusesALongChainWhoseEndIsCheckedFirst() =>
        AssertDamaged(
            "without end",
            "GSUB",
            [Replace(), .. Enumerable.Range(0, 100).Select(lookup => After([], 1, lookup))]
        );

    [Fact]
    public void RefusesACallHiddenInAnExtension() =>
        AssertDamaged("without end", "GSUB", LookupOfType(7, [.. Words(1, 6, 0, 8), .. ChainRule([], 1, 0)]));

    [Fact]
    public void RefusesCallsThatMultiply()
    {
        IEnumerable<byte[]> levels = Enumerable
            .Range(1, 10)
            .Select(next => After([], 1, [.. Enumerable.Repeat(next, 20)]));

        AssertDamaged("far too much", "GSUB", [.. levels, Replace((1, 1))]);
    }

    [Fact]
    public void RefusesGlyphsThatMultiply()
    {
        AssertDamaged("far too much", "GSUB", Multiply(1, [.. Enumerable.Repeat(1, 30_000)]));
        AssertDamaged("cannot be applied", "GSUB", Multiply(1, 1, 1));
    }

    [Fact]
    public void RefusesAScriptWithCountlessLookups()
    {
        byte[] script = List([], [Words([4, 0, 0, 0xFFFF, 5000, .. new int[5000]])], _ => "latn");
        byte[] feature = List([], [Words([0, 5000, .. new int[5000]])], _ => "liga");
        byte[] table =
        [
            .. Words([1, 0, .. Offsets(10, [script, feature])]),
            .. script,
            .. feature,
            .. List([], [Replace()]),
        ];

        AssertTextRefused(ProblemKind.UnusableFile, "far too many lookups", Font("GSUB", table), "a");
    }

    [Fact]
    public void RefusesRecordsThatTakeMemoryButNoBytes()
    {
        byte[] classPairs = Words(2, 16, 0, 0, 22, 22, 0xFFFF, 0xFFFF, 1, 1, 1, 2, 0);

        AssertTextRefused(
            ProblemKind.OverLimit,
            "too complex",
            Font("GPOS", Layout("latn", "kern", Lookup(classPairs))),
            "a"
        );
    }

    [Fact]
    public void RefusesOffsetsThatAllLeadToOnePart()
    {
        const int Count = 10_000;
        int pairSet = 2 * (8 + Count);
        byte[] pairs = Words([
            1,
            pairSet - 6,
            4,
            0,
            Count,
            .. Enumerable.Repeat(pairSet, Count),
            1,
            1,
            1,
            Count,
            .. new int[2 * Count],
        ]);

        AssertTextRefused(
            ProblemKind.OverLimit,
            "too complex",
            Font("GPOS", Layout("latn", "kern", Lookup(pairs))),
            "a"
        );
    }

    [Fact]
    public void RefusesAGlyphThatContainsItselfOnlyIfItIsDrawn()
    {
        byte[] font = new BarcodeFont("ab")
            .Outlines()
            .Add(-1, 256, TrueTypeShapes.Composite([2, 4, 0, 0]))
            .With("GSUB", Layout("latn", "liga", Replace((2, 4))))
            .Sfnt();

        Assert.Equal("#", Ink(font, "a"));
        AssertTextRefused(ProblemKind.UnusableFile, "never end", font, "b");
    }

    [Fact]
    public void NeverShowsTheLibraryTablesThatShapingDoesNotNeed()
    {
        byte[] hugeCounts = [.. Enumerable.Repeat((byte)0x7F, 200)];
        OpenTypeFixture font = new BarcodeFont("a")
            .Outlines()
            .With("post", hugeCounts)
            .With("COLR", hugeCounts)
            .With("vhea", hugeCounts);

        Assert.Equal("#", Ink(font.Sfnt(), "a"));
    }

    [Fact]
    public void StopsWhenCancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            ShapedText.Convert(new AssetFile("test.font", Font("GSUB", [])), "a", new(), new CancellationToken(true))
        );

    [Theory]
    [InlineData("GSUB")]
    [InlineData("GPOS")]
    [InlineData("GDEF")]
    public void GivesAPictureOrAnErrorForAnyDamage(string tag)
    {
        var font = new BarcodeFont("ab\u0301\u0628", "x", "y");
        font.Tables["GSUB"] = Layout(
            "DFLT",
            "calt rclt liga ccmp fina",
            After([1], 2, 2),
            OnlySecond(1, 2, 3),
            Ligate(5, 2, 1),
            Multiply(5, 6, 1),
            Replace((4, 6))
        );
        font.Tables["GPOS"] = Layout(
            "DFLT",
            "mark curs kern",
            Attach(3, 1, (0, 900)),
            Cursive(4, (256, 128), (0, 0)),
            Lookup(ClassPairs(1..2, 1..2, 128))
        );
        font.Tables["GDEF"] = Marks(3, 3);
        byte[] sound = font.Tables[tag];
        int[] telling = [0, 0, 1, 2, 3, 6, 7, 0x7F, 0xFF];
        var random = new Random(14);
        var outcomes = new HashSet<string>();

        for (int trial = 0; trial < 150; trial++)
        {
            byte[] damaged = [.. sound];
            for (int changes = random.Next(1, 4); changes > 0; changes--)
            {
                damaged[random.Next(damaged.Length)] = (byte)telling[random.Next(telling.Length)];
            }

            font.Tables[tag] = damaged;
            Exception error = Record.Exception(() =>
                Shape(font.Outlines().Sfnt(), "aba\u0301 \u0628\u0628", new() { Width = 12 })
            );
            outcomes.Add(error?.GetType().Name ?? "Picture");
        }

        Assert.Equal([nameof(AssetException), "Picture"], outcomes.Order());
    }

    private static byte[] Font(string tag, byte[] table) => new BarcodeFont("a").Outlines().With(tag, table).Sfnt();

    private static void AssertDamaged(string cause, string tag, params byte[][] lookups) =>
        AssertTextRefused(ProblemKind.UnusableFile, cause, Font(tag, Layout("latn", "ccmp", lookups)), "a");
}
