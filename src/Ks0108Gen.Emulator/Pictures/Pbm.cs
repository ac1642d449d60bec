using System.Text;

namespace Ks0108Gen.Emulator;

/// <summary>The portable bitmap format, in which 1 is a dark dot.</summary>
internal static class Pbm
{
    public static string Encode(Screenshot picture) =>
        FormattableString.Invariant($"P1\n{picture.Width} {picture.Height}\n{picture.Rows('1', '0')}\n");

    public static Screenshot Decode(byte[] bytes, string name)
    {
        if (bytes is not [(byte)'P', (byte)'4', ..])
        {
            // The plain form is text, which an editor may have saved with a byte-order mark or as UTF-16.
            using var reader = new StreamReader(new MemoryStream(bytes));
            bytes = Encoding.ASCII.GetBytes(reader.ReadToEnd());
        }

        if (bytes is not [(byte)'P', (byte)'1' or (byte)'4', ..])
        {
            throw Error("does not begin with P1 or P4");
        }

        int at = 2;
        int width = ReadSide();
        int height = ReadSide();
        if (bytes[1] == '4')
        {
            int stride = (width + 7) / 8;
            return at + 1 + (stride * height) <= bytes.Length
                ? new Screenshot(width, height, (x, y) =>
                    (bytes[at + 1 + (y * stride) + (x / 8)] & (0x80 >> (x % 8))) != 0
                )
                : throw Error("is cut short");
        }

        bool[] dots = new bool[width * height];
        for (int i = 0; i < dots.Length; i++)
        {
            SkipBlanks();
            dots[i] = bytes[at++] switch
            {
                (byte)'0' => false,
                (byte)'1' => true,
                _ => throw Error("holds a dot that is neither 0 nor 1"),
            };
        }

        return new Screenshot(width, height, (x, y) => dots[(y * width) + x]);

        int ReadSide()
        {
            SkipBlanks();
            int side = 0;
            while (at < bytes.Length && char.IsAsciiDigit((char)bytes[at]) && side <= 4096)
            {
                side = (side * 10) + (bytes[at++] - '0');
            }

            return side is >= 1 and <= 4096 ? side : throw Error("has no width and height from 1 to 4096");
        }

        void SkipBlanks()
        {
            for (bool inComment = false; at < bytes.Length; at++)
            {
                inComment = bytes[at] == '#' || (inComment && bytes[at] is not ((byte)'\n' or (byte)'\r'));
                if (!inComment && bytes[at] > ' ')
                {
                    return;
                }
            }

            throw Error("is cut short");
        }

        FormatException Error(string cause) =>
            new($"'{name}' {cause}. Save it again as a PBM, for instance with Screenshot.SavePbm.");
    }
}
