using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Images;

namespace Ks0108Gen.Tool;

/// <summary>The options of the attribute being previewed: both what the converters get and what is printed to paste.</summary>
internal sealed record AttributeValues(IReadOnlyList<(string Name, object Value)> Given)
{
    public NamedOptions Options =>
        new(name =>
            Given.FirstOrDefault(option => option.Name == name).Value switch
            {
                Enum member => (int)(object)member,
                var value => value,
            }
        );

    public AttributeValues With(string name, object value) =>
        new([.. Given.Where(option => option.Name != name), (name, value)]);

    public string Declaration(string path, AssetKinds kind)
    {
        IEnumerable<string> arguments = Given
            .Select(option => $"{option.Name} = {Literal(option.Value)}")
            .Prepend(Literal(path.Replace('\\', '/')));
        string type = kind == AssetKinds.Bitmap && ImageOptions.From(Options).IsSheet ? "Sheet" : kind.ToString();
        return $"[Lcd{kind}({string.Join(", ", arguments)})] public static partial Lcd{type} {PropertyName(path, kind)} {{ get; }}";
    }

    private static string Literal(object value) =>
        value switch
        {
            string text =>
                $"\"{PlainText.OneLine(text.Replace("\\", "\\\\", StringComparison.Ordinal).Replace("\"", "\\\"", StringComparison.Ordinal))}\"",
            bool flag => flag ? "true" : "false",
            Enum member => $"{member.GetType().Name}.{member}",
            _ => FormattableString.Invariant($"{value}"),
        };

    private static string PropertyName(string path, AssetKinds kind)
    {
        string stem = AssetPath.NameOf(path).Split('.')[0];
        string name = string.Concat(
            stem.Select(
                (c, i) =>
                    !char.IsLetterOrDigit(c) ? ""
                    : i == 0 || !char.IsLetterOrDigit(stem[i - 1]) ? $"{char.ToUpperInvariant(c)}"
                    : $"{c}"
            )
        );
        return name is [var first, ..] && char.IsLetter(first) ? name : kind + name;
    }
}
