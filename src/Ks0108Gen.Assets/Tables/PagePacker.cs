using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Tables;

/// <summary>Packs dots into page bytes.</summary>
internal static class PagePacker
{
    /// <summary>A table of 64-column strips; see <see cref="BitmapLayout"/>.</summary>
    public static byte[] Strips(DotPicture picture)
    {
        int length = BitmapLayout.Length(picture.Width, picture.Height);
        return Pack(picture, length, top: 0, (x, y) => BitmapLayout.Offset(picture.Width, picture.Height, x, y));
    }

    /// <summary>Whole rows of pages, <paramref name="width"/> bytes each, with the picture at (left, top).</summary>
    public static byte[] Rows(DotPicture picture, int width, int height, int left = 0, int top = 0)
    {
        int length = BitmapLayout.Length(width, height);
        return Pack(picture, length, top, (x, y) => (y / BitmapLayout.PageRows * width) + left + x);
    }

    private static byte[] Pack(DotPicture picture, int length, int top, Func<int, int, int> offsetOf)
    {
        byte[] bytes = new byte[length];
        for (int y = 0; y < picture.Height; y++)
        {
            int row = top + y;
            byte bit = (byte)(1 << (row % BitmapLayout.PageRows));
            for (int x = 0; x < picture.Width; x++)
            {
                if (picture[x, y])
                {
                    bytes[offsetOf(x, row)] |= bit;
                }
            }
        }

        return bytes;
    }
}
