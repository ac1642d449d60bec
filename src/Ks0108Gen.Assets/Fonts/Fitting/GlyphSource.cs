using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>What the font says of one character at one size.</summary>
/// <param name="CodePoint">The character.</param>
/// <param name="Design">Scaled to dots.</param>
/// <param name="Hints">The same points after the glyph's own hints, if it has any.</param>
internal sealed record GlyphSource(int CodePoint, Outline Design, HintedOutline? Hints)
{
    /// <summary>Where fitting starts. Hints for rows say nothing of the advance.</summary>
    public Outline Shaped { get; } = Hints is null ? Design : Hints.Outline with { Advance = Design.Advance };
}
