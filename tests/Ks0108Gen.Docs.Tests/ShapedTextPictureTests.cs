using Ks0108Gen.Emulator;
using Ks0108Gen.Generator.Tests;

namespace Ks0108Gen.Docs.Tests;

public class ShapedTextPictureTests
{
    [Fact]
    [DrawsPicture("shaped-text.png")]
    public void ArabicJoinsAndWraps()
    {
        const string Drawing = "canvas.Draw(Labels.Title, 0, 0); canvas.Draw(Labels.Wrapped, 76, 0); display.Flush();";
        using UserProject project = ExampleProject.Create();
        BuildResult built = project.With("Labels.cs", Manual.Examples("docs/shaped-text.md")[0].Code).Build();

        var drawn = (Screenshot)built.Execute($"{Drawing} return panel.Capture();");

        DocPicture.AssertCurrent("shaped-text.png", new Screenshot(drawn.Width, 40, drawn.GetPixel));
    }
}
