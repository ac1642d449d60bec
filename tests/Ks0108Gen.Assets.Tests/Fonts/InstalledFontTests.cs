using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using Xunit.Abstractions;
using static System.FormattableString;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

/// <summary>Compares the fonts of debian-fonts.txt, in the folder that KS0108_FONTS names, with what FreeType draws.</summary>
public class InstalledFontTests(ITestOutputHelper output)
{
    [InstalledFontTheory]
    [InlineData("both-axes")]
    public void HintedLettersAreFreeTypes(string kind) => Assert.All(Measure(kind), result =>
        {
            Assert.InRange(result.Overlap, 0.99, 1);
            Assert.Empty(result.UnlikeFreeType);
        });

    [InstalledFontTheory]
    [InlineData("rows")]
    [InlineData("postscript")]
    [InlineData("none")]
    public void FittedLettersAreCloseToFreeTypesWithEqualStems(string kind) => Assert.All(Measure(kind), result =>
        {
            Assert.InRange(result.Overlap, 0.8, 1);
            Assert.InRange(result.Changed.Length, 0, 1);
            Assert.False(result.HasUnequalStems);
        });

    [InstalledFontTheory]
    [InlineData("no-dropout-control")]
    public void LettersStayWholeWhereFreeTypesFallToPieces(string kind) =>
        Assert.All(Measure(kind), result => Assert.InRange(result.UnlikeDesign.Length, 0, 1));

    private static Result Compare(
        string name,
        byte[] bytes,
        int size,
        FreeTypeFace face,
        Dictionary<char, (int, int)> design
    )
    {
        var ours = Convert(
            bytes,
            new FontOptions
            {
                Size = size,
                Characters = GlyphRows.LettersAndDigits,
                Kerning = false,
            }
        )
            .Glyphs.ToDictionary(glyph => (char)glyph.CodePoint, GlyphRows.Of);
        Dictionary<char, GlyphRows> theirs = ours.Keys.ToDictionary(
            letter => letter,
            letter => face.Draw(letter, size)
        );

        // A leaning stem is a staircase, whose steps have no one width.
        bool isUpright = !name.Contains("Italic", StringComparison.Ordinal);
        return new Result(
            name,
            size,
            ours.Average(letter => letter.Value.Overlap(theirs[letter.Key])),
            Where(letter => ours[letter].Topology() != theirs[letter].Topology()),
            Where(letter => ours[letter].Topology() != design[letter]),
            Where(letter => theirs[letter].Topology() != design[letter]),
            isUpright && AreUnequal(ours),
            isUpright && AreUnequal(theirs)
        );

        string Where(Func<char, bool> condition) => string.Concat(ours.Keys.Where(condition));

        // The stems are cut half way up the small letters, clear of serifs and arches.
        bool AreUnequal(Dictionary<char, GlyphRows> glyphs) =>
            "hilnuLT"
                .SelectMany(letter =>
                    GlyphRows.Runs(
                        glyphs[letter].Rows.ElementAtOrDefault(glyphs[letter].Top - ((ours['z'].Top + 1) / 2)) ?? ""
                    )
                )
                .Distinct()
                .Count() > 1;
    }

    private List<Result> Measure(string kind)
    {
        var results = new List<Result>();
        foreach (
            string name in File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Fonts", "debian-fonts.txt"))
                .Select(line => line.Split(' '))
                .Where(words => words[1] == kind)
                .SelectMany(words => words[2..])
        )
        {
            byte[] bytes = File.ReadAllBytes(InstalledFonts.PathOf(name));
            using var face = new FreeTypeFace(bytes);

            // Specks are what sampling makes of a sharp notch.
            Dictionary<char, (int, int)> design = GlyphRows.LettersAndDigits.ToDictionary(
                letter => letter,
                letter => face.Draw(letter, 64, hinted: false).Topology(leastArea: 4)
            );
            results.AddRange([
                Compare(name, bytes, 10, face, design),
                Compare(name, bytes, 12, face, design),
                Compare(name, bytes, 16, face, design),
            ]);
        }

        results.ForEach(result => output.WriteLine($"{result}"));
        output.WriteLine(
            Invariant(
                $"{kind}: {results.Count} cases; overlap {results.Min(result => result.Overlap):F3} to {results.Max(result => result.Overlap):F3}, mean {results.Average(result => result.Overlap):F3}"
            )
        );
        output.WriteLine(
            Invariant(
                $"Unlike the design: ours {results.Sum(result => result.UnlikeDesign.Length)}, FreeType's {results.Sum(result => result.FreeTypeUnlikeDesign.Length)}; changed {results.Sum(result => result.Changed.Length)}"
            )
        );
        output.WriteLine(
            Invariant(
                $"Cases with unequal stems: ours {results.Count(result => result.HasUnequalStems)}, FreeType's {results.Count(result => result.FreeTypeHasUnequalStems)}"
            )
        );
        return results;
    }

    /// <summary>One font at one size. The texts list the letters whose pieces and holes differ.</summary>
    private sealed record Result(
        string Font,
        int Size,
        double Overlap,
        string UnlikeFreeType,
        string UnlikeDesign,
        string FreeTypeUnlikeDesign,
        bool HasUnequalStems,
        bool FreeTypeHasUnequalStems
    )
    {
        public string Changed => string.Concat(UnlikeFreeType.Intersect(UnlikeDesign));
    }
}
