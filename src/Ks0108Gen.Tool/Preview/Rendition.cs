using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Emulator;

namespace Ks0108Gen.Tool;

/// <summary>An asset as a program would show it: built into its table, then drawn from that table by the runtime.</summary>
/// <param name="Frames">One picture, or an animation's, each with its delay.</param>
/// <param name="Summary">The table's size and cost.</param>
/// <param name="Warnings">What the build would warn of.</param>
internal sealed record Rendition(
    IReadOnlyList<(Screenshot Picture, TimeSpan Delay)> Frames,
    string Summary,
    IReadOnlyList<AssetProblem> Warnings
)
{
    public static Rendition OfBitmap(AssetFile file, ImageOptions options, CancellationToken cancellation)
    {
        BitmapTable table = BitmapTable.Build(file, options, cancellation);
        (int width, int height, int count) = (table.Width, table.Height, table.Image.Frames.Count);

        // A sheet's cells go back into their grid, whose width only the uncut picture tells.
        int across =
            count == 1
                ? 1
                : ImageConverter
                    .ConvertStill(file, options with { CellWidth = null, CellHeight = null }, cancellation)
                    .Frames[0]
                    .Dots.Width / width;
        var picture = new Screenshot(across * width, count / across * height, (x, y) =>
            new LcdSheet(width, height, table.Dots)[(y / height * across) + (x / width)].GetPixel(x % width, y % height)
        );
        return new Rendition([(picture, default)], TableSummary.Of(table, options.IsSheet), table.Image.Warnings);
    }

    public static Rendition OfAnimation(
        string path,
        IReadOnlyList<string> files,
        AnimationOptions options,
        CancellationToken cancellation
    )
    {
        AnimationTable table = AnimationTable.Build(path, files, options, cancellation);
        var animation = new LcdAnimation(table.Bytes);
        var panel = new VirtualPanel(
            new Panel((animation.X + animation.Width + 63) & ~63, (animation.Y + animation.Height + 63) & ~63)
        );
        var display = new Display(panel);
        List<(Screenshot, TimeSpan)> frames = [];
        for (int frame = 0; frame < animation.FrameCount; frame++)
        {
            display.Show(animation, frame);
            frames.Add(
                (
                    new Screenshot(animation.Width, animation.Height, (x, y) =>
                        panel.GetPixel(options.X + x, options.Y + y)
                    ),
                    animation.Delay(frame)
                )
            );
        }

        return new Rendition(frames, TableSummary.Of(table), table.Image.Warnings);
    }

    public static Rendition OfFont(FontTable table, string? text)
    {
        var font = new LcdFont(table.Bytes);
        text ??= SpecimenOf(table);
        TextSize size = font.Measure(text);

        // The picture is the text's own box, grown where ink hangs over it.
        (int left, int top) = (Math.Min(size.Dots.X, 0), Math.Min(size.Dots.Y, 0));
        (int width, int height) = (
            Math.Max(Math.Max(size.Width, size.Dots.X + size.Dots.Width) - left, 1),
            Math.Max(size.Height, size.Dots.Y + size.Dots.Height) - top
        );
        if (Math.Max(width, height) > 4096)
        {
            throw new UsageException(
                $"--text would take {width}×{height} dots, and the limit is 4096 a side. Shorten it, or break it with \\n."
            );
        }

        var canvas = new Canvas(width, height);
        canvas.DrawText(font, -left, -top, text);
        string missing = string.Concat(
            Coverage.MissingFrom(text, table.Ranges).Distinct().Select(char.ConvertFromUtf32)
        );
        AssetProblem[] lacks =
            missing.Length == 0
                ? []
                :
                [
                    new(
                        ProblemKind.MissingCharacters,
                        $"The table lacks \"{missing}\", so boxes are drawn. If the file has them, add them with --characters or --ranges."
                    ),
                ];
        return new Rendition(
            [(new Screenshot(width, height, canvas.GetPixel), default)],
            TableSummary.Of(table),
            [.. table.Font.Warnings, .. lacks]
        );
    }

    /// <summary>The letters and figures that the font has, or else its first glyphs.</summary>
    private static string SpecimenOf(FontTable table)
    {
        int[] held = [.. table.Font.Glyphs.Select(glyph => glyph.CodePoint)];
        int[] usual = [.. "ABCDEFGHIJKLMabcdefghijklm0123456789.°%".Select(c => (int)c).Where(held.Contains)];
        return string.Join(
            '\n',
            (usual.Length >= 10 ? usual : held.Take(39))
                .Chunk(13)
                .Select(line => string.Concat(line.Select(char.ConvertFromUtf32)))
        );
    }
}
