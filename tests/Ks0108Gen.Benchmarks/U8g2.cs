using System.Runtime.InteropServices;

namespace Ks0108Gen.Benchmarks;

/// <summary>Calls the shared library that U8G2_LIBRARY names, with a full 128×64 buffer and no bus.</summary>
internal sealed unsafe class U8g2
{
    private static readonly string Path = Environment.GetEnvironmentVariable("U8G2_LIBRARY");

    private readonly nint _library = NativeLibrary.Load(Path);

    public U8g2()
    {
        ((delegate* unmanaged<void*, nint, nint, nint, void>)Export("u8g2_Setup_ks0108_128x64_f"))(
            State,
            Export("u8g2_cb_r0"),
            Export("u8x8_byte_empty"),
            Export("u8x8_dummy_cb")
        );
        ((delegate* unmanaged<void*, nint, void>)Export("u8g2_SetFont"))(State, Export("u8g2_font_5x8_tr"));
        ((delegate* unmanaged<void*, byte, void>)Export("u8g2_SetFontMode"))(State, 1);
        DrawStr = (delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, byte*, ushort>)Export(
            "u8g2_DrawStr"
        );
        DrawXbm = (delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, ushort, ushort, byte*, void>)Export(
            "u8g2_DrawXBM"
        );
        DrawLine = (delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, ushort, ushort, void>)Export(
            "u8g2_DrawLine"
        );
        DrawBox = (delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, ushort, ushort, void>)Export(
            "u8g2_DrawBox"
        );
        DrawDisc = (delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, ushort, byte, void>)Export(
            "u8g2_DrawDisc"
        );
        DrawArc = (delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, ushort, byte, byte, void>)Export(
            "u8g2_DrawArc"
        );
        DrawPolygon = (delegate* unmanaged[SuppressGCTransition]<void*, void>)Export("u8g2_DrawPolygon");
    }

    public static bool IsAvailable => !string.IsNullOrEmpty(Path);

    /// <summary>Ample room for a u8g2_t.</summary>
    public void* State { get; } = NativeMemory.AllocZeroed(4096);

    public delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, byte*, ushort> DrawStr { get; }

    public delegate* unmanaged[SuppressGCTransition]<
        void*,
        ushort,
        ushort,
        ushort,
        ushort,
        byte*,
        void> DrawXbm { get; }

    public delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, ushort, ushort, void> DrawLine { get; }

    public delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, ushort, ushort, void> DrawBox { get; }

    public delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, ushort, byte, void> DrawDisc { get; }

    /// <summary>Its angles are 256ths of a turn, anticlockwise from three o'clock.</summary>
    public delegate* unmanaged[SuppressGCTransition]<void*, ushort, ushort, ushort, byte, byte, void> DrawArc { get; }

    /// <summary>Fills the polygon that <see cref="SetPolygon"/> gave.</summary>
    public delegate* unmanaged[SuppressGCTransition]<void*, void> DrawPolygon { get; }

    /// <summary>u8g2 takes up to six corners of a convex polygon.</summary>
    public void SetPolygon((int X, int Y)[] corners)
    {
        ((delegate* unmanaged<void>)Export("u8g2_ClearPolygonXY"))();
        var add = (delegate* unmanaged<void*, short, short, void>)Export("u8g2_AddPolygonXY");
        foreach ((int x, int y) in corners)
        {
            add(State, (short)x, (short)y);
        }
    }

    private nint Export(string name) => NativeLibrary.GetExport(_library, name);
}
