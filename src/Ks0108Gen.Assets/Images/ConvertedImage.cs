namespace Ks0108Gen.Assets.Images;

/// <summary>A still picture (one frame), the cells of a sheet in reading order, or an animation. All frames have one size.</summary>
public sealed record ConvertedImage(IReadOnlyList<DotFrame> Frames, IReadOnlyList<AssetProblem> Warnings);

/// <param name="Dots">The picture.</param>
/// <param name="Mask">True where the picture is opaque; null unless a mask was asked for.</param>
/// <param name="DelayMilliseconds">How long the file says to show the frame; null if it does not say.</param>
public sealed record DotFrame(DotPicture Dots, DotPicture? Mask, int? DelayMilliseconds);
