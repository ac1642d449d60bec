namespace Ks0108Gen.Emulator;

/// <summary>The virtual panel was asked for something that a real one cannot do.</summary>
/// <param name="message">The rule that was broken.</param>
public sealed class PanelRuleException(string message) : InvalidOperationException(message);
