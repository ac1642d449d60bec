namespace Ks0108Gen;

/// <summary>How the bytes of a picture in a C array are ordered. In each layout a 1 is a dark dot.</summary>
public enum ArrayLayout
{
    /// <summary>Row by row, with the lowest bit of a byte on the left, as u8g2's drawXBM takes it.</summary>
    Xbm,

    /// <summary>Row by row, with the highest bit of a byte on the left, as Adafruit GFX's drawBitmap takes it.</summary>
    Rows,

    /// <summary>In bands of eight rows. A byte is one column of a band, with its lowest bit on top, as in the panel's RAM.</summary>
    Pages,
}
