namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>The byte that follows 0xFF at the start of a JPEG's segment.</summary>
internal enum Marker : byte
{
    Baseline = 0xC0,
    Extended = 0xC1,
    Progressive = 0xC2,
    HuffmanTables = 0xC4,
    FirstArithmetic = 0xC9,
    LastArithmetic = 0xCF,
    FirstRestart = 0xD0,
    LastRestart = 0xD7,
    StartOfImage = 0xD8,
    EndOfImage = 0xD9,
    StartOfScan = 0xDA,
    QuantisationTables = 0xDB,
    RestartInterval = 0xDD,
    Jfif = 0xE0,
    Exif = 0xE1,
    Adobe = 0xEE,
}
