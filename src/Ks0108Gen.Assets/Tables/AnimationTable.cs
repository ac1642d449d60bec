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

        ConvertedImage image = ImageConverter.ConvertAnimation(
            SeriesFiles.Read(name, files),
            options.Image,
            cancellation
        );
        (int width, int height) = (image.Frames[0].Dots.Width, image.Frames[0].Dots.Height);
        ChipGrid grid = PanelSizes.Holding((long)options.X + width, (long)options.Y + height)
            ?? throw new AssetException(
                ProblemKind.OverLimit,
                $"'{name}' is {width}×{height} dots at ({options.X}, {options.Y}), which no panel holds. Set Width and Height, such as Width = 128, Height = 64, or a smaller X and Y."
            );

        var writer = new StepWriter(grid);
        DotFrame[] frames = [.. image.Frames, image.Frames[0]];
        var steps = frames
            .Select(frame =>
            {
                cancellation.ThrowIfCancellationRequested();
                return writer.StepTo(PagePacker.Rows(frame.Dots, grid.Width, grid.Height, options.X, options.Y));
            })
            .ToList();

        int offset = AnimationLayout.HeaderBytes + (steps.Count * AnimationLayout.IndexEntryBytes);
        byte[] table = [.. new byte[offset], .. steps.SelectMany(step => step.Commands)];
        if (table.Length > MaxBytes)
        {
            throw new AssetException(
                ProblemKind.OverLimit,
                $"'{name}' is too large: its table would take {(table.Length + 1023) / 1024} KB, and the limit is {MaxBytes / 1024} KB. Use fewer or smaller frames, or Dither.Bayer, which changes less between frames."
            );
        }

        for (int step = 0; step < steps.Count; offset += steps[step++].Commands.Length)
        {
            Span<byte> entry = table.AsSpan(AnimationLayout.HeaderBytes + (step * AnimationLayout.IndexEntryBytes));
            WriteInt32LittleEndian(entry, offset);
            WriteInt32LittleEndian(entry.Slice(4), options.FrameDelay ?? frames[step].DelayMilliseconds ?? SeriesDelay);
        }

        table[0] = AnimationLayout.Version;
        WriteUInt16LittleEndian(table.AsSpan(AnimationLayout.XAt), (ushort)options.X);
        WriteUInt16LittleEndian(table.AsSpan(AnimationLayout.YAt), (ushort)options.Y);
        WriteUInt16LittleEndian(table.AsSpan(AnimationLayout.WidthAt), (ushort)width);
        WriteUInt16LittleEndian(table.AsSpan(AnimationLayout.HeightAt), (ushort)height);
        WriteUInt16LittleEndian(table.AsSpan(AnimationLayout.FrameCountAt), (ushort)image.Frames.Count);
        WriteUInt64LittleEndian(table.AsSpan(AnimationLayout.HashAt), StableHash.Of(table));
        return new AnimationTable(image, table, [.. steps.Select(step => step.Cycles)]);
    }
}
