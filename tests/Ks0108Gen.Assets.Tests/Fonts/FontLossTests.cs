using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.NameFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class FontLossTests
{
    private static readonly DotGlyph[] WithControls =
    [
        new(0),
        new(3, "#.# .#."),
        new(4, "."),
        new('A'),
        new(0x80),
        new(0x81, "."),
    ];

    [Theory]
    [InlineData(null)]
    [InlineData("©")]
    [InlineData(" z")]
    public void AFontOfBlankGlyphsIsRefusedWithTheRangesThatHaveInk(string characters)
    {
        byte[] font = new OpenTypeFixture()
            .Add(' ', 600, [])
            .Add('©', 600, [])
            .Add('™', 600, [])
            .Add(0xF1EB, 600, Simple(Oval(0, 0, 500, 700)))
            .Sfnt();
        var options = new FontOptions { Size = 12 };

        AssertRefused(
            ProblemKind.NoCharacters,
            "some that it has: U+F1EB.",
            font,
            options with
            {
                Characters = characters,
            }
        );
        Assert.Empty(Convert(font, options with { Ranges = "U+F1EB" }).Warnings);
    }

    [Fact]
    public void AFontWithNoInkAtAllIsRefused() =>
        AssertRefused(ProblemKind.NoCharacters, "no ink for any printable character", Bdf(new DotGlyph('A', "..")));

    [Fact]
    public void ASpaceAloneCanBeAskedFor() =>
        Assert.Equal(" ", Convert(Bdf(Assorted), new FontOptions { Characters = " " }).Characters());

    [Theory]
    [InlineData("ISO10646", null, "A")]
    [InlineData("ISO10646", "U+41, U+7F-U+9F", "A\u0080")]
    [InlineData("", null, "A\u0080")]
    public void InkedGlyphsAtHighControlCodesAreKept(string registry, string ranges, string expected)
    {
        ConvertedFont font = Convert(
            Text(BdfText(WithControls[3..], registry, "")),
            new FontOptions { Ranges = ranges }
        );

        Assert.Equal(expected, font.Characters());
        Assert.Empty(font.Warnings);
    }

    [Theory]
    [InlineData("ISO10646", "U+0-U+41", "U+0003")]
    [InlineData("", null, "U+0003")]
    [InlineData("", "U+0-U+41", "U+0000, U+0003")]
    public void InkedGlyphsAtLowControlCodesAreReported(string registry, string ranges, string lost)
    {
        ConvertedFont font = Convert(Text(BdfText(WithControls, registry, "")), new FontOptions { Ranges = ranges });

        Assert.Contains(font.Warnings, warning =>
            warning.Kind == ProblemKind.UnreachableGlyphs
            && warning.Message.Contains($"cannot draw: {lost}.", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(".", null, false)]
    [InlineData(".", "U+1-U+7E", true)]
    [InlineData("#", null, true)]
    public void ATextFontWithNoCharacterSetLosesOnlyTheControlCodesAskedFor(string space, string ranges, bool warns)
    {
        IEnumerable<DotGlyph> glyphs = Enumerable
            .Range(1, '~')
            .Select(code => new DotGlyph(code, code == ' ' ? space : "#"));
        ConvertedFont font = Convert(Text(BdfText([.. glyphs], "", "")), new FontOptions { Ranges = ranges });

        ProblemKind[] expected = warns ? [ProblemKind.UnreachableGlyphs] : [];
        Assert.Equal(expected, font.Warnings.Select(warning => warning.Kind));
    }

    [Fact]
    public void TheAdviceOnControlCodesWorks()
    {
        byte[] bytes = Bdf(WithControls);
        var asked = new FontOptions { Characters = "A\u0003" };
        ConvertedFont named = Convert(bytes, asked with { Glyphs = "icon=U+0003" });

        AssertWarns(ProblemKind.UnreachableGlyphs, "Glyphs = \"icon=U+0003\"", Convert(bytes, asked));
        Assert.Equal("#.# .#.", named.Named("icon").Rows());
        Assert.Empty(named.Warnings);
        Assert.Empty(Convert(bytes).Warnings);
    }

    [Fact]
    public void ATableOfControlCodesAloneIsRefusedWithTheSameAdvice()
    {
        AssertRefused(ProblemKind.NoCharacters, "icon=U+0003", Bdf(WithControls), new FontOptions { Ranges = "U+3" });
        AssertRefused(ProblemKind.NoCharacters, "icon=U+0003", Bdf(new DotGlyph(3)));
    }

    [Theory]
    [InlineData("ACME", "7", null, true)]
    [InlineData("ACME", "7", "Aé", true)]
    [InlineData("ACME", "7", "A", false)]
    [InlineData("ISO8859", "99", null, true)]
    [InlineData("IBM", "CP9999", null, true)]
    [InlineData("ISO-8859", "1", null, false)]
    [InlineData("iso10646", "-1", null, false)]
    [InlineData("ISO646.1991", "IRV", null, false)]
    [InlineData("Adobe", "FontSpecific", null, false)]
    [InlineData("microsoft", "cp1252", null, false)]
    [InlineData("", "", null, false)]
    public void AnUnknownCharacterSetIsReportedWhereItMatters(
        string registry,
        string encoding,
        string characters,
        bool warns
    )
    {
        byte[] bytes = Text(BdfText([new DotGlyph('A'), new DotGlyph('é')], registry, encoding));
        ConvertedFont font = Convert(bytes, new FontOptions { Characters = characters });

        if (warns)
        {
            AssertWarns(ProblemKind.UnknownCharset, $"'{registry}-{encoding}'", font);
        }
        else
        {
            Assert.Empty(font.Warnings);
        }
    }

    [Theory]
    [InlineData("wght", 100, 100, 900, "weight 100 where regular is 400", "wght=400")]
    [InlineData("wght", 200, 700, 900, "weight 700", "wght=400")]
    [InlineData("wdth", 75, 75, 125, "width 75", "wdth=100")]
    [InlineData("slnt", -10, -10, 0, "slant -10", "slnt=0")]
    public void AnIrregularDefaultIsReported(string tag, int least, int initial, int most, string style, string setting)
    {
        ConvertedFont font = Convert(
            OutlineFont().With("fvar", Variations(("opsz", 8, 14, 72), (tag, least, initial, most))).Sfnt(),
            size: 12
        );

        AssertWarns(ProblemKind.IrregularDefault, style, font);
        AssertWarns(ProblemKind.IrregularDefault, $"instancer FONT {setting}'", font);
    }

    [Theory]
    [InlineData(100, 400, 900)]
    [InlineData(600, 600, 900)]
    [InlineData(0, 1, 3)]
    public void ARegularDefaultOrAFontWithNoRegularIsNot(int least, int initial, int most) =>
        Assert.Empty(
            Convert(OutlineFont().With("fvar", Variations(("wght", least, initial, most))).Sfnt(), size: 12).Warnings
        );

    [Theory]
    [InlineData("U+0377-U+0379")]
    [InlineData("U+0377, U+FFFE-U+FFFF, U+40000-U+4FFFF, U+D800-U+DFFF")]
    [InlineData("U+0377, U+E000-U+F8FF")]
    [InlineData("U+0377, U+200E")]
    public void NoFontCanLackWhatIsNoCharacter(string ranges) =>
        Assert.Empty(
            Convert(Bdf(new DotGlyph(0x377), new DotGlyph(0xE001)), new FontOptions { Ranges = ranges }).Warnings
        );

    /// <summary>U+1FAE0 came with Unicode 14, and U+1FAE8 with Unicode 15, which .NET knows and .NET Framework does not.</summary>
    [Fact]
    public void WhatIsAssignedDoesNotDependOnTheRuntime() =>
        AssertWarns(
            ProblemKind.MissingCharacters,
            "a character that was asked for: '\U0001FAE0'",
            Convert(Bdf(Assorted), new FontOptions { Characters = "A\U0001FAE0\U0001FAE8" })
        );
}
