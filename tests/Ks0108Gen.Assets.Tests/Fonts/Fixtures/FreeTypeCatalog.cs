using System.Runtime.InteropServices;
using System.Text;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>The characters, glyph names and embedded bitmaps that the system's FreeType finds in a font, on 64-bit Linux.</summary>
internal sealed class FreeTypeCatalog : IDisposable
{
    private const string Library = "libfreetype.so.6";
    private const int StrikesOnly = 1 << 14;

    private readonly nint _instance;
    private readonly nint _face;

    public FreeTypeCatalog(string path, int face = 0)
    {
        Assert.Equal(0, FT_Init_FreeType(out _instance));
        Assert.Equal(0, FT_New_Face(_instance, Encoding.UTF8.GetBytes(path + '\0'), face, out _face));
    }

    public IEnumerable<(int CodePoint, int GlyphId)> Characters()
    {
        long code = FT_Get_First_Char(_face, out int glyphId);
        while (glyphId != 0)
        {
            yield return ((int)code, glyphId);
            code = FT_Get_Next_Char(_face, code, out glyphId);
        }
    }

    public string Name(int glyphId)
    {
        byte[] name = new byte[256];
        Assert.Equal(0, FT_Get_Glyph_Name(_face, glyphId, name, name.Length));
        return Encoding.ASCII.GetString(name).Split('\0')[0];
    }

    /// <summary>The advance and the dark dots, with y up from the baseline. Null if the strike lacks the glyph.</summary>
    public (int Advance, List<(int X, int Y)> Dots)? Bitmap(int glyphId, int size)
    {
        const int SlotOffset = 152;
        Assert.Equal(0, FT_Set_Pixel_Sizes(_face, 0, size));
        if (FT_Load_Glyph(_face, glyphId, StrikesOnly) != 0)
        {
            return null;
        }

        Slot slot = Marshal.PtrToStructure<Slot>(Marshal.ReadIntPtr(_face, SlotOffset));
        IEnumerable<(int, int)> dots =
            from y in Enumerable.Range(0, slot.Rows)
            from x in Enumerable.Range(0, slot.Width)
            where (Marshal.ReadByte(slot.Buffer, (y * slot.Pitch) + (x / 8)) << (x % 8) & 0x80) != 0
            select (slot.Left + x, slot.Top - y);
        return (slot.Advance / 64, [.. dots]);
    }

    public void Dispose() => Assert.Equal(0, FT_Done_FreeType(_instance));

    [DllImport(Library)]
    private static extern int FT_Init_FreeType(out nint instance);

    [DllImport(Library)]
    private static extern int FT_Done_FreeType(nint instance);

    [DllImport(Library)]
    private static extern int FT_New_Face(nint instance, byte[] path, long index, out nint face);

    [DllImport(Library)]
    private static extern long FT_Get_First_Char(nint face, out int glyphId);

    [DllImport(Library)]
    private static extern long FT_Get_Next_Char(nint face, long code, out int glyphId);

    [DllImport(Library)]
    private static extern int FT_Get_Glyph_Name(nint face, int glyphId, [Out] byte[] name, int length);

    [DllImport(Library)]
    private static extern int FT_Set_Pixel_Sizes(nint face, int width, int height);

    [DllImport(Library)]
    private static extern int FT_Load_Glyph(nint face, int glyphId, int flags);

    /// <summary>The fields of FT_GlyphSlotRec that are read.</summary>
    [StructLayout(LayoutKind.Explicit)]
    private struct Slot
    {
        [FieldOffset(128)]
        public int Advance;

        [FieldOffset(152)]
        public int Rows;

        [FieldOffset(156)]
        public int Width;

        [FieldOffset(160)]
        public int Pitch;

        [FieldOffset(168)]
        public nint Buffer;

        [FieldOffset(192)]
        public int Left;

        [FieldOffset(196)]
        public int Top;
    }
}
