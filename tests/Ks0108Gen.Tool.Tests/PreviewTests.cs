using System.Reflection;

namespace Ks0108Gen.Tool.Tests;

public class PreviewTests : ToolTests
{
    private const string Flag = "P1 3 2 101 011\n";

    private static readonly string Font = Repository.PathOf("src/Ks0108Gen/Text/default.bdf");
    private static readonly string Spinner = Repository.PathOf("samples/NativeAot/spinner.gif");

    public PreviewTests() => Folder.Write("my flag.pbm", Flag);

    [Fact]
    public void AnImageIsShownWithItsAttributeAndSize()
    {
        string output = Run(
                "preview",
                "~/my flag.pbm",
                "--flip-x",
                "--width=3",
                "--dither",
                "Floyd-Steinberg",
                "--out",
                "~/out.PBM"
            )
            .Succeeded();
        Assert.Equal(
            $$"""
            ┌───┐
            │█▄▀│
            └───┘
            [LcdBitmap("{{Folder.PathOf("my flag.pbm").Replace(
                '\\',
                '/'
            )}}", Width = 3, FlipX = true, Dither = Dither.FloydSteinberg)] public static partial LcdBitmap MyFlag { get; }
            3×2 dots, 3 bytes. It takes 5 bus cycles at the top left of a blank panel.

            """,
            output
        );
        Assert.Equal("#.#\n##.", Saved("out.PBM"));
    }

    [Fact]
    public void EveryOptionOfTheAttributesIsAFlag()
    {
        string help = Run("preview", "--help").Succeeded();
        IEnumerable<PropertyInfo> options = new[]
        {
            typeof(LcdBitmapAttribute),
            typeof(LcdAnimationAttribute),
            typeof(LcdFontAttribute),
            typeof(LcdBitmapsAttribute),
            typeof(LcdTextAttribute),
        }.SelectMany(type => type.GetProperties());
        Assert.All(options.Where(option => option.CanWrite), option =>
            Assert.Contains($" --{CommonOptions.Hyphenated(option.Name)} ", help, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void ASheetKeepsItsGrid()
    {
        Assert.Contains(
            "LcdSheet MyFlag",
            Run("preview", "~/my flag.pbm", "--cell-width", "1", "--cell-height", "1", "--out", "~/out.pbm")
                .Succeeded(),
            StringComparison.Ordinal
        );
        Assert.Equal("#.#\n.##", Saved("out.pbm"));
    }

    [Fact]
    public void AFontWritesTheTextAndSaysWhatItLacks()
    {
        Command run = Run(
            "preview",
            Font,
            "--text",
            "@\\n€",
            "--characters",
            "@\"\\",
            "--kerning",
            "false",
            "--out",
            "~/out.pbm"
        );
        var expected = new Canvas(6, 8);
        expected.DrawText(LcdFont.Default, 0, 0, "@");
        Assert.StartsWith(
            new Screenshot(6, 8, expected.GetPixel) + "\n#####.",
            Saved("out.pbm"),
            StringComparison.Ordinal
        );
        Assert.Contains(
            """Characters = "@\"\\", Kerning = false)] public static partial LcdFont Default""",
            run.Succeeded(),
            StringComparison.Ordinal
        );
        Assert.StartsWith("warning: The table lacks \"€\"", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ASheetWithGapsIsShownWithoutThem()
    {
        Folder.Write("gaps.pbm", "P1 5 3  10001 00000 00101\n");
        Run("preview", "~/gaps.pbm", "--cell-width=1", "--cell-height=1", "--cell-spacing=1", "--out", "~/out.pbm")
            .Succeeded();
        Assert.Equal("#.#\n.##", Saved("out.pbm"));
    }

    [Theory]
    [InlineData("--sheet")]
    [InlineData("--mask")]
    public void ASeriesCanBeASheet(string flag)
    {
        Folder.Write("f1.pbm", Flag);
        Folder.Write("f2.pbm", "P1 3 2 100 001\n");
        Assert.Matches(
            @"\[LcdBitmap.* LcdSheet F .*\n2 cells",
            Run("preview", "~/f*.pbm", flag, "--out", "~/out.pbm").Succeeded()
        );
        Assert.Equal("#.##..\n.##..#", Saved("out.pbm"));
    }

    [Fact]
    public void CharactersComeFromFiles()
    {
        Folder.Write("a.txt", "µ");
        Command run = Run("preview", Font, "--characters-from", "~/*.txt", "--text", "µ°");
        Assert.Contains("CharactersFrom = ", run.Succeeded(), StringComparison.Ordinal);
        Assert.StartsWith("warning: The table lacks \"°\"", run.Error, StringComparison.Ordinal);
        AssertFails(1, "matches no file", "preview", Font, "--characters-from", "~/*.resx");
    }

    [Fact]
    public void TextThatNeedsShapingLeadsToLcdText()
    {
        string hebrew = File.ReadAllText(Font)
            .Replace("ENCODING 65\n", "ENCODING 1488\n", StringComparison.Ordinal)
            .Replace("ENCODING 66\n", "ENCODING 1489\n", StringComparison.Ordinal);
        Folder.Write("hebrew.bdf", hebrew);
        Assert.Contains("Add --shaped", Run("preview", "~/hebrew.bdf", "--text", "אב").Error, StringComparison.Ordinal);

        Command run = Run("preview", "~/hebrew.bdf", "--text", "אב", "--shaped", "--out", "~/shaped.pbm");
        Assert.Matches(@"\[LcdText\("".*"", ""אב""\)\] public static partial LcdBitmap Hebrew", run.Succeeded());
        Assert.Equal("", run.Error);
        Run("preview", Font, "--text", "BA", "--out", "~/plain.pbm").Succeeded();
        Assert.Equal(Saved("plain.pbm"), Saved("shaped.pbm"));
    }

    [Fact]
    public void CompareShowsTheStylesToo() =>
        Assert.Matches(
            @"\nIcon +LineArt +Photo *\n(?s:.*)Style = ImageStyle\.LineArt\)",
            Run("preview", "~/my flag.pbm", "--compare", "--style", "line-art").Succeeded()
        );

    [Fact]
    public void AnAnimationListsItsFramesInAPipeAndPlaysOnATerminal()
    {
        Assert.Matches(
            "0: 80 ms +1: 80 ms(?s:.*)LcdAnimation Spinner.*\n8 frames of 24×24",
            Run("preview", Spinner).Succeeded()
        );
        Assert.InRange(
            RunOn(80, styled: true, "preview", Spinner, "--frame-delay", "1").Succeeded().Count(c => c == '┌'),
            24,
            30
        );
        Assert.Contains("LcdBitmap Spinner", Run("preview", Spinner, "--still").Succeeded(), StringComparison.Ordinal);
    }

    [Fact]
    public void AFrameOfASeriesIsSavedAtItsOwnSize()
    {
        Folder.Write("f9.pbm", Flag);
        Folder.Write("f10.pbm", "P1 3 2 100 001\n");
        Run("preview", "~/f*.pbm", "--frame", "1", "--x", "70", "--y", "3", "--out", "~/out.pbm").Succeeded();
        Assert.Equal("#..\n..#", Saved("out.pbm"));
    }

    [Fact]
    public void CompareShowsVariantsSideBySide()
    {
        Assert.Matches(
            "^None +FloydSteinberg +Atkinson +Bayer *\n(┌─+┐ +){3}┌",
            Run("preview", "~/my flag.pbm", "--compare", "--out", "~/out.pbm").Succeeded()
        );
        Assert.Equal(12, Screenshot.LoadPbm(Folder.PathOf("out.pbm")).Height);
        Assert.Matches("^Size 8 +Size 16 *\n", Run("preview", Font, "--compare", "--text", "a").Succeeded());
    }

    [Theory]
    [InlineData(20)]
    [InlineData(80)]
    public void OutputFitsATerminalAndIsStyledOnlyIfAllowed(int width)
    {
        string[] arguments = ["preview", Repository.PathOf("samples/FirstPicture/logo.png"), "--compare"];
        string plain = RunOn(width, styled: false, arguments).Succeeded();
        Assert.DoesNotContain('\e', plain);
        Assert.All(plain.Split('\n').Where(line => line.StartsWith('│')), line =>
            Assert.Matches($"^│.{{0,{width - 2}}}│$", line.TrimEnd())
        );
        Assert.Contains('\e', RunOn(width, styled: true, arguments).Succeeded());
    }

    [Theory]
    [InlineData(1, "my flag.pbm'?", "~/my flg.pbm")]
    [InlineData(1, "is a folder", "~/")]
    [InlineData(1, "empty.ttf' is empty", "~/empty.ttf")]
    [InlineData(1, "its folder does not exist", "~/my flag.pbm", "--out", "~/no/out.png")]
    [InlineData(2, "Threshold", "~/my flag.pbm", "--threshold", "999")]
    [InlineData(2, "--size is no option of [LcdBitmap]", "~/my flag.pbm", "--size", "9")]
    [InlineData(2, "--text is for a font", "~/my flag.pbm", "--text", "a")]
    [InlineData(2, "--shaped is for a font", "~/my flag.pbm", "--shaped")]
    [InlineData(2, "--shaped needs a text", "~/empty.ttf", "--shaped")]
    [InlineData(2, "no frame 1", "~/my flag.pbm", "--frame", "1")]
    public void BadInputIsOneLine(int exitCode, string words, params string[] arguments)
    {
        Folder.Write("empty.ttf", "");
        AssertFails(exitCode, words, ["preview", .. arguments]);
    }

    [Fact]
    public void TheInputIsNeverOverwrittenUnderAnyName()
    {
        AssertFails(2, "would overwrite", "preview", "~/my flag.pbm", "--invert", "--out", "~/x/../my flag.pbm");
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(Folder.PathOf("link.pbm"), "my flag.pbm");
            Directory.CreateSymbolicLink(Folder.PathOf("here"), ".");
            AssertFails(2, "would overwrite", "preview", "~/link.pbm", "--invert", "--out", "~/here/my flag.pbm");
        }

        Assert.Equal(Flag, File.ReadAllText(Folder.PathOf("my flag.pbm")));
    }

    [Fact]
    public async Task WatchRedrawsAfterEverySaveAndOutlivesABadOne()
    {
        using var stop = new CancellationTokenSource();
        using var output = new RedrawCounter();
        using var errors = new StringWriter();
        Task<int> watching = Cli.RunAsync(
            Expand(["preview", "~/my flag.pbm", "--watch", "--out", "~/out.pbm"]),
            new Terminal(output, errors, null, styled: false),
            stop.Token
        );
        await output.NextAsync();
        Assert.Equal("#.#\n.##", Saved("out.pbm"));
        Save("P1 3");
        await output.NextAsync();
        Assert.StartsWith("error: ", errors.ToString(), StringComparison.Ordinal);
        Save("P1 2 1 10\n");
        await output.NextAsync();
        Assert.Equal("#.", Saved("out.pbm"));
        await stop.CancelAsync();
        Assert.Equal(0, await watching);

        void Save(string text) =>
            File.Move(Folder.Write("saving", text), Folder.PathOf("my flag.pbm"), overwrite: true);
    }

    private sealed class RedrawCounter : StringWriter
    {
        private readonly SemaphoreSlim _redraws = new(0);

        public override void WriteLine(string value)
        {
            if (value.StartsWith("Watching", StringComparison.Ordinal))
            {
                _redraws.Release();
            }
        }

        public async Task NextAsync() => Assert.True(await _redraws.WaitAsync(TimeSpan.FromMinutes(2)));

        protected override void Dispose(bool disposing)
        {
            _redraws.Dispose();
            base.Dispose(disposing);
        }
    }
}
