using Microsoft.CodeAnalysis.CSharp;

namespace Ks0108Gen.Generator.Tests;

public sealed class EncoderTests : IDisposable
{
    private readonly UserProject _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("11100010", "", "", "E2")]
    [InlineData("0000 1dcb", ", bool blink, bool cursor, bool display", ", true, false, false", "09")]
    [InlineData("1xxx0yyy", ", int first, byte second", ", 5, 2", "D2")]
    [InlineData("0001cccc 0000cccc", ", uint column", ", 0xA7", "1A07")]
    [InlineData("10000001_vvvvvvvv", ", long @int", ", 255", "81FF")]
    [InlineData("aa0bb1aa", ", DayOfWeek a, Page b", ", DayOfWeek.Saturday, new Page(2)", "56")]
    [InlineData("0vvvvvvv vvvvvvvv vvvvvvvv vvvvvvvv", ", int v", ", int.MaxValue - 1", "7FFFFFFE")]
    public void BitsLandWhereThePatternPutsThem(string pattern, string parameters, string arguments, string expected)
    {
        BuildResult result = _project
            .WithArt(
                $"""[LcdInstruction("{pattern}")] public static partial int Encode(Span<byte> bytes{parameters});"""
            )
            .Build();
        result.AssertClean();
        Assert.Equal(
            expected,
            result.Execute(
                $"var bytes = new byte[8]; return Convert.ToHexString(bytes, 0, Art.Encode(bytes{arguments}));"
            )
        );
    }

    [Theory]
    [InlineData("Art.Count(bytes, 16)", 2, "ArgumentOutOfRangeException")]
    [InlineData("Art.Count(bytes, -1)", 2, "ArgumentOutOfRangeException")]
    [InlineData("Art.Count(bytes, 1)", 1, "ArgumentException")]
    [InlineData("Art.Nothing(bytes, new Column(4))", 2, "ArgumentOutOfRangeException")]
    [InlineData("if (!Art.Try(bytes, 1)) throw new FormatException()", 1, "FormatException")]
    public void AFailureLeavesTheSpanUntouched(string call, int length, string exception)
    {
        BuildResult result = _project
            .WithArt(
                """
                [LcdInstruction("11111111 0000vvvv")] public static partial int Count(Span<byte> bytes, int v);
                [LcdInstruction("11111111 0000vvvv")] public static partial bool Try(scoped Span<byte> bytes, sbyte v);
                [LcdInstruction("11111111 000000vv")] public static partial void Nothing(Span<byte> bytes, Column v);
                """
            )
            .Build();
        result.AssertClean();
        Assert.Equal(
            $"{exception} 0",
            result.Execute(
                $$"""var bytes = new byte[{{length}}]; try { {{call}}; return ""; } catch (Exception e) { return $"{e.GetType().Name} {bytes[0]}"; }"""
            )
        );
    }

    [Theory]
    [InlineData("1011ppp", "has 7 bits")]
    [InlineData("", "has 0 bits")]
    [InlineData("10112ppp", "holds '2'")]
    [InlineData("10111éép", "holds 'é'")]
    [InlineData("pppppppp pppppppp pppppppp pppppppp", "more than 31 bits")]
    public void ABadPatternIsADiagnostic(string pattern, string words) =>
        _project
            .WithArt($"""[LcdInstruction("{pattern}")] public static partial int Encode(Span<byte> bytes, int p);""")
            .Build()
            .AssertOnly("KS0005", words);

    [Theory]
    [InlineData("public partial byte Encode(int p);", "not a static partial")]
    [InlineData("public static byte Encode(int p) => 0;", "not a static partial")]
    [InlineData("public static partial byte Encode<T>(int p) where T : struct;", "type parameters")]
    [InlineData("public static partial byte Encode(out int p);", "by reference")]
    [InlineData("public static partial int Encode(byte[] bytes, int p);", "Span<byte>")]
    [InlineData("public static partial string Encode(Span<byte> bytes, int p);", "return int")]
    [InlineData("public static partial byte Encode(int p, int q = 1);", "one parameter for each letter")]
    [InlineData("public static partial byte Encode(bool p);", "single bit")]
    [InlineData("public static partial byte Encode(double p);", "type 'double'")]
    [InlineData("public static partial byte Encode(int? p);", "type 'int?'")]
    public void ABadSignatureIsADiagnostic(string method, string words) =>
        _project.WithArt($"""[LcdInstruction("10111ppp")] {method}""").Build().AssertOnly("KS0006", words);

    [Fact]
    public void EncodersNeedOnlyCSharp9()
    {
        using var project = new UserProject(LanguageVersion.CSharp9);
        BuildResult result = project
            .WithArt("""[LcdInstruction("10111ppp")] public static partial byte Encode(int p);""")
            .Build();
        result.AssertClean();
        Assert.Equal((byte)0xBB, result.Execute("return Art.Encode(3);"));
    }
}
