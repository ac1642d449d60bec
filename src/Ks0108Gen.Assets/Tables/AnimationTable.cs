using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Planning;
using Ks0108Gen.Tables;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Ks0108Gen.Assets.Tables;

/// <summary>What [LcdAnimation] makes of its files; see <see cref="AnimationLayout"/>.</summary>
/// <param name="Image">The frames and the warnings.</param>
/// <param name="Bytes">The table.</param>
/// <param name="Cycles">The bus cycles of each step.</param>
public sealed record AnimationTable(ConvertedImage Image, byte[] Bytes, IReadOnlyList<int> Cycles)
{
    public const int MaxBytes = ImageLimits.MaxAnimationBytes;

    private const int SeriesDelay = 100;
    private const int MaxDelay = 3_600_000;

    /// <param name="name">The path as the user wrote it.</param>
    /// <param name="files">The full path of the GIF, or those of the series in order.</param>
    /// <param name="options">The attribute's options.</param>
    /// <param name="cancellation">Ends the work early.</param>
    public static AnimationTable Build(
        string name,
        IReadOnlyList<string> files,
        AnimationOptions options,
        CancellationToken cancellation
    )
    {
        CheckOptions(name, options);
        ConvertedImage image = ImageConverter.ConvertAnimation(
            SeriesFiles.Read(name, files),
            options.Image,
            cancellation
        );
        ChipGrid grid = PanelFor(name, image.Frames[0].Dots, options);
        List<Step> steps = PlanSteps(image, grid, options, cancellation);

        int firstStepAt = AnimationLayout.HeaderBytes + (steps.Count * AnimationLayout.IndexEntryBytes);
        byte[] table = [.. new byte[firstStepAt], .. steps.SelectMany(step => step.Commands)];
        if (table.Length > MaxBytes)
        {
            throw new AssetException(
                ProblemKind.OverLimit,
                $"'{name}' {ImageLimits.TableTooLarge(table.Length, MaxBytes)} Use fewer or smaller frames, or Dither.Bayer, which changes less between frames."
            );
        }

        WriteIndex(table, steps, firstStepAt);
        WriteHeader(table, image, options);
        return new AnimationTable(image, table, [.. steps.Select(step => step.Cycles)]);
    }

    private static void CheckOptions(string name, AnimationOptions options)
    {
        if (options.X < 0 || options.Y < 0)
        {
            throw new AssetException(
                ProblemKind.BadOption,
                $"'{name}' is placed off the panel. Give X and Y of 0 or more, and crop what should not show."
            );
        }

        if (options.FrameDelay is < 1 or > MaxDelay)
        {
            throw new AssetException(
                ProblemKind.BadOption,
                $"'{name}' has a FrameDelay that is out of range. Give 1 to {MaxDelay} milliseconds."
            );
        }
    }

    private static ChipGrid PanelFor(string name, DotPicture frame, AnimationOptions options)
    {
        ChipGrid? grid = PanelSizes.Holding((long)options.X + frame.Width, (long)options.Y + frame.Height);
        if (grid is not null)
        {
            return grid.Value;
        }

        bool fitsAtTopLeft = PanelSizes.Holding(frame.Width, frame.Height) is not null;
        string andPlace = options.X > 0 || options.Y > 0 ? ", and a smaller X and Y" : "";
        string fix = fitsAtTopLeft
            ? "Set a smaller X and Y"
            : $"Set Width and Height, such as {ImageLimits.SmallerSize()}{andPlace}";
        throw new AssetException(
            ProblemKind.OverLimit,
            $"'{name}' is {frame.Width}×{frame.Height} dots at ({options.X}, {options.Y}), which no panel holds. {fix}."
        );
    }

    /// <summary>One step to each frame, and one more back to the first.</summary>
    private static List<Step> PlanSteps(
        ConvertedImage image,
        ChipGrid grid,
        AnimationOptions options,
        CancellationToken cancellation
    )
    {
        var writer = new StepWriter(grid);
        List<Step> steps = [];
        foreach (DotFrame frame in image.Frames.Append(image.Frames[0]))
        {
            cancellation.ThrowIfCancellationRequested();
            byte[] pages = PagePacker.Rows(frame.Dots, grid.Width, grid.Height, options.X, options.Y);
            (byte[] commands, int cycles) = writer.StepTo(pages);
            steps.Add(new Step(commands, cycles, options.FrameDelay ?? frame.DelayMilliseconds ?? SeriesDelay));
        }

        return steps;
    }

    private static void WriteIndex(byte[] table, List<Step> steps, int firstStepAt)
    {
        int entryAt = AnimationLayout.HeaderBytes;
        int stepAt = firstStepAt;
        foreach (Step step in steps)
        {
            WriteInt32LittleEndian(table.AsSpan(entryAt), stepAt);
            WriteInt32LittleEndian(table.AsSpan(entryAt + AnimationLayout.DelayInEntryAt), step.DelayMilliseconds);
            entryAt += AnimationLayout.IndexEntryBytes;
            stepAt += step.Commands.Length;
        }
    }

    /// <summary>It comes last, since its hash covers all the rest.</summary>
    private static void WriteHeader(byte[] table, ConvertedImage image, AnimationOptions options)
    {
        DotPicture first = image.Frames[0].Dots;
        table[0] = AnimationLayout.Version;
        WriteUInt16LittleEndian(table.AsSpan(AnimationLayout.XAt), (ushort)options.X);
        WriteUInt16LittleEndian(table.AsSpan(AnimationLayout.YAt), (ushort)options.Y);
        WriteUInt16LittleEndian(table.AsSpan(AnimationLayout.WidthAt), (ushort)first.Width);
        WriteUInt16LittleEndian(table.AsSpan(AnimationLayout.HeightAt), (ushort)first.Height);
        WriteUInt16LittleEndian(table.AsSpan(AnimationLayout.FrameCountAt), (ushort)image.Frames.Count);
        WriteUInt64LittleEndian(table.AsSpan(AnimationLayout.HashAt), StableHash.Of(table));
    }

    private sealed record Step(byte[] Commands, int Cycles, int DelayMilliseconds);
}
