namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>A colour table, which gives the tone of each entry.</summary>
/// <param name="source">The file.</param>
/// <param name="rgb">Entries of three bytes: red, green and blue.</param>
internal sealed class Palette(ImageSource source, byte[] rgb)
{
    public const int EntrySize = 3;

    // Each is worked out on first use, since a colour key is set after the headers are read.
    private readonly byte?[] _tones = new byte?[rgb.Length / EntrySize];

    public int this[int index]
    {
        get
        {
            if ((uint)index >= (uint)_tones.Length)
            {
                throw source.NotInPalette();
            }

            int entry = index * EntrySize;
            return _tones[index] ??= (byte)source.ToneOf(rgb[entry], rgb[entry + 1], rgb[entry + 2]);
        }
    }
}
