namespace Ks0108Gen.Dithering;

/// <summary>Has the values of the runtime's public Dither, so a cast converts between them.</summary>
internal enum DitherKind
{
    None,
    FloydSteinberg,
    Atkinson,
    Bayer,
}
