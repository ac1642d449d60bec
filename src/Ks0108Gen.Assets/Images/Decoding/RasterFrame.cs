namespace Ks0108Gen.Assets.Images.Decoding;

/// <param name="Raster">The whole picture as stored, before any EXIF orientation. Reading the next frame may overwrite it.</param>
/// <param name="DelayMilliseconds">How long to show it; null if the file does not say.</param>
internal sealed record RasterFrame(Raster Raster, int? DelayMilliseconds = null);
