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
    private const int ChipDots = 64;
    private const int MaxRowOfFrames = 256;

    public static Rendition OfBitmap(AssetFile file, ImageOptions options, CancellationToken cancellation)
    {
        BitmapTable table = BitmapTable.Build(file, options, cancellation);
        if (table.Image.Frames.Count == 1)
        {
            return OfCells(table, across: 1, options.IsSheet);
        }

        // A sheet's cells go back into their grid, whose width only the uncut picture tells.
        ImageOptions uncut = options with { CellWidth = null, CellHeight = null, CellSpacing = null };
        int width = ImageConverter.ConvertStill(file, uncut, cancellation).Frames[0].Dots.Width;
        int spacing = options.CellSpacing ?? 0;
        return OfCells(table, across: (width + spacing) / (table.Width + spacing), isSheet: true);
    }

    public static Rendition OfFrames(BitmapTable table) =>
        OfCells(table, Math.Clamp(MaxRowOfFrames / table.Width, 1, table.Image.Frames.Count), isSheet: true);

    public static Rendition OfCells(BitmapTable table, int across, bool isSheet)
    {
        int down = (table.Image.Frames.Count + across - 1) / across;
        var picture = new Screenshot(across * table.Width, down * table.Height, IsDark);
        return new Rendition([(picture, TimeSpan.Zero)], TableSummary.Of(table, isSheet), table.Image.Warnings);

        bool IsDark(int x, int y)
        {
            var sheet = new LcdSheet(table.Width, table.Height, table.Dots);
            int cell = (y / table.Height * across) + (x / table.Width);
            return cell < sheet.Count && sheet[cell].GetPixel(x % table.Width, y % table.Height);
        }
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
        var size = new Panel(WholeChips(animation.X + animation.Width), WholeChips(animation.Y + animation.Height));
        var panel = new VirtualPanel(size);
        var display = new LcdDisplay(panel);
        List<(Screenshot, TimeSpan)> frames = [];
        for (int frame = 0; frame < animation.FrameCount; frame++)
        {
            display.Show(animation, frame);
            var picture = new Screenshot(animation.Width, animation.Height, (x, y) =>
                panel.GetPixel(options.X + x, options.Y + y)
            );
            frames.Add((picture, animation.Delay(frame)));
        }

        return new Rendition(frames, TableSummary.Of(table), table.Image.Warnings);
    }

    private static int WholeChips(int dots) => (dots + ChipDots - 1) / ChipDots * ChipDots;
}
