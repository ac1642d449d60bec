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
        try
        {
            if (bus is IReadableBus readable)
            {
                findings = Examine(readable, panel, verdicts);
            }

            if (findings.Count == 0)
            {
                TestCard.Show(bus, panel);
            }
        }
        catch (TimeoutException timeout)
        {
            findings.Add(verdicts.TimedOut(timeout));
        }

        return new SelfTestReport(bus is IReadableBus, findings);
    }

    // Each check relies on those before it having passed.
    private static List<Finding> Examine(IReadableBus bus, Panel panel, Verdicts verdicts)
    {
        var probe = new Probe(bus);
        List<Finding> findings;
        using (bus is ReadableLcdBus own ? new SlowPace(own) : null)
        {
            findings = EchoCheck.Run(probe, panel, verdicts);
            if (
                findings.Count == 0
                && (SelectCheck.Run(probe, panel, verdicts) ?? LineOrderCheck.Run(probe, verdicts)) is { } finding
            )
            {
                findings.Add(finding);
            }
        }

        return findings.Count == 0 && MemoryCheck.Run(bus, panel, verdicts) is { } unreliable ? [unreliable] : findings;
    }
}
