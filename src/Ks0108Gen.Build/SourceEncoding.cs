using System.Text;

namespace Ks0108Gen.Build;

/// <summary>Reads a C# file as the compiler does, so that a path with accents comes out the same.</summary>
internal static class SourceEncoding
{
    /// <summary>The number that stands for the system's own code page.</summary>
    private const int SystemCodePage = 0;

    private static readonly UTF8Encoding StrictUtf8 = new(
        encoderShouldEmitUTF8Identifier: false,
        throwOnInvalidBytes: true
    );

    // .NET Framework knows every code page. .NET knows them through this provider, which .NET Standard does not name.
    private static readonly EncodingProvider? CodePages =
        Type.GetType("System.Text.CodePagesEncodingProvider, System.Text.Encoding.CodePages")
            ?.GetProperty("Instance")
            ?.GetValue(null) as EncodingProvider;

    /// <param name="path">The file. Its byte-order mark, if it has one, comes first.</param>
    /// <param name="codePage">The project's CodePage property; 0 if it has none.</param>
    public static string Read(string path, int codePage)
    {
        if (codePage != SystemCodePage)
        {
            return File.ReadAllText(path, EncodingOf(codePage));
        }

        try
        {
            return File.ReadAllText(path, StrictUtf8);
        }
        catch (DecoderFallbackException)
        {
            return File.ReadAllText(path, EncodingOf(SystemCodePage));
        }
    }

    private static Encoding EncodingOf(int codePage)
    {
        try
        {
            return CodePages?.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            // The compiler reports a code page that does not exist.
            return Encoding.UTF8;
        }
    }
}
