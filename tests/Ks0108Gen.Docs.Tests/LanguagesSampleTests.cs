using Ks0108Gen.Emulator;

namespace Ks0108Gen.Docs.Tests;

public class LanguagesSampleTests
{
    private const int Gap = 6;

    private static readonly string[] Languages = ["en", "de", "ru", "ja"];

    [Fact]
    [DrawsPicture("languages.png")]
    public void ItDrawsOneScreenInFourLanguages()
    {
        using var folder = new ScratchFolder();
        Samples.Run("Languages", folder.Root).Succeeded();
        Screenshot[] screens =
        [
            .. Languages.Select(language => Screenshot.LoadPbm(folder.PathOf($"greenhouse-{language}.pbm"))),
        ];
        Assert.Distinct(screens.Select(screen => screen.ToString()));

        int across = screens[0].Width + Gap;
        int down = screens[0].Height + Gap;
        var twoByTwo = new Screenshot((2 * across) - Gap, (2 * down) - Gap, (x, y) =>
            screens[(y / down * 2) + (x / across)].GetPixel(x % across, y % down)
        );
        DocPicture.AssertCurrent("languages.png", twoByTwo);
    }
}
