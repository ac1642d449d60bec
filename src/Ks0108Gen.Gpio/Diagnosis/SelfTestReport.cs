namespace Ks0108Gen.Gpio;

/// <summary>The outcome of <see cref="SelfTest.Run"/>.</summary>
public sealed class SelfTestReport
{
    internal SelfTestReport(bool couldRead, IReadOnlyList<Finding> findings)
    {
        CouldRead = couldRead;
        Findings = findings;
    }

    /// <summary>Whether the bus can read. If not, nothing was checked, and only the test card can show a fault.</summary>
    public bool CouldRead { get; }

    /// <summary>The faults found. If there are none, the test card was sent. Fix these and run again, since one fault can hide another.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>How long it took to send every byte of the panel. Null after a finding, and for a bus that is not an <see cref="LcdBus"/>.</summary>
    public TimeSpan? FrameTime { get; internal init; }

    /// <summary>Risks in the wiring that are no fault, each with its fix.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>A line for each finding, or else what to look for on the test card.</summary>
    public override string ToString()
    {
        if (Findings.Count > 0)
        {
            return string.Join('\n', Findings);
        }

        string outcome = CouldRead ? "Reading back found no fault." : "This bus cannot read, so nothing was checked.";
        IEnumerable<string> checklist = TestCard.Checklist.Select(item => $"- {item}");
        return $"{outcome} Look at the test card:\n{string.Join('\n', checklist)}";
    }
}
