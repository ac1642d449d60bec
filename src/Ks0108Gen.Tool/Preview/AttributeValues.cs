using Ks0108Gen.Assets;

namespace Ks0108Gen.Tool;

/// <summary>The options of the attribute being previewed: both what the converters get and what is printed to paste.</summary>
internal sealed record AttributeValues(IReadOnlyList<(string Name, object Value)> Given)
{
    public NamedOptions Options => new(ValueOf);

    /// <summary>The options as they are written in an attribute.</summary>
    public IEnumerable<string> Arguments => Given.Select(option => $"{option.Name} = {Literal(option.Value)}");

    public static string Literal(object value) =>
        value switch
        {
            string text => Quoted(text),
            bool flag => flag ? "true" : "false",
            Enum member => $"{member.GetType().Name}.{member}",
            _ => FormattableString.Invariant($"{value}"),
        };

    public AttributeValues With(string name, object value) => new([.. Without(name).Given, (name, value)]);

    public AttributeValues Without(string name) => new([.. Given.Where(option => option.Name != name)]);

    private static string Quoted(string text)
    {
        string escaped = text.Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace("\"", "\\\"", StringComparison.Ordinal);
        return $"\"{PlainText.OneLine(escaped)}\"";
    }

    private object? ValueOf(string name)
    {
        object? value = Given.FirstOrDefault(option => option.Name == name).Value;
        return value is Enum ? (int)value : value;
    }
}
