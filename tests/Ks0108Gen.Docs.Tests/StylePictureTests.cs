using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Docs.Tests;

public class StylePictureTests
{
    private const int Dots = 32;
    private const int Zoom = 4;
    private const int Side = Dots * Zoom;
    private const int Gap = 8;

    private static readonly string[] Sources = ["weather.png", "battery.png", "pump.png", "photo.png"];
    private static readonly Rgba32 Background = new(214, 222, 232);

    /// <summary>A row for each source: the source itself, and then each style.</summary>
    [Fact]
    [DrawsPicture("styles.png")]
    public void ContactSheetShowsEveryStyle()
    {
        StyleMethod[] styles = Enum.GetValues<StyleMethod>();
        using var sheet = new Image<Rgba32>(Start(styles.Length + 1), Start(Sources.Length), Background);
        foreach ((int row, string name) in Sources.Index())
        {
            string path = Repository.PathOf($"tests/Ks0108Gen.Docs.Tests/Art/{name}");
            using var source = Image.Load<Rgba32>(path);
            Paint(sheet, 0, row, (x, y) => PixelOfMiddleSquare(source, x, y));
            foreach ((int column, StyleMethod style) in styles.Index())
            {
                var options = new ImageOptions
                {
                    Width = Dots,
                    Height = Dots,
                    Fit = FitMode.Cover,
                    Style = style,
                };
                DotPicture dots = ImageConverter
                    .ConvertStill(AssetFile.Read(path, name), options, default)
                    .Frames[0]
                    .Dots;
                Paint(sheet, column + 1, row, (x, y) => dots[x / Zoom, y / Zoom] ? Color.Black : Color.White);
            }
        }

        using var folder = new ScratchFolder();
        sheet.SaveAsPng(folder.PathOf("styles.png"));
        DocPicture.AssertCurrent("styles.png", folder.PathOf("styles.png"));
    }

    private static int Start(int cell) => Gap + (cell * (Side + Gap));

    private static Rgba32 PixelOfMiddleSquare(Image<Rgba32> source, int x, int y)
    {
        int left = (source.Width - source.Height) / 2;
        Rgba32 pixel = source[left + (x * source.Height / Side), y * source.Height / Side];
        return new Rgba32(OverWhite(pixel.R), OverWhite(pixel.G), OverWhite(pixel.B));

        byte OverWhite(byte level) => (byte)(255 - ((255 - level) * pixel.A / 255));
    }

    private static void Paint(Image<Rgba32> sheet, int column, int row, Func<int, int, Rgba32> pixel)
    {
        for (int y = 0; y < Side; y++)
        {
            for (int x = 0; x < Side; x++)
            {
                sheet[Start(column) + x, Start(row) + y] = pixel(x, y);
            }
        }
    }
}
