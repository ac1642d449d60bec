namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>What makes a stored picture upright, with EXIF's numbers. Turns are clockwise.</summary>
internal enum Orientation
{
    Upright = 1,
    FlipX = 2,
    Rotate180 = 3,
    FlipY = 4,
    Transpose = 5,
    Rotate90 = 6,
    Transverse = 7,
    Rotate270 = 8,
}
