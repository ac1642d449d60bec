namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Bounds the size of an SVG. One instance counts what the file holds, and another what its references expand to.</summary>
internal sealed class SvgLimits(AssetFile file, string counted)
{
    public const int MaxBytes = 16 * 1024 * 1024;
    public const int MaxCharactersFromEntities = 1_000_000;

    private const int MaxElements = 100_000;
    private const int MaxCharacters = 4_000_000;
    private const int MaxDoctypeCharacters = 16_000;

    // The drawing is read and painted by recursion, and a stack overflow would end the compiler.
    private const int MaxDepth = 100;

    private int _elements;
    private long _characters;

    public static void CheckBytes(AssetFile file, long bytes)
    {
        if (bytes > MaxBytes)
        {
            throw OverLimit(file, "is too large: the limit for an SVG is 16 MB, after unpacking");
        }
    }

    public static void CheckDoctype(AssetFile file, int characters)
    {
        if (characters > MaxDoctypeCharacters)
        {
            throw OverLimit(file, "has too long a DOCTYPE: the limit is 16,000 characters");
        }
    }

    public static AssetException TooManyEntities(AssetFile file) =>
        OverLimit(file, "has XML entities that expand too far: the limit is 1,000,000 characters");

    /// <param name="depth">How many elements lie around this one.</param>
    /// <param name="characters">The length of its attributes.</param>
    public void Count(int depth, long characters)
    {
        _elements++;
        if (depth >= MaxDepth)
        {
            throw OverLimit(file, $"is nested too deeply{counted}: the limit is 100 levels");
        }

        if (_elements > MaxElements)
        {
            throw OverLimit(file, $"has too many elements{counted}: the limit is 100,000");
        }

        CountText(characters);
    }

    public void CountText(long characters)
    {
        _characters += characters;
        if (_characters > MaxCharacters)
        {
            throw OverLimit(file, $"has too much path and style data{counted}: the limit is 4,000,000 characters");
        }
    }

    private static AssetException OverLimit(AssetFile file, string cause) =>
        file.Error(ProblemKind.OverLimit, $"{cause}. Simplify it, or export it as PNG.");
}
