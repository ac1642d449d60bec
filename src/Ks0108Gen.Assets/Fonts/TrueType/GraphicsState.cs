namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>The settings that a font's control value program hands on to every glyph. Distances are in 64ths of a dot.</summary>
internal sealed record GraphicsState
{
    public bool AutoFlip { get; set; } = true;

    public int ControlValueCutIn { get; set; } = Vector.Dot * 17 / 16;

    public int MinimumDistance { get; set; } = Vector.Dot;

    public int SingleWidth { get; set; }

    public int SingleWidthCutIn { get; set; }

    /// <summary>The smallest size that an exception can name.</summary>
    public int DeltaBase { get; set; } = 9;

    /// <summary>An exception moves in steps of a dot halved this many times.</summary>
    public int DeltaShift { get; set; } = 3;

    public int ScanType { get; set; }

    /// <summary>The font asks that no glyph be hinted at this size.</summary>
    public bool HintingOff { get; set; }

    /// <summary>The font asks that glyphs start from the defaults rather than from these settings.</summary>
    public bool UseDefaults { get; set; }
}
