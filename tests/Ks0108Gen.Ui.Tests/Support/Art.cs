namespace Ks0108Gen.Ui.Tests;

internal static partial class Art
{
    /// <summary>A large font with figures and no letters.</summary>
    [LcdFont("../../../samples/Dashboard/figures.bdf")]
    public static partial FontHandle Figures { get; }

    public static BitmapHandle Block(int side) =>
        BitmapHandle.CopyOf(new LcdBitmap(side, side, [.. Enumerable.Repeat((byte)0xFF, side * side / 8)]));
}
