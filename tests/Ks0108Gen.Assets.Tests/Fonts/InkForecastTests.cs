using System.Text;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Converting;
using Ks0108Gen.Assets.Fonts.Translations;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

/// <summary>The glyphs here take 1,000 bytes each: 125 columns of 8 pages.</summary>
public class InkForecastTests
{
    private const int First = 0x4E00;

    /// <summary>How many glyphs show that the limit will be passed. Drawn in order, it would take 1,001.</summary>
    private const int Sample = 100;

    private static readonly FontOptions Everything = new()
    {
        Size = 8,
        Ranges = "U+4E00-U+5FFF",
        Kerning = false,
    };

    private int _drawn;

    [Fact]
    public void RefusesARangeAfterASample()
    {
        AssertTooMuchInk(Source(Font(count: 2000), Everything));

        Assert.Equal(Sample, _drawn);
    }

    [Fact]
    public void RefusesTheCharactersOfAFileAfterASample()
    {
        string text = string.Concat(Enumerable.Range(First, 2000).Select(char.ConvertFromUtf32));
        FontSource source = Source(Font(count: 2000), new() { Size = 8, CharactersFrom = "text.txt" });

        AssertTooMuchInk(source with { CharacterFiles = [new AssetFile("text.txt", Encoding.UTF8.GetBytes(text))] });

        Assert.Equal(Sample, _drawn);
    }

    [Fact]
    public void RefusesFontsThatAreTooLargeOnlyTogether()
    {
        byte[] font = Font(count: 1536);

        AssertTooMuchInk(
            Source(font, Everything with { Ranges = "U+4E00-U+50FF" }),
            Source(font, Everything with { Ranges = "U+5100-U+53FF" })
        );

        Assert.Equal(Sample, _drawn);
    }

    [Fact]
    public void AcceptsInkThatJustFitsAndDrawsEachGlyphOnce()
    {
        Assert.Equal(1000, Choose(Source(Font(count: 1000), Everything)).Count);
        Assert.Equal(1000, _drawn);
    }

    [Theory]
    [InlineData(First)]
    [InlineData(First + 100)]
    public void DoesNotCountAFallbacksGlyphsThatAnotherFontDraws(int firstCovered)
    {
        byte[] small = BitmapFixture.Bdf(Enumerable.Range(firstCovered, 1900).Select(code => new DotGlyph(code)));

        Assert.Equal(
            2000,
            Choose(Source(small, new() { Ranges = Everything.Ranges }), Source(Font(count: 2000), Everything)).Count
        );
        Assert.Equal(2000, _drawn);
    }

    private static byte[] Font(int count)
    {
        const int Dot = 128;
        byte[] corners = Simple(Box(0, 0, Dot, Dot), Box(124 * Dot, 63 * Dot, 125 * Dot, 64 * Dot));
        var font = new OpenTypeFixture();
        for (int i = 0; i < count; i++)
        {
            font.Add(First + i, Dot, corners);
        }

        return font.Sfnt();
    }

    private void AssertTooMuchInk(params FontSource[] sources)
    {
        AssetProblem problem = Assert.Throws<AssetException>(() => Choose(sources)).Problem;
        Assert.Equal(ProblemKind.OverLimit, problem.Kind);
        Assert.Contains("more than 1 MB", problem.Message, StringComparison.Ordinal);
    }

    private List<ChosenGlyph> Choose(params FontSource[] sources)
    {
        List<MemberFont> fonts =
        [
            .. sources.Select(source => new MemberFont(source, followsCharacterFiles: false, () => Open(source))),
        ];
        var used = new UsedCharacters(
            sources.SelectMany(source => source.CharacterFiles),
            isAvailable: _ => true,
            CancellationToken.None
        );
        return new GlyphChoice(fonts, used, tabularFigures: false).Draw(CancellationToken.None);
    }

    private OpenedFont Open(FontSource source)
    {
        OpenedFont font = OpenedFont.Open(source.File, source.Options, [], CancellationToken.None);
        return font with { Face = new WatchedTypeface(font.Face, onDraw: () => _drawn++) };
    }

    private sealed class WatchedTypeface(ITypeface face, Action onDraw) : ITypeface
    {
        public int Ascent => face.Ascent;

        public int LineHeight => face.LineHeight;

        public ICollection<int> CodePoints => face.CodePoints;

        public int GlyphId(int codePoint) => face.GlyphId(codePoint);

        public Glyph DrawGlyph(int glyphId, int codePoint)
        {
            onDraw();
            return face.DrawGlyph(glyphId, codePoint);
        }

        public IEnumerable<KerningPair> Kern(IReadOnlyList<Glyph> glyphs) => face.Kern(glyphs);
    }
}
