namespace Ks0108Gen.Assets.Fonts;

/// <summary>Turns any fault in reading or drawing a font into an error that names its file.</summary>
/// <param name="file">The font.</param>
/// <param name="howToOmitGlyph">Advice that suits the attribute, as in "take it out of the text".</param>
internal sealed class FontGuard(AssetFile file, string howToOmitGlyph)
{
    public T Run<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (GlyphTooLargeException e)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                $"has a glyph that is too large, {e.Message}. Use a smaller size, or {howToOmitGlyph}."
            );
        }
        catch (InvalidDataException e)
        {
            throw file.Error(ProblemKind.UnusableFile, $"is damaged: {e.Message}. Download or export the font again.");
        }
        catch (Exception e) when (e is not (AssetException or OperationCanceledException))
        {
            // The compiler must outlive whatever a file that passed every check does to a reader or to SixLabors.Fonts.
            throw file.Error(
                ProblemKind.UnusableFile,
                $"could not be read ({e.GetType().Name}). Export the font again from a font editor, or use another."
            );
        }
    }
}
