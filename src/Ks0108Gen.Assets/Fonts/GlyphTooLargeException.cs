namespace Ks0108Gen.Assets.Fonts;

/// <summary>A glyph passes one of <see cref="FontLimits"/>. <see cref="FontGuard"/> adds the advice, which depends on the attribute.</summary>
/// <param name="codePoint">The character that the glyph stands for.</param>
/// <param name="cause">As in "its width is 300 dots".</param>
internal sealed class GlyphTooLargeException(int codePoint, string cause)
    : Exception($"{CharacterSet.Describe(codePoint)}: {cause}");
