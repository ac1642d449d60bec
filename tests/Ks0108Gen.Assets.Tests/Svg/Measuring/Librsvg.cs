using System.Text;
using System.Xml.Linq;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Assets.Tests.Svg.Measuring;

/// <summary>Has rsvg-convert draw pictures on white, and takes what is darker than mid-grey.</summary>
internal static class Librsvg
{
    private const int Columns = 16;

    public static Bits Draw(string svg, int width, int height)
    {
        using var scratch = new ScratchFolder();
        scratch.Write("in.svg", svg);
        string[] arguments = ["-w", $"{width}", "-h", $"{height}", "-b", "white", "-o", "out.png", "in.svg"];
        Command.Run("rsvg-convert", scratch.Root, arguments).Succeeded();
        using var image = Image.Load<Rgb24>(scratch.PathOf("out.png"));
        var pixels = new Rgb24[width * height];
        image.CopyPixelDataTo(pixels);
        return new Bits(width, height, (x, y) => IsDark(pixels[(y * width) + x]));
    }

    /// <summary>Draws square icons many at a time, which is far quicker than a process for each.</summary>
    public static IEnumerable<Bits> DrawIcons(IEnumerable<string> icons, int size)
    {
        foreach (string[] batch in icons.Chunk(Columns * Columns))
        {
            int width = Columns * size;
            int height = (batch.Length + Columns - 1) / Columns * size;
            var sheet = new StringBuilder(
                $"<svg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}'>"
            );
            for (int i = 0; i < batch.Length; i++)
            {
                var icon = XElement.Parse(batch[i]);
                icon.SetAttributeValue("x", i % Columns * size);
                icon.SetAttributeValue("y", i / Columns * size);
                icon.SetAttributeValue("width", size);
                icon.SetAttributeValue("height", size);
                sheet.Append(icon.ToString().Replace(" id=\"", $" id=\"{i}-").Replace("url(#", $"url(#{i}-"));
            }

            Bits all = Draw(sheet.Append("</svg>").ToString(), width, height);
            for (int i = 0; i < batch.Length; i++)
            {
                int left = i % Columns * size;
                int top = i / Columns * size;
                yield return new Bits(size, size, (x, y) => all[left + x, top + y]);
            }
        }
    }

    private static bool IsDark(Rgb24 pixel) => (0.299 * pixel.R) + (0.587 * pixel.G) + (0.114 * pixel.B) < 127.5;
}
