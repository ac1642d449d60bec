using Ks0108Gen.Emulator;
using Ks0108Gen.Generator.Tests;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Docs.Tests;

/// <summary>Draws every picture of the docs again. With KS0108_UPDATE_DOCS=1 the drawing is saved.</summary>
public sealed class PictureTests : IDisposable
{
    private static readonly Dictionary<string, string> ExampleOf = Manual
        .Pages.SelectMany(Manual.Examples)
        .Where(example => example.Picture != "")
        .ToDictionary(example => example.Picture, example => example.Code);

    private static readonly Dictionary<string, string> OptionsOf = Manual
        .OptionPictures()
        .ToDictionary(item => item.Picture, item => item.Options);

    private static readonly Dictionary<string, (string Sample, string Output)> SampleOf = new()
    {
        ["first-picture.png"] = ("FirstPicture", "screen.png"),
        ["dashboard.png"] = ("Dashboard", "dashboard.png"),
    };

    private readonly UserProject _project = ExampleProject.Create();

    public static TheoryData<string> ExamplePictures => [.. ExampleOf.Keys];

    public static TheoryData<string> OptionPictures => [.. OptionsOf.Keys];

    public static TheoryData<string> SamplePictures => [.. SampleOf.Keys];

    public void Dispose() => _project.Dispose();

    [Theory]
    [MemberData(nameof(ExamplePictures))]
    public void AnExampleDrawsItsPicture(string picture)
    {
        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        var drawn = (Screenshot)
            _project
                .With("Art.cs", ExampleProject.Art)
                .Build()
                .Execute($"{ExampleOf[picture]} display.Flush(); return panel.Capture();");
        int lastRow = drawn.ToString().LastIndexOf('#') / (drawn.Width + 1);
        AssertCurrent(picture, new Screenshot(drawn.Width, lastRow + 1, drawn.GetPixel));
    }

    [Theory]
    [MemberData(nameof(OptionPictures))]
    public void OptionsGiveTheirPicture(string picture)
    {
        Assert.Contains($"`{OptionsOf[picture]}`", Manual.Read("docs/images.md"), StringComparison.Ordinal);
        BuildResult result = _project
            .WithArt(
                $$"""[LcdBitmap("photo.png", {{OptionsOf[picture]}})] public static partial LcdBitmap Photo { get; }"""
            )
            .Build();
        AssertCurrent(picture, Screenshot.Parse(result.Picture("Art.Photo")));
    }

    [Theory]
    [MemberData(nameof(SamplePictures))]
    public void ASampleSavesItsPicture(string picture)
    {
        Assert.Contains('█', Samples.Run(SampleOf[picture].Sample, _project.Folder.Root).Succeeded());
        AssertCurrent(picture, _project.Folder.PathOf(SampleOf[picture].Output));
    }

    [Fact]
    public void NoPictureComesFromAnywhereElse() =>
        Assert.Empty(
            Directory
                .GetFiles(Repository.PathOf("docs/pictures"))
                .Select(Path.GetFileName)
                .Except([.. ExampleOf.Keys, .. OptionsOf.Keys, .. SampleOf.Keys])
        );

    /// <summary>Pixels are compared, because the compressed bytes depend on the runtime's zlib.</summary>
    private static void AssertCurrent(string picture, string fresh)
    {
        string stored = Repository.PathOf($"docs/pictures/{picture}");
        if (Environment.GetEnvironmentVariable("KS0108_UPDATE_DOCS") == "1")
        {
            File.Copy(fresh, stored, overwrite: true);
        }

        Assert.True(
            Pixels(stored).SequenceEqual(Pixels(fresh)),
            $"docs/pictures/{picture} is out of date. Run the tests with KS0108_UPDATE_DOCS=1."
        );
    }

    private static Rgb24[] Pixels(string path)
    {
        using Image<Rgb24> image = Image.Load<Rgb24>(path);
        var pixels = new Rgb24[image.Width * image.Height];
        image.CopyPixelDataTo(pixels);
        return pixels;
    }

    private void AssertCurrent(string picture, Screenshot drawn)
    {
        drawn.SavePng(_project.Folder.PathOf("fresh.png"));
        AssertCurrent(picture, _project.Folder.PathOf("fresh.png"));
    }
}
