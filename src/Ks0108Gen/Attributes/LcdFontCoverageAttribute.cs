using System.ComponentModel;

namespace Ks0108Gen;

/// <summary>Written by the generator: tells the analyzer, also in other assemblies, which characters a font holds.</summary>
/// <param name="ranges">Hexadecimal ranges, as in "20-7E,B0-B1".</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
public sealed class LcdFontCoverageAttribute(string ranges) : Attribute
{
    /// <summary>The ranges of code points.</summary>
    public string Ranges { get; } = ranges;
}
