using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Emulator;

namespace Ks0108Gen.Docs.Tests;

public class SvgPictureTests
{
    private const int Pitch = 28;

    /// <summary>The scale at which an icon is drawn before it is shrunk as a plain picture would be.</summary>
    private const int Fineness = 8;

    private static readonly int[] Sizes = [12, 16, 20, 24];

    [Fact]
    [DrawsPicture("svg-fitted.png")]
    public void IconsAreFittedAtEachSize() => DocPicture.AssertCurrent("svg-fitted.png", ContactSheet(Draw));

    [Fact]
    [DrawsPicture("svg-scaled.png")]
    public void TheSameIconsAreScaledAsPixels() =>
        DocPicture.AssertCurrent(
            "svg-scaled.png",
            ContactSheet((file, size) => Draw(AsPixels(file, size * Fineness), size))
        );

    private static DotPicture Draw(AssetFile file, int size) =>
        ImageConverter.ConvertStill(file, new ImageOptions { Width = size }, default).Frames[0].Dots;

    private static AssetFile AsPixels(AssetFile file, int size)
    {
        string pixels = Draw(file, size).ToString().Replace('#', '1').Replace('.', '0');
        return new AssetFile("large.pbm", System.Text.Encoding.ASCII.GetBytes($"P1 {size} {size}\n{pixels}"));
    }

    /// <summary>A row for each icon, and a column for each size.</summary>
    private static Screenshot ContactSheet(Func<AssetFile, int, DotPicture> draw)
    {
        DotPicture[][] rows =
        [
            .. Directory
                .GetFiles(Repository.PathOf("tests/Ks0108Gen.Docs.Tests/Art/drawings"), "*.svg")
                .Order(StringComparer.Ordinal)
                .Select(path => Sizes.Select(size => draw(AssetFile.Read(path, path), size)).ToArray()),
        ];
        return new Screenshot(Sizes.Length * Pitch, rows.Length * Pitch, IsDark);

        bool IsDark(int x, int y)
        {
            DotPicture icon = rows[y / Pitch][x / Pitch];
            int column = (x % Pitch) - ((Pitch - icon.Width) / 2);
            int row = (y % Pitch) - ((Pitch - icon.Height) / 2);
            return column >= 0 && row >= 0 && column < icon.Width && row < icon.Height && icon[column, row];
        }
    }
}
