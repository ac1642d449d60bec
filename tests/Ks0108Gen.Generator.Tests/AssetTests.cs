namespace Ks0108Gen.Generator.Tests;

/// <summary>Generated assets, compiled and run.</summary>
public sealed class AssetTests : IDisposable
{
    private const string Logo =
        """[Ks0108Gen.LcdBitmap("a.pbm")] public static partial Ks0108Gen.LcdBitmap Logo { get; }""";

    private readonly UserProject _project = new UserProject().With("a.pbm", UserProject.Flag);

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("static partial class A { $ }", "A")]
    [InlineData("namespace N.M; public partial struct A { $ }", "N.M.A")]
    [InlineData("namespace N { namespace @class { partial record A(int X) { $ } } }", "N.@class.A")]
    [InlineData(
        "partial record class A { internal readonly partial record struct B<T> where T : class { $ } }",
        "A.B<string>"
    )]
    [InlineData("partial interface A<in T, out U> { $ }", "A<int, int>")]
    [InlineData("readonly ref partial struct @event<@int> { $ }", "@event<int>")]
    [InlineData("namespace Größe.System { partial class 温度 { class Ks0108 { } $ } }", "Größe.System.温度")]
    [InlineData("partial class AB { $ } partial class Ab { $ } partial class AB<T> { $ }", "Ab")]
    public void ThePropertyMaySitInAnyType(string declaration, string type)
    {
        BuildResult result = _project.With("Art.cs", declaration.Replace("$", Logo, StringComparison.Ordinal)).Build();
        result.AssertClean();
        Assert.Equal(UserProject.FlagText, result.Picture(type + ".Logo"));
    }

    [Theory]
    [InlineData("static partial LcdBitmap @new")]
    [InlineData("private protected static partial LcdBitmap @new")]
    [InlineData("static protected internal partial global::Ks0108Gen.LcdBitmap @new")]
    public void ThePropertyMayHaveAnyAccessibility(string header)
    {
        BuildResult result = _project
            .WithArt($$"""[LcdBitmap("a.pbm")] {{header}} { get; } public static LcdBitmap Shown => @new;""")
            .Build();
        result.AssertClean();
        Assert.Equal(UserProject.FlagText, result.Picture("Art.Shown"));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(65, 9)]
    [InlineData(128, 64)]
    [InlineData(200, 13)]
    public void TablesArePageMajorStripsOfConstantData(int width, int height)
    {
        static bool IsDark(int x, int y) => ((x * 7) + (y * y)) % 5 < 2;
        BuildResult result = _project.With("a.pbm", Fixtures.Pbm(width, height, IsDark)).WithArt(Logo).Build();
        result.AssertClean();
        byte[][] expected =
        [
            .. Enumerable
                .Range(0, width)
                .Chunk(64)
                .Select(strip =>
                    Enumerable
                        .Range(0, height)
                        .Chunk(8)
                        .SelectMany(rows => strip.Select(x => (byte)rows.Sum(y => IsDark(x, y) ? 1 << (y % 8) : 0)))
                        .ToArray()
                ),
        ];
        (byte[][] tables, long allocated) = ((byte[][], long))
            result.Execute(
                """
                var tables = new byte[Art.Logo.ChipTableCount][];
                for (int i = 0; i < tables.Length; i++) tables[i] = Art.Logo.ChipTable(i).ToArray();
                long before = GC.GetAllocatedBytesForCurrentThread();
                _ = Art.Logo.ChipTable(0);
                return (tables, GC.GetAllocatedBytesForCurrentThread() - before);
                """
            );
        Assert.Equal(expected, tables);
        Assert.Equal(0, allocated);
    }

    [Theory]
    [InlineData("Width = 6", "##..##\n##..##\n..####\n..####")]
    [InlineData("Height = 4", "##..##\n##..##\n..####\n..####")]
    [InlineData("Width = 3, Height = 4, Fit = Fit.Stretch", "#.#\n#.#\n.##\n.##")]
    [InlineData("CropX = 1, CropHeight = 1", ".#")]
    [InlineData("CropY = 1, CropWidth = 2", ".#")]
    [InlineData("Rotate = 90", ".#\n#.\n##")]
    [InlineData("FlipX = true", "#.#\n##.")]
    [InlineData("FlipY = true", ".##\n#.#")]
    [InlineData("Invert = true", ".#.\n#..")]
    public void GeometryOptionsReachTheConverter(string options, string expected) =>
        Assert.Equal(
            expected,
            _project
                .WithArt($$"""[LcdBitmap("a.pbm", {{options}})] public static partial LcdBitmap Logo { get; }""")
                .Build()
                .Picture("Art.Logo")
        );

    [Fact]
    public void ToneOptionsReachTheConverter()
    {
        string[] options =
        [
            "Threshold = 128",
            "Threshold = 200",
            "Dither = Dither.FloydSteinberg",
            "Dither = Dither.Atkinson",
            "Dither = Dither.Bayer",
        ];
        BuildResult result = _project
            .With("grey.pgm", "P2 8 8 255 0" + string.Concat(Enumerable.Repeat(" 150", 62)) + " 255\n")
            .WithArt(
                string.Concat(
                    options.Select(
                        (option, i) =>
                            $$"""[LcdBitmap("grey.pgm", {{option}})] public static partial LcdBitmap P{{i}} { get; }"""
                    )
                )
            )
            .Build();
        string[] pictures = (string[])
            result.Execute(
                "return new[] { Picture(Art.P0), Picture(Art.P1), Picture(Art.P2), Picture(Art.P3), Picture(Art.P4) };"
            );
        Assert.Equal([1, 63], pictures[..2].Select(picture => picture.Count(dot => dot == '#')));
        Assert.Distinct(pictures);
        Assert.Equal(Enum.GetNames<Dither>(), Enum.GetNames<Assets.Images.DitherMethod>());
        Assert.Equal(Enum.GetNames<Fit>(), Enum.GetNames<Assets.Images.FitMode>());
    }

    [Fact]
    public void SheetsAndMasksDraw()
    {
        BuildResult result = _project
            .WithArt(
                """
                [LcdBitmap("a.pbm", CellWidth = 3, CellHeight = 1)] public static partial LcdSheet Rows { get; }
                [LcdBitmap("a.pbm", Width = 5, Height = 2, Mask = true, Invert = true)] public static partial LcdBitmap Padded { get; }
                """
            )
            .Build();
        Assert.Equal(
            "2 .## ##..#",
            result.Execute(
                """
                var canvas = new Canvas(5, 1);
                canvas.FillRectangle(0, 0, 5, 1);
                canvas.Draw(Art.Padded, 0, -1);
                return $"{Art.Rows.Count} {Picture(Art.Rows[1])} {new Screenshot(5, 1, canvas.GetPixel)}";
                """
            )
        );
    }

    [Fact]
    public void FontsAndAnimationsDraw()
    {
        BuildResult result = _project
            .With("tiny.bdf", Fixtures.Font)
            .With("run/9.pbm", "P1 3 2 100 000")
            .With("run/10.pbm", UserProject.Flag)
            .WithArt(
                """
                [LcdFont("tiny.bdf", Characters = "1", Ranges = "U+1F600")] public static partial LcdFont Body { get; }
                [LcdAnimation(@"run\*.pbm", X = 8, Y = 1)] public static partial LcdAnimation Run { get; }
                """
            )
            .Build();
        result.AssertClean();
        Assert.Equal(
            "##..#.#....\n.#......#.#\n###.###..##",
            result.Execute(
                """
                var panel = new VirtualPanel();
                var display = new Display(panel);
                display.Canvas.DrawText(Art.Body, 0, 0, "1😀");
                display.Show(Art.Run, 1);
                return new Screenshot(11, 3, panel.GetPixel).ToString();
                """
            )
        );
    }

    [Fact]
    public void APathIsLookedUpBesideTheSourceAndThenFromTheProject()
    {
        BuildResult result = _project
            .With("ui/a.pbm", "P1 2 1 10")
            .With("art/b", "P1 2 1 01")
            .With(
                "ui/Art.cs",
                $$"""
                using Ks0108Gen;
                partial class Art
                {
                    {{Logo}}
                    [LcdBitmap("art\\b")] public static partial LcdBitmap FromProject { get; }
                    [LcdBitmap("./../a.pbm")] public static partial LcdBitmap Above { get; }
                    [LcdBitmap(@"{{_project.Folder.PathOf(
                    "art/b"
                )}}")] public static partial LcdBitmap Absolute { get; }
                }
                """
            )
            .Build();
        result.AssertClean();
        Assert.Equal(
            $"#. .# {UserProject.FlagText} .#",
            result.Execute(
                """return string.Join(" ", Picture(Art.Logo), Picture(Art.FromProject), Picture(Art.Above), Picture(Art.Absolute));"""
            )
        );
        Assert.DoesNotContain(_project.Folder.Root, result.Code, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a & b -- {0} 'c'.pbm")]
    [InlineData("x\u2028class Oops {}\u0085\u202E.pbm")]
    [InlineData("größe_温度_😀.pbm")]
    public void AFileNameStaysTextInTheGeneratedCode(string name)
    {
        string literal = Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(name, quote: true);
        BuildResult result = _project
            .With(name, UserProject.Flag)
            .WithArt($$"""[LcdBitmap({{literal}})] public static partial LcdBitmap Logo { get; }""")
            .Build();
        result.AssertClean();
        Assert.Equal(UserProject.FlagText, result.Picture("Art.Logo"));
        Assert.Single(_project.Watched);
    }
}
