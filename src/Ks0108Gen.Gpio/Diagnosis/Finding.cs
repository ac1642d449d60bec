namespace Ks0108Gen.Gpio;

/// <summary>A fault that a self-test found, and how to fix it.</summary>
public sealed class Finding
{
    internal Finding(FindingKind kind, Chips chips, int dataLines, string problem, string fix)
    {
        Kind = kind;
        Chips = chips;
        DataLines = (byte)dataLines;
        Problem = problem;
        Mend = fix;
    }

    /// <summary>The kind of fault.</summary>
    public FindingKind Kind { get; }

    /// <summary>The chips that showed it.</summary>
    public Chips Chips { get; }

    /// <summary>The data lines at fault, with DB0 in bit 0; zero if it lies elsewhere.</summary>
    public byte DataLines { get; }

    /// <summary>What is wrong, with the module's pin numbers if it is a preset.</summary>
    public string Problem { get; }

    /// <summary>The fix: what to do.</summary>
    public string Mend { get; }

    /// <summary>The problem and its fix.</summary>
    public override string ToString() => $"{Problem} {Mend}";
}
