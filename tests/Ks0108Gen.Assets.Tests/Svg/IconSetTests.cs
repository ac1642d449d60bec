using Ks0108Gen.Assets.Tests.Svg.Measuring;
using Xunit.Abstractions;
using static Ks0108Gen.Assets.Tests.Svg.Drawings;

namespace Ks0108Gen.Assets.Tests.Svg;

/// <summary>Compares outside icon sets with what librsvg draws. .ci/icons.sh installs both.</summary>
public class IconSetTests(ITestOutputHelper output)
{
    private const int LargeSize = 96;
    private const double LeastOverlap = 0.93;
    private const double LeastShare = 0.95;

    private static readonly string Root = Environment.GetEnvironmentVariable("KS0108_ICONS");

    /// <summary>How many icons of each set are taken, evenly spread. A number above a set's size takes all.</summary>
    private static readonly int SampleSize = int.TryParse(
        Environment.GetEnvironmentVariable("KS0108_ICON_SAMPLE"),
        out int size
    )
        ? size
        : 150;

    public static TheoryData<string> Sets =>
        [
            "lucide-static/icons",
            "@tabler/icons/icons/outline",
            "bootstrap-icons/icons",
            "@material-design-icons/svg/filled",
            // The fitter was not tuned on these.
            "heroicons/24/outline",
            "@phosphor-icons/core/assets/regular",
        ];

    [IconTheory]
    [MemberData(nameof(Sets))]
    public void SmallIconsAreUnbrokenEvenSymmetricAndOpen(string set)
    {
        string[] files = Sample(set);
        int[] sizes = [12, 16, 20, 24];
        ILookup<int, Verdict> verdicts = Librsvg
            .DrawIcons(files.Select(File.ReadAllText), IconJudge.Size)
            .Select(fine => new IconJudge(fine))
            .SelectMany((judge, i) => sizes.Select(size => (size, Verdict: judge.Judge(DotsOf(files[i], size)))))
            .ToLookup(pair => pair.size, pair => pair.Verdict);

        // An icon with nothing to judge does not fail a measure.
        Func<Verdict, bool>[] measures =
        [
            verdict => verdict.IsUnbroken,
            verdict => verdict.IsEven != false,
            verdict => verdict.IsSymmetric != false,
            verdict => verdict.KeepsGaps,
        ];
        List<double> shares = [];
        foreach (int size in sizes)
        {
            double[] each = [.. measures.Select(measure => (double)verdicts[size].Count(measure) / files.Length)];
            double all =
                (double)verdicts[size].Count(verdict => measures.All(measure => measure(verdict))) / files.Length;
            output.WriteLine(
                $"{set} ({files.Length}) at {size}: {string.Join(' ', each.Select(share => $"{share:P1}"))}, all {all:P1}"
            );
            shares.AddRange(each);
        }

        Assert.All(shares, share => Assert.InRange(share, LeastShare, 1));
    }

    [IconTheory]
    [MemberData(nameof(Sets))]
    public void LargeIconsOverlapLibrsvg(string set)
    {
        string[] files = Sample(set);
        (double Overlap, string File)[] results =
        [
            .. Librsvg
                .DrawIcons(files.Select(File.ReadAllText), LargeSize)
                .Zip(files, (theirs, file) => (DotsOf(file, LargeSize).Overlap(theirs), file)),
        ];
        output.WriteLine($"{set}: mean {results.Average(result => result.Overlap):F3}, least {results.Min()}");
        Assert.DoesNotContain(results, result => result.Overlap < LeastOverlap);
    }

    [IconTheory]
    [InlineData(1)]
    [InlineData(2)]
    public void OurOwnMixtureOfFeaturesOverlapsLibrsvg(int scale)
    {
        // librsvg does not take upper-case property names.
        string svg = SvgRepeatabilityTests.Mixture.Replace("FILL", "fill");
        int size = LargeSize * scale;
        Assert.InRange(
            Bits.Of(Draw(svg, new() { Width = size })).Overlap(Librsvg.Draw(svg, size, size)),
            LeastOverlap,
            1
        );
    }

    [IconTheory]
    [InlineData(24)]
    [InlineData(48)]
    public void ASetOfPixelArtIsExact(int size)
    {
        string[] files = Sample("pixelarticons/svg");

        // Cairo misdraws some paths that have only level and upright sides. A sloping line with no area avoids that.
        IEnumerable<string> icons = files.Select(file => File.ReadAllText(file).Replace(" d=\"M", " d=\"M0 0l1 1M"));
        IEnumerable<string> inexact = Librsvg
            .DrawIcons(icons, size)
            .Zip(files)
            .Where(pair => DotsOf(pair.Second, size).Overlap(pair.First) < 1)
            .Select(pair => pair.Second);
        Assert.Empty(inexact);
    }

    private static Bits DotsOf(string file, int size) =>
        Bits.Of(Draw(File.ReadAllText(file), new() { Width = size, Height = size }));

    private static string[] Sample(string set)
    {
        string[] all = [.. Directory.GetFiles(Path.Combine(Root, set), "*.svg").Order(StringComparer.Ordinal)];
        int count = Math.Min(SampleSize, all.Length);
        return [.. Enumerable.Range(0, count).Select(i => all[i * all.Length / count])];
    }

    private sealed class IconTheoryAttribute : TheoryAttribute
    {
        public IconTheoryAttribute() => Skip = string.IsNullOrEmpty(Root) ? "KS0108_ICONS is not set." : null;
    }
}
