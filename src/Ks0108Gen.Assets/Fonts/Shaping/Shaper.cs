using Ks0108Gen.Assets.Fonts.Lookups;
using Ks0108Gen.Assets.Fonts.OpenType;
using Ks0108Gen.Assets.Fonts.Typefaces;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Has SixLabors.Fonts apply a font's substitutions and positioning, and corrects what it gets wrong.</summary>
internal sealed class Shaper
{
    /// <summary>The library adds characters from the same block, such as a virama.</summary>
    private const int BlockSize = 128;

    private readonly AssetFile _file;
    private readonly OutlineTypeface _face;
    private readonly FontRules _rules;
    private readonly WorkBudget _budget;
    private readonly CursiveJoins? _cursiveJoins;
    private readonly Lazy<LibraryFont> _font;
    private readonly Lazy<LibraryFont> _withoutInitials;
    private readonly Lazy<LibraryFont> _withoutPositioning;

    /// <param name="file">The font.</param>
    /// <param name="face">Its outlines.</param>
    /// <param name="rules">Its layout tables.</param>
    /// <param name="codePoints">All that will be shaped.</param>
    /// <param name="budget">Pays for the work.</param>
    /// <param name="watchdog">Bounds the library's work.</param>
    public Shaper(
        AssetFile file,
        OutlineTypeface face,
        FontRules rules,
        IEnumerable<int> codePoints,
        WorkBudget budget,
        Watchdog watchdog
    )
    {
        _file = file;
        _face = face;
        _rules = rules;
        _budget = budget;
        _cursiveJoins = rules.Positioning is null ? null : new CursiveJoins(rules.Positioning, budget);

        HashSet<int> blocks =
        [
            .. codePoints.SelectMany(codePoint =>
                new[] { codePoint / BlockSize, Characters.Mirror(codePoint) / BlockSize }
            ),
        ];

        // Wrapping can add a hyphen, or cut a word so that its letters take other forms.
        int[] needed =
        [
            .. face.CodePoints.Where(codePoint =>
                blocks.Contains(codePoint / BlockSize) || codePoint == '-' || Scripts.IsArabicForm(codePoint)
            ),
        ];
        _font = new(() => Load([rules.Substitutions, rules.Positioning], withoutFeature: null));
        _withoutInitials = new(() => Load([rules.Substitutions, rules.Positioning], withoutFeature: "init"));
        _withoutPositioning = new(() => Load([rules.Substitutions], withoutFeature: null));

        LibraryFont Load(LookupTable?[] tables, string? withoutFeature)
        {
            Dictionary<string, byte[]> copies = tables
                .OfType<LookupTable>()
                .ToDictionary(table => table.Tag, table => LookupCopy.Make(table, withoutFeature, budget));
            return new LibraryFont(face, needed, copies, budget, watchdog);
        }
    }

    /// <summary>The stacks of a run, from left to right.</summary>
    public List<GlyphStack> Shape(Run run)
    {
        List<GlyphStack> stacks = Shape(run, _font.Value);
        if (Characters.Of(run.Text).Any(Scripts.IsBengali))
        {
            stacks = KeepInitialsAtWordStarts(stacks, Shape(run, _withoutInitials.Value));
        }

        _cursiveJoins?.Apply(stacks, run.RightToLeft);
        if (!_rules.Kerns && _face.Tables.Find("kern") is { Length: > 0 } kern)
        {
            ApplyKernTable(kern, stacks);
        }

        return stacks;
    }

    /// <summary>Bengali has a form of its vowel signs for the start of a word. The library also uses it within words.</summary>
    private static List<GlyphStack> KeepInitialsAtWordStarts(List<GlyphStack> initial, List<GlyphStack> plain)
    {
        if (initial.Count != plain.Count)
        {
            return plain;
        }

        return [.. plain.Select((stack, i) => StartsWord(i) ? initial[i] : stack)];

        bool StartsWord(int i) => i == 0 || !Scripts.IsBengali(plain[i - 1].Base.CodePoint);
    }

    private static int CountGlyphs(List<GlyphStack> stacks) => stacks.Sum(stack => 1 + stack.Marks.Count);

    /// <summary>A run is shaped as a whole, for its kerning and context, unless the library then fails or goes wrong.</summary>
    private List<GlyphStack> Shape(Run run, LibraryFont font)
    {
        List<GlyphStack>? whole = Stack(run, font.Shape(run), _rules.PlacesMarks);
        if (whole is not null && !Characters.Of(run.Text).Any(Scripts.HasSyllableRules))
        {
            return whole;
        }

        List<GlyphStack> inParts = [.. Syllables.Split(run).SelectMany(part => ShapePart(part, font))];

        // An Indic font's ligatures are meant to stay within a syllable, but the library lets them reach into the next.
        bool isWholeRight =
            whole is not null
            && CountGlyphs(whole) == CountGlyphs(inParts)
            && !Characters.Of(run.Text).Any(Scripts.IsSinhala);
        return isWholeRight ? whole! : inParts;
    }

    /// <summary>If the library fails even on one word or syllable, that goes without its join controls, or else without positioning.</summary>
    private List<GlyphStack> ShapePart(Run part, LibraryFont font)
    {
        Run plain = part with
        {
            Text = Characters.ToText(Characters.Of(part.Text).Where(codePoint => !Characters.IsJoinControl(codePoint))),
        };
        List<GlyphStack>? stacks = Stack(part, font.Shape(part) ?? font.Shape(plain), _rules.PlacesMarks);
        stacks ??= Stack(part, _withoutPositioning.Value.Shape(plain), marksArePlaced: false);
        if (stacks is null)
        {
            throw _file.Error(
                ProblemKind.UnusableFile,
                $"has a rule that cannot be applied to the part of this text with {CharacterSet.Describe(Characters.Of(part.Text).First())}. Use another font."
            );
        }

        return stacks;
    }

    private List<GlyphStack>? Stack(Run run, List<ShapedGlyph>? glyphs, bool marksArePlaced)
    {
        if (glyphs is null)
        {
            return null;
        }

        List<GlyphStack> stacks = GlyphStack.Gather(glyphs, run.RightToLeft, isMark: glyph =>
            glyph.Advance == 0 || (!marksArePlaced && LooseMarks.Includes(glyph))
        );
        if (!marksArePlaced)
        {
            stacks.ForEach(stack => LooseMarks.Place(stack, _face));
        }

        return stacks;
    }

    /// <summary>The library would add these adjustments to the second glyph of each pair.</summary>
    private void ApplyKernTable(ByteView kern, List<GlyphStack> stacks)
    {
        Func<int, Dictionary<int, int>> pairsAfter = KernTable.Read(
            kern,
            [.. stacks.Select(stack => stack.Base.Id)],
            _budget
        );
        for (int i = 0; i + 1 < stacks.Count; i++)
        {
            ShapedGlyph left = stacks[i].Base;
            if (pairsAfter(left.Id).TryGetValue(stacks[i + 1].Base.Id, out int adjustment))
            {
                stacks[i] = stacks[i] with { Base = left with { Advance = left.Advance + adjustment } };
            }
        }
    }
}
