using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>The source of the runtime's own font, so that a user can merge it with others.</summary>
public static class BuiltInFont
{
    /// <summary>The runtime's LcdFont.BuiltIn.</summary>
    public const string Path = "<built-in>";

    public static AssetFile Read()
    {
        using Stream resource = typeof(BuiltInFont).Assembly.GetManifestResourceStream("default.bdf");
        using var reader = new BinaryReader(resource);
        return new AssetFile(Path, reader.ReadBytes((int)resource.Length));
    }

    /// <summary>A font file keeps only Latin-1 by default. This one keeps all its characters, as LcdFont.Default does.</summary>
    public static FontOptions WithAllCharacters(FontOptions options)
    {
        if (options is not { Characters: null, Ranges: null, CharactersFrom: null, Glyphs: null })
        {
            return options;
        }

        IEnumerable<int> codePoints = Regex
            .Matches(Read().ReadText(), @"^ENCODING (?<code>\d+)", RegexOptions.Multiline)
            .Cast<Match>()
            .Select(match => int.Parse(match.Groups["code"].Value, CultureInfo.InvariantCulture));
        return options with { Characters = string.Concat(codePoints.Select(char.ConvertFromUtf32)) };
    }
}
