namespace Ks0108Gen.Gpio;

/// <summary>Finds out which wire is wrong.</summary>
public static class SelfTest
{
    /// <summary>
    /// Checks the wiring by reading back, if the bus can read, and shows the <see cref="TestCard"/> unless that finds a fault.
    /// It overwrites the panel's RAM, so a display must be initialized again afterwards.
    /// </summary>
    /// <param name="bus">The bus to test.</param>
    /// <param name="panel">The panel's size. If null, the bus's own, or else 128×64.</param>
    public static SelfTestReport Run(IBus bus, Panel? panel = null)
    {
        ArgumentNullException.ThrowIfNull(bus);
        LcdModule? module = (bus as LcdBus)?.Module;
        panel ??= bus.Panel ?? new Panel();
        var verdicts = new Verdicts(panel, module);
        List<Finding> findings = [];
        TimeSpan? frameTime = null;
        try
        {
            if (bus is IReadableBus readable)
            {
                findings = Examine(readable, panel, verdicts);
            }

            if (findings.Count == 0)
            {
                frameTime = TestCard.Show(bus, panel);
            }
        }
        catch (TimeoutException timeout)
        {
            findings.Add(verdicts.TimedOut(timeout));
        }

        string? warning = (bus as ReadableLcdBus)?.Port.ReadWarning;
        return new SelfTestReport(bus is IReadableBus, findings)
        {
            FrameTime = frameTime,
            Warnings = warning is null ? [] : [warning],
        };
    }

    // Each check relies on those before it having passed.
    private static List<Finding> Examine(IReadableBus bus, Panel panel, Verdicts verdicts)
    {
        List<Finding> findings = CheckWires(bus, panel, verdicts);
        if (findings.Count > 0)
        {
            return findings;
        }

        Finding? unreliable = MemoryCheck.Run(bus, panel, verdicts);
        return unreliable is null ? [] : [unreliable];
    }

    private static List<Finding> CheckWires(IReadableBus bus, Panel panel, Verdicts verdicts)
    {
        using SlowPace? pace = bus is ReadableLcdBus own ? new SlowPace(own) : null;
        var probe = new Probe(bus);
        List<Finding> findings = EchoCheck.Run(probe, panel, verdicts);
        if (findings.Count > 0)
        {
            return findings;
        }

        Finding? finding = SelectCheck.Run(probe, panel, verdicts);
        finding ??= LineOrderCheck.Run(probe, verdicts);
        return finding is null ? [] : [finding];
    }
}
