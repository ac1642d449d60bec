using Ks0108Gen.Emulator;
using Ks0108Gen.Generator.Tests;
using static Ks0108Gen.Docs.Tests.DocPicture;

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
                .Except([.. ExampleOf.Keys, .. OptionsOf.Keys, .. SampleOf.Keys, .. DrawsPictureAttribute.All])
        );
}
