using Ks0108Gen.Emulator;
using Ks0108Gen.Generator.Tests;

namespace Ks0108Gen.Docs.Tests;

public class FontPictureTests
{
    /// <summary>The example is a statement and then a class, which cannot be run as one block.</summary>
    [Fact]
    [DrawsPicture("font-icons.png")]
    public void IconsShareALineWithLetters()
    {
        string example = Manual
            .Examples("docs/fonts.md")
            .Single(example => example.Code.Contains("class Status", StringComparison.Ordinal))
            .Code;
        int classStart = example.IndexOf("static partial class", StringComparison.Ordinal);
        using UserProject project = ExampleProject.Create();

        var drawn = (Screenshot)
            project
                .With("Status.cs", example[classStart..])
                .Build()
                .Execute($"{example[..classStart]} display.Flush(); return panel.Capture();");

        DocPicture.AssertCurrent("font-icons.png", new Screenshot(drawn.Width, 8, drawn.GetPixel));
    }
}
