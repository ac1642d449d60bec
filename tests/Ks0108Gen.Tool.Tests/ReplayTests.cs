using System.Text;

namespace Ks0108Gen.Tool.Tests;

public class ReplayTests : ToolTests
{
    private const string Trace = "11 I 3F\n11 I B8\n11 I B8\n11 I 40\n01 D 03\n01 I 40\n01 R FF\n01 R 03\n";

    public static TheoryData<string> U8g2Traces => Corpus.Inputs("traces", "u8g2*.trace");

    [Fact]
    public void ItCountsCyclesAndSavesThePicture()
    {
        File.WriteAllText(
            Folder.PathOf("a.trace"),
            Trace.ToLowerInvariant().ReplaceLineEndings("\r\n"),
            Encoding.Unicode
        );
        Command run = Run("replay", "~/a.trace", "--out", "~/out.pbm");
        Assert.EndsWith(
            "┘\n8 cycles, 1 wasted (12.5%).\n2 reads, 1 checked, 0 disagree with the model.\n",
            run.Succeeded(),
            StringComparison.Ordinal
        );
        Assert.Equal(new Screenshot(128, 64, (x, y) => x == 64 && y < 2).ToString(), Saved("out.pbm"));
        Assert.Contains("warning: The trace never writes 1023", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AReadThatDisagreesIsNamedAndFailsTheRun()
    {
        Command run = Run("replay", Folder.Write("a.trace", Trace.Replace("R 03", "R 07", StringComparison.Ordinal)));
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("Line 8: chip 2 returned 07, and the model 03.", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void OtherPanelsAndSelectsAreOptions()
    {
        Run(
                "replay",
                Folder.Write("a.trace", "110 I B8\n110 I 40\n110 D 01\n"),
                "--panel",
                "192X64",
                "--select",
                "LOW",
                "--out",
                "~/out.pbm"
            )
            .Succeeded();
        Assert.Equal(new Screenshot(192, 64, (x, y) => (x, y) == (128, 0)).ToString(), Saved("out.pbm"));
    }

    [Fact]
    public void BadInputIsOneLine()
    {
        AssertFails(1, "a.trace', line 9", "replay", Folder.Write("a.trace", Trace + "01 D 1G\n"));
        AssertFails(1, "was not found", "replay", "~/none.txt");
        AssertFails(2, "would overwrite", "replay", Folder.Write("a.pbm", Trace), "--out", "~/a.pbm");
    }

    [CorpusTheory]
    [MemberData(nameof(U8g2Traces))]
    public void U8g2TracesGiveTheirPictures(string trace)
    {
        string[] wide = trace.Contains("192x64", StringComparison.Ordinal)
            ? ["--panel", "192x64", "--select", "low"]
            : [];
        Run(["replay", Corpus.PathOf(trace), "--out", "~/out.pbm", .. wide]).Succeeded();
        Assert.Equal(
            Screenshot.LoadPbm(Corpus.PathOf(Path.ChangeExtension(trace, "pbm"))).ToString(),
            Saved("out.pbm")
        );
    }
}
