namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>An SVG element, with its attributes and styles still as text.</summary>
internal sealed class Element(string name, Element? parent)
{
    private const int MaxVariableSteps = 4;

    /// <summary>A variable is read again for every element that uses it, so a long one is ignored.</summary>
    private const int LongestVariable = 100;

    private readonly Dictionary<string, string> _attributes = [];
    private Dictionary<string, string>? _styles;

    public string Name => name;

    public Element? Parent => parent;

    public Element? Previous { get; } = parent?.Children.LastOrDefault();

    public List<Element> Children { get; } = [];

    /// <summary>Whether there are words in it, at any depth.</summary>
    public bool HasText { get; set; }

    /// <summary>The length of all its attributes and styles, which is a measure of the work of drawing it.</summary>
    public long Characters { get; private set; }

    public string? Attribute(string attribute) => _attributes.TryGetValue(attribute, out string? value) ? value : null;

    /// <summary>The value that CSS or an attribute gives to this element itself, with any variable filled in.</summary>
    public string? Property(string property)
    {
        string? value = StyleOf(property) ?? Attribute(property);
        for (int step = 0; step < MaxVariableSteps && value is ['v', 'a', 'r', '(', .., ')']; step++)
        {
            string[] nameAndFallback = value["var(".Length..^1].Split([','], 2);
            value = Variable(nameAndFallback[0].Trim()) ?? nameAndFallback.ElementAtOrDefault(1)?.Trim() ?? value;
        }

        return value is "" or "inherit" or "unset" ? null : value;
    }

    public void SetAttribute(string attribute, string value)
    {
        _attributes[attribute] = value;
        Characters += attribute.Length + value.Length;
    }

    /// <summary>A later call for the same property wins.</summary>
    public void SetStyle(string property, string value)
    {
        _styles ??= [];
        Characters += value.Length - (StyleOf(property)?.Length ?? 0);
        _styles[property] = value;
    }

    private string? StyleOf(string property) =>
        _styles is not null && _styles.TryGetValue(property, out string? value) ? value : null;

    private string? Variable(string variable)
    {
        string? value = variable.Length > LongestVariable ? null : StyleOf(variable) ?? parent?.Variable(variable);
        return value?.Length > LongestVariable ? null : value;
    }
}
