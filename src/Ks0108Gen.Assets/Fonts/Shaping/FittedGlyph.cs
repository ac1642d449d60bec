namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>A glyph's dots, and what is needed of its design to place them. Lengths are in dots.</summary>
/// <param name="Glyph">As the hinter drew it.</param>
/// <param name="Enlarged">The design at a size where the grid does not matter.</param>
/// <param name="DesignedAdvance">Without kerning.</param>
/// <param name="DesignedMiddle">How far the middle of the outline is from the pen.</param>
internal sealed record FittedGlyph(Glyph Glyph, Glyph Enlarged, double DesignedAdvance, double DesignedMiddle)
{
    /// <summary>How far the hinter moved the glyph to the right.</summary>
    public double Shift => Middle(Glyph) - DesignedMiddle;

    /// <summary>A glyph that is meant to touch no other.</summary>
    public static FittedGlyph WithoutDesign(Glyph glyph) =>
        new(glyph, glyph with { Ink = new DotPicture(0, 0) }, glyph.Advance, Middle(glyph));

    private static double Middle(Glyph glyph) => glyph.Left + (glyph.Ink.Width / 2.0);
}

/// <summary>Where shaping puts a glyph's origin, in dots from the left end of the baseline.</summary>
internal sealed record DesignedPlace(FittedGlyph Fitted, double X, double Y);
