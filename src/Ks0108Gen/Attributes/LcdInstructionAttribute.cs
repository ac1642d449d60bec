namespace Ks0108Gen;

/// <summary>Makes a static partial method a range-checked encoder of an instruction.</summary>
/// <remarks>
/// The method returns the <see cref="byte"/>, or takes a <see cref="Span{T}"/> of bytes first and returns the count written,
/// whether there was room, or nothing. It has one further parameter for each letter of the pattern.
/// </remarks>
/// <param name="pattern">The bits, highest first: 0, 1, or a letter for each bit of a parameter, as in "10111ppp".</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class LcdInstructionAttribute(string pattern) : Attribute
{
    /// <summary>The bits, highest first.</summary>
    public string Pattern { get; } = pattern;
}
