using System.Runtime.InteropServices;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>One-bit glyphs from the system's FreeType, on 64-bit Linux.</summary>
internal sealed class FreeTypeFace : IDisposable
{
    private const int NoHinting = 0x2;
    private const int Render = 0x4;
    private const int NoEmbeddedBitmaps = 0x8;
    private const int MonochromeTarget = 2 << 16;

    private static readonly nint Library = NativeLibrary.Load("libfreetype.so.6");

    private readonly nint _instance;
    private readonly nint _face;

    /// <summary>FreeType reads the font in place for as long as the face lives.</summary>
    private readonly nint _bytes;

    public FreeTypeFace(byte[] font)
    {
        Assert.Equal(0, Function<Init>("FT_Init_FreeType")(out _instance));
        _bytes = Marshal.AllocHGlobal(font.Length);
        Marshal.Copy(font, 0, _bytes, font.Length);
        Assert.Equal(0, Function<Open>("FT_New_Memory_Face")(_instance, _bytes, font.Length, 0, out _face));
    }

    private delegate int Init(out nint instance);

    private delegate int Open(nint instance, nint bytes, long length, long index, out nint face);

    private delegate int SetSize(nint face, int width, int height);

    private delegate int Load(nint face, long character, int flags);

    private delegate int Done(nint instance);

    public GlyphRows Draw(char character, int size, bool hinted = true) =>
        Draw("FT_Load_Char", character, size, hinted ? 0 : NoHinting);

    public GlyphRows DrawGlyph(int glyphId, int size) => Draw("FT_Load_Glyph", glyphId, size, flags: 0);

    public void Dispose()
    {
        Function<Done>("FT_Done_FreeType")(_instance);
        Marshal.FreeHGlobal(_bytes);
    }

    private GlyphRows Draw(string loader, int number, int size, int flags)
    {
        Assert.Equal(0, Function<SetSize>("FT_Set_Pixel_Sizes")(_face, 0, size));
        Assert.Equal(0, Function<Load>(loader)(_face, number, flags | Render | NoEmbeddedBitmaps | MonochromeTarget));

        // The offsets of 'glyph' in FT_FaceRec, and of 'advance', 'bitmap', 'bitmap_left' and 'bitmap_top' in FT_GlyphSlotRec.
        nint slot = Marshal.ReadIntPtr(_face, 152);
        int advance = (Marshal.ReadInt32(slot, 128) + 32) / 64;
        int height = Marshal.ReadInt32(slot, 152);
        int width = Marshal.ReadInt32(slot, 156);
        int pitch = Marshal.ReadInt32(slot, 160);
        nint bits = Marshal.ReadIntPtr(slot, 168);
        int left = Marshal.ReadInt32(slot, 192);
        int top = Marshal.ReadInt32(slot, 196);
        return new GlyphRows(advance, left, top, [.. Enumerable.Range(0, height).Select(Row)]);

        string Row(int y) => string.Concat(Enumerable.Range(0, width).Select(x => Dot(x, y)));

        char Dot(int x, int y) => (Marshal.ReadByte(bits, (y * pitch) + (x / 8)) & (0x80 >> (x % 8))) != 0 ? '#' : '.';
    }

    private static T Function<T>(string name) =>
        Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(Library, name));
}
