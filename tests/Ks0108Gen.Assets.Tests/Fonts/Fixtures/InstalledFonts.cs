namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>The fonts of debian-fonts.txt, in the folder that KS0108_FONTS names.</summary>
internal static class InstalledFonts
{
    public static string Folder { get; } = Environment.GetEnvironmentVariable("KS0108_FONTS");

    public static string PathOf(string name) =>
        Directory.GetFiles(Folder, name, SearchOption.AllDirectories).Min(StringComparer.Ordinal)
        ?? throw new FileNotFoundException($"{name} is not in {Folder}.");
}

internal sealed class InstalledFontTheoryAttribute : TheoryAttribute
{
    public InstalledFontTheoryAttribute() =>
        Skip = string.IsNullOrEmpty(InstalledFonts.Folder) ? "KS0108_FONTS is not set." : null;
}
