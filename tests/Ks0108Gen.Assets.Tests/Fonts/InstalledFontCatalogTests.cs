using System.Globalization;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using Xunit.Abstractions;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

/// <summary>
/// Compares strikes and glyph names with FreeType's. KS0108_FONTS names a folder with Debian's fonts-terminus,
/// fonts-terminus-otb, fonts-wqy-zenhei, fonts-font-awesome, fonts-materialdesignicons-webfont,
/// fonts-material-design-icons-iconfont and fonts-inter.
/// </summary>
public class InstalledFontCatalogTests(ITestOutputHelper output)
{
    private static readonly string Folder = Environment.GetEnvironmentVariable("KS0108_FONTS");

    [NeedsFonts]
    [InlineData("TerminusTTF-4*.ttf", 0, new[] { 12, 14, 16, 18, 20, 22, 24, 28, 32 })]
    [InlineData("terminus-normal.otb", 0, new[] { 12, 16, 32 })]
    [InlineData("terminus-bold-oblique.otb", 0, new[] { 14, 22 })]
    [InlineData("wqy-zenhei.ttc", 2, new[] { 12, 16 })]
    public void StrikesAreFreeTypes(string name, int face, int[] sizes) =>
        Assert.All(sizes, size => Assert.InRange(CompareStrike(Find(name), face, size), 1000, 20_000));

    /// <summary>No Debian font has every format, so FreeType also judges the fixture that the other tests rely on.</summary>
    [NeedsFonts]
    [InlineData(true)]
    public void EveryFormatOfStrikeIsFreeTypes(bool outlines)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, StrikeFixture.EveryFormat(outlines).Sfnt());
            Assert.Equal(8, CompareStrike(path, face: 0, size: 16));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [NeedsFonts]
    [InlineData("fontawesome-webfont.ttf")]
    [InlineData("FontAwesome.otf")]
    [InlineData("materialdesignicons-webfont.ttf")]
    public void NamesAreFreeTypes(string name)
    {
        using var freeType = new FreeTypeCatalog(Find(name));
        List<(string Name, int CodePoint)> icons =
        [
            .. freeType
                .Characters()
                .Where(icon => icon.CodePoint is >= 0xF000 and <= 0xF8FF)
                .DistinctBy(icon => icon.GlyphId)
                .Select(icon => (Name: freeType.Name(icon.GlyphId), icon.CodePoint))
                .DistinctBy(icon => string.Concat(icon.Name.Where(char.IsLetterOrDigit)).ToUpperInvariant()),
        ];
        byte[] bytes = File.ReadAllBytes(Find(name));
        var byCode = new FontOptions { Size = 12, Ranges = "U+F000-U+F8FF" };
        HashSet<int> inked =
        [
            .. Convert(bytes, byCode).Glyphs.Where(glyph => glyph.Ink.Width > 0).Select(glyph => glyph.CodePoint),
        ];
        icons.RemoveAll(icon => !inked.Contains(icon.CodePoint));
        var byName = new FontOptions { Size = 12, Glyphs = string.Join(',', icons.Select(icon => icon.Name)) };

        output.WriteLine($"{name}: {icons.Count} names");
        Assert.InRange(icons.Count, 600, 2000);
        Assert.Equal(icons, Convert(bytes, byName).Names);
    }

    /// <summary>The code points are the ones that HarfBuzz's glyphs for these words have.</summary>
    [NeedsFonts]
    [InlineData("wifi", 0xE63E)]
    [InlineData("battery-full", 0xE1A4)]
    [InlineData("3d_rotation", 0xE84D)]
    public void LigaturesNameMaterialIcons(string name, int codePoint)
    {
        byte[] bytes = File.ReadAllBytes(Find("MaterialIcons-Regular.ttf"));

        Assert.Equal([(name, codePoint)], Convert(bytes, new FontOptions { Size = 16, Glyphs = name }).Names);
    }

    [NeedsFonts]
    [InlineData("MaterialIcons-Regular.ttf")]
    [InlineData("FontAwesome.otf")]
    public void AnIconFontNeedsMoreThanASize(string name) =>
        AssertRefused(ProblemKind.NoCharacters, "Glyphs", File.ReadAllBytes(Find(name)), new FontOptions { Size = 16 });

    [NeedsFonts]
    [InlineData(10)]
    [InlineData(14)]
    [InlineData(24)]
    public void IntersFiguresBecomeTabular(int size)
    {
        byte[] bytes = File.ReadAllBytes(Find("Inter-Regular.otf"));
        var options = new FontOptions { Size = size, Characters = "0123456789" };

        Assert.NotEqual(1, Convert(bytes, options).Glyphs.DistinctBy(glyph => glyph.Advance).Count());
        Assert.Single(Convert(bytes, options with { TabularFigures = true }).Glyphs.DistinctBy(glyph => glyph.Advance));
    }

    private static string Find(string name) =>
        Directory.EnumerateFiles(Folder, name, SearchOption.AllDirectories).First();

    private static IEnumerable<(int X, int Y)> Dots(Glyph glyph) =>
        from y in Enumerable.Range(0, glyph.Ink.Height)
        from x in Enumerable.Range(0, glyph.Ink.Width)
        where glyph.Ink[x, y]
        select (glyph.Left + x, glyph.Top - y);

    /// <returns>How many glyphs were compared.</returns>
    private int CompareStrike(string path, int face, int size)
    {
        using var freeType = new FreeTypeCatalog(path, face);
        var theirs = freeType
            .Characters()
            .Where(character => character.CodePoint is (>= 0x20 and < 0x7F) or >= 0xA0)
            .Select(character => (character.CodePoint, Bitmap: freeType.Bitmap(character.GlyphId, size)))
            .Where(character => character.Bitmap is not null)
            .Take(20_000)
            .ToDictionary(character => character.CodePoint, character => character.Bitmap.Value);
        string ranges = string.Join(
            ',',
            theirs.Keys.Select(code => "U+" + code.ToString("X", CultureInfo.InvariantCulture))
        );
        ConvertedFont ours = Convert(
            File.ReadAllBytes(path),
            new FontOptions
            {
                Size = size,
                Face = face,
                Ranges = ranges,
                Kerning = false,
            }
        );

        output.WriteLine($"{Path.GetFileName(path)} at {size} px: {theirs.Count} glyphs");
        Assert.Empty(ours.Warnings);
        Assert.Equal(theirs.Count, ours.Glyphs.Count);
        Assert.DoesNotContain(ours.Glyphs, glyph =>
            glyph.Advance != theirs[glyph.CodePoint].Advance || !Dots(glyph).SequenceEqual(theirs[glyph.CodePoint].Dots)
        );
        return theirs.Count;
    }

    private sealed class NeedsFontsAttribute : TheoryAttribute
    {
        public NeedsFontsAttribute() => Skip = string.IsNullOrEmpty(Folder) ? "KS0108_FONTS is not set." : null;
    }
}
