using System.Globalization;
using System.Text;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;

namespace Ks0108Gen.Assets.Tests.Images;

public class ImageCorpusTests
{
    public static TheoryData<string> Files(string folder) => Corpus.Inputs(folder);

    [CorpusTheory]
    [MemberData(nameof(Files), "images/pngsuite")]
    [MemberData(nameof(Files), "images/bmpsuite")]
    [MemberData(nameof(Files), "images/everyday")]
    public void PictureMatchesItsAnswer(string path)
    {
        ConvertedImage image = ImageConverter.ConvertStill(Read(path), new ImageOptions(), default);

        AssertMatches($"{path}.expected.pgm", Assert.Single(image.Frames).Dots);
        Assert.True(ImageConverter.IsImage(Read(path)));

        // The colour chart is pale but for one edge, and that edge is all that shows.
        Assert.Equal(
            path.Contains("/ccwn", StringComparison.Ordinal),
            image.Warnings.Any(warning => warning.Kind is ProblemKind.LostPicture or ProblemKind.DoubtfulLayout)
        );
    }

    [CorpusTheory]
    [MemberData(nameof(Files), "animations")]
    public void AnimationMatchesItsAnswers(string path)
    {
        ConvertedImage image = ImageConverter.ConvertAnimation([Read(path)], new ImageOptions(), default);

        Assert.Equal(
            Directory.GetFiles(Corpus.PathOf("animations"), $"{Path.GetFileName(path)}.*.expected.pgm").Length,
            image.Frames.Count
        );
        Assert.All(image.Frames, (frame, index) => AssertMatches($"{path}.{index}.expected.pgm", frame.Dots));
    }

    [CorpusTheory]
    [InlineData("169-megapixels.png", ProblemKind.OverLimit, "too large")]
    [InlineData("cut-short.png", ProblemKind.UnusableFile, "is cut short")]
    [InlineData("empty.png", ProblemKind.UnusableFile, "is empty")]
    [InlineData("git-lfs-pointer.png", ProblemKind.UnusableFile, "Git LFS")]
    [InlineData("saved-web-page.png", ProblemKind.UnusableFile, "web page")]
    public void UnusableFileGetsItsOwnCause(string name, ProblemKind kind, string cause)
    {
        AssetException error = Assert.Throws<AssetException>(() =>
            ImageConverter.ConvertStill(Read($"images/unusable/{name}"), new ImageOptions(), default)
        );

        Assert.Equal(kind, error.Problem.Kind);
        Assert.StartsWith($"'{name}' ", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [CorpusTheory]
    [MemberData(nameof(Files), "images/warned")]
    public void BlankPictureNamesTheOptionThatFixesIt(string path)
    {
        Assert.Contains(
            "Invert = true",
            Assert.Single(ImageConverter.ConvertStill(Read(path), new ImageOptions(), default).Warnings).Message
        );
        Assert.Empty(ImageConverter.ConvertStill(Read(path), new ImageOptions { Invert = true }, default).Warnings);
    }

    private static AssetFile Read(string path) => AssetFile.Read(Corpus.PathOf(path), Path.GetFileName(path));

    private static void AssertMatches(string answerPath, DotPicture dots)
    {
        byte[] answer = File.ReadAllBytes(Corpus.PathOf(answerPath));
        int[] size =
        [
            .. Encoding
                .Latin1.GetString(answer)
                .Split(' ', '\n')[1..3]
                .Select(side => int.Parse(side, CultureInfo.InvariantCulture)),
        ];
        Assert.Equal(size, new[] { dots.Width, dots.Height });

        byte[] levels = answer[^(dots.Width * dots.Height)..];
        IEnumerable<string> rows = levels
            .Chunk(dots.Width)
            .Select(
                (row, y) =>
                    string.Concat(row.Select((level, x) => (level == 128 ? dots[x, y] : level == 0) ? '#' : '.'))
            );
        Assert.Equal(string.Join('\n', rows), dots.ToString());
    }
}
