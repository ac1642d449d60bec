using Ks0108Gen.Assets.Fonts.Naming;
using Ks0108Gen.Assets.Fonts.OpenType;
using Ks0108Gen.Assets.Fonts.Strikes;
using Ks0108Gen.Assets.Fonts.Typefaces;

namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>Opens an OpenType font, and decides between its outlines and its strikes.</summary>
internal sealed class OpenTypeOpener
{
    private readonly AssetFile _file;
    private readonly FontOptions _options;
    private readonly WorkBudget _budget;
    private readonly FontTables _tables;
    private readonly List<Strike> _strikes;

    public OpenTypeOpener(AssetFile file, FontOptions options, WorkBudget budget)
    {
        _file = file;
        _options = options;
        _budget = budget;
        _tables = new FontTables(file, options.Face);
        _strikes = Strike.ReadAll(_tables);
    }

    public OpenedFont Open(List<AssetProblem> warnings)
    {
        ITypeface face = _strikes.Count > 0 && !HasOutlines() ? OpenStrike() : OpenOutlines(warnings);
        if (DefaultStyle.Check(_file, _tables) is { } irregular)
        {
            warnings.Add(irregular);
        }

        return new OpenedFont(face, OpenTypeNames.Read(_tables, face, _budget))
        {
            // A strike seldom has the tabular forms, and outlines would look foreign among its glyphs.
            TabularForm = face is OutlineTypeface ? TabularForm : glyphId => glyphId,
        };
    }

    private static List<int> SizesOf(IEnumerable<Strike> strikes) =>
        [.. strikes.Select(strike => strike.Size).Distinct().OrderBy(size => size)];

    /// <summary>Some tools give a bitmap-only font a 'glyf' table of empty glyphs.</summary>
    private bool HasOutlines()
    {
        if (!_tables.Has("CFF ") && _tables.Find("glyf") is not { Length: > 0 })
        {
            return false;
        }

        var font = new OutlineFont(_file, _options.Face, _budget);
        return font.Samples.Any(codePoint => !font.Read(font.GlyphId(codePoint)).IsEmpty);
    }

    /// <summary>A bitmap-only font (OTB) is drawn from the largest strike that the size is a multiple of.</summary>
    private StrikeTypeface OpenStrike()
    {
        List<int> sizes = SizesOf(_strikes);
        string listed = string.Join(", ", sizes);
        if (_options.Size is null && sizes.Count > 1)
        {
            throw _file.Error(
                ProblemKind.SizeNeeded,
                $"is a bitmap font of {listed} px. Choose one, such as Size = {sizes[0]}."
            );
        }

        int size = _options.Size ?? sizes[0];
        Strike strike = _strikes
            .OrderByDescending(strike => strike.Size)
            .FirstOrDefault(strike => size % strike.Size == 0)
            ?? throw _file.Error(
                ProblemKind.BadOption,
                $"is a bitmap font of {listed} px and cannot be drawn at Size = {size}. Give a size that it has, or a whole multiple."
            );
        return new StrikeTypeface(_file, _tables, strike, size, outlines: null, _budget);
    }

    /// <summary>A one-bit strike of the very size was drawn by the font's designer, so it wins over the outlines.</summary>
    private ITypeface OpenOutlines(List<AssetProblem> warnings)
    {
        List<Strike> usable = _strikes.FindAll(strike => strike.BitsPerDot == 1 && strike.HasSquareDots);
        var outlineWarnings = new List<AssetProblem>();
        OutlineTypeface outlines = SizeOutlines(SizesOf(usable), outlineWarnings);
        if (usable.Find(strike => strike.Size == outlines.Size) is { } exact)
        {
            return new StrikeTypeface(_file, _tables, exact, outlines.Size, outlines, _budget);
        }

        warnings.AddRange(outlineWarnings);
        return outlines;
    }

    private OutlineTypeface SizeOutlines(List<int> strikeSizes, List<AssetProblem> warnings)
    {
        int? ownSize = strikeSizes.Count == 1 ? strikeSizes[0] : null;
        try
        {
            return new OutlineTypeface(_file, _options with { Size = _options.Size ?? ownSize }, warnings, _budget);
        }
        catch (AssetException e) when (e.Problem.Kind == ProblemKind.SizeNeeded && strikeSizes.Count > 0)
        {
            throw _file.Error(
                ProblemKind.SizeNeeded,
                $"is an outline font with bitmaps of {string.Join(", ", strikeSizes)} px. Choose a size, such as Size = {strikeSizes[0]}."
            );
        }
    }

    private int TabularForm(int glyphId)
    {
        if (_tables.Find("GSUB") is not { Length: > 0 } gsub)
        {
            return glyphId;
        }

        int tabular = new Substitutions(gsub, _budget).TabularForm(glyphId);
        return tabular > 0 && tabular < DesignMetrics.CountGlyphs(_tables) ? tabular : glyphId;
    }
}
