namespace Ks0108Gen.Emulator;

/// <summary>Keeps the first violations: a wrong driver repeats its mistake in every cycle.</summary>
internal sealed class ViolationLog(VirtualClock clock)
{
    private const int MostKept = 100;

    private readonly List<RuleViolation> _kept = [];

    public IReadOnlyList<RuleViolation> Kept => _kept;

    public long Count { get; private set; }

    public void Add(PanelRule rule, string message)
    {
        Count++;
        if (_kept.Count < MostKept)
        {
            _kept.Add(new RuleViolation(rule, clock.Nanoseconds, message));
        }
    }
}
