using Ks0108Gen.Assets.Images;

namespace Ks0108Gen.Assets.Tables;

/// <summary>The options of [LcdAnimation], under the same names. Null means not given.</summary>
public sealed record AnimationOptions(ImageOptions Image, int X = 0, int Y = 0, int? FrameDelay = null)
{
    public static AnimationOptions From(NamedOptions named) =>
        new(ImageOptions.From(named), named.Number("X") ?? 0, named.Number("Y") ?? 0, named.Number("FrameDelay"));
}
