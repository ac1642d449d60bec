using Ks0108Gen.Assets.Fonts.OpenType;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>A TrueType font's outlines at one size, as its own hints shape them. Faulty hints are no error: the glyph is then fitted without them.</summary>
internal sealed class HintedGlyphs
{
    /// <summary>The scan types that a font may ask for. Simple ones darken the left or lower dot, and smart ones the nearest.</summary>
    private const int SimpleWithStubs = 0;
    private const int SimpleWithoutStubs = 1;
    private const int SmartWithStubs = 4;

    private readonly GlyfTable _glyphs;
    private readonly Scale _scale;
    private readonly Interpreter? _interpreter;

    public HintedGlyphs(FontTables tables, GlyfTable glyphs, int size, int unitsPerEm, WorkBudget budget)
    {
        _glyphs = glyphs;
        _scale = Scale.For(size, unitsPerEm);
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
            int horizontal = interpreter.HorizontalRuns;
            int vertical = interpreter.VerticalRuns;
            Outline outline = _glyphs.Read(glyph, _scale, interpreter);
            bool fitsColumns = interpreter.HorizontalRuns > horizontal;
            bool fitsRows = interpreter.VerticalRuns > vertical;

            // A font may switch dropout control off, but a broken stroke is never the better picture here.
            var dropouts = new DropoutControl(
                Nearest: interpreter.ScanType is not (SimpleWithStubs or SimpleWithoutStubs),
                Stubs: interpreter.ScanType is SimpleWithStubs or SmartWithStubs
            );
            return fitsColumns || fitsRows ? new HintedOutline(outline, dropouts, fitsColumns) : null;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }
}
