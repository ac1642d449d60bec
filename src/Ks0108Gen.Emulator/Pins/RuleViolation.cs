namespace Ks0108Gen.Emulator;

/// <summary>A rule that the host broke.</summary>
public sealed class RuleViolation
{
    internal RuleViolation(PanelRule rule, long nanoseconds, string message)
    {
        Rule = rule;
        Nanoseconds = nanoseconds;
        Message = message;
    }

    /// <summary>The rule.</summary>
    public PanelRule Rule { get; }

    /// <summary>When, on the module's clock and in its VCD file.</summary>
    public long Nanoseconds { get; }

    /// <summary>What happened, and what the chip needs.</summary>
    public string Message { get; }

    /// <summary>The time, the rule and the message on one line.</summary>
    public override string ToString() => $"At {Nanoseconds} ns, {Rule}: {Message}";
}
