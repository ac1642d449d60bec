using Ks0108Gen.Assets.Fonts.OpenType;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>A TrueType font's outlines at one size, as its own hints shape them. Faulty hints are no error: the glyph is then fitted without them.</summary>
internal sealed class HintedGlyphs
{
    private readonly GlyfTable _glyphs;
    private readonly Scale _scale;
    private readonly Interpreter? _interpreter;

    public HintedGlyphs(FontTables tables, GlyfTable glyphs, int size, int unitsPerEm, WorkBudget budget)
    {
        (_glyphs, _scale) = (glyphs, Scale.For(size, unitsPerEm));
        try
        {
            _interpreter = new Interpreter(tables, size, _scale, budget);
        }
        catch (InvalidDataException)
        {
            _interpreter = null;
        }
    }

    /// <summary>Null if the glyph has no hints that work at this size.</summary>
    public HintedOutline? Read(int glyph)
    {
        if (_interpreter is not { HintingOff: false } interpreter)
        {
            return null;
        }

        try
        {
            (int horizontal, int vertical) = (interpreter.HorizontalRuns, interpreter.VerticalRuns);
            Outline outline = _glyphs.Read(glyph, _scale, interpreter);
            bool fitsColumns = interpreter.HorizontalRuns > horizontal;

            // A font may switch dropout control off, but a broken stroke is never the better picture here.
            var dropouts = new DropoutControl(
                Nearest: interpreter.ScanType is not (0 or 1),
                Stubs: interpreter.ScanType is 0 or 4
            );
            return fitsColumns || interpreter.VerticalRuns > vertical
                ? new HintedOutline(outline, dropouts, fitsColumns)
                : null;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }
}
