using Thermostat;

namespace Ks0108Gen.Ui.Tests;

public sealed class ThermostatTests : IDisposable
{
    private static readonly string Program = Path.Combine(AppContext.BaseDirectory, "Thermostat.dll");

    private readonly ScratchFolder _folder = new();

    private string SettingsPath => _folder.PathOf("new folder/settings.json");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void ItsScreensTakeUnder100Lines() =>
        Assert.InRange(File.ReadLines(Repository.PathOf("samples/Thermostat/Screens.cs")).Count(), 1, 99);

    [Fact]
    public void EveryMoveThroughItsMenuTakesAtMost400Cycles()
    {
        var thermostat = new Rehearsal();
        thermostat.Press(Select);
        foreach (LcdKey key in Enumerable.Repeat(Down, 8).Concat(Enumerable.Repeat(Up, 8)))
        {
            long before = thermostat.Panel.Cycles;
            thermostat.Press(key);
            Assert.InRange(thermostat.Panel.Cycles - before, 1, 400);
        }
    }

    [Fact]
    public void TenThousandRandomKeysAllocateNothing()
    {
        var thermostat = new Rehearsal();
        LcdKey[] keys = new Random(1).GetItems([Up, Up, Down, Down, Down, Down, Select, Select, Back], 10_000);
        thermostat.Press(Select, Back);

        long before = GC.GetAllocatedBytesForCurrentThread();
        thermostat.Press(keys);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(thermostat.Settings.Target, Settings.MinTarget, Settings.MaxTarget);
    }

    [Theory]
    [InlineData("select,down, Up,back", Select, Down, Up, Back)]
    [InlineData("select,down", Select, Down)]
    [InlineData("")]
    public void TheKeysFlagSavesTheScreenAfterThoseKeys(string names, params LcdKey[] keys)
    {
        Run("--keys", names, "--out", "screen.pbm").Succeeded();

        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        var thermostat = new Rehearsal();
        thermostat.Press(keys);
        Screenshot.LoadPbm(_folder.PathOf("screen.pbm")).AssertMatches(thermostat.Panel.Capture());
    }

    [Theory]
    [InlineData("'left' is not a key", "--keys", "select,left")]
    [InlineData("missing", "--out", "missing/screen.pbm")]
    [InlineData("'broken.json' holds no valid settings", "--settings", "broken.json")]
    public void BadInputGetsOneClearLine(string words, params string[] arguments)
    {
        _folder.Write("broken.json", "{ \"Target\": ");
        Command run = Run(arguments);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains(words, Assert.Single(run.Error.Trim().Split('\n')), StringComparison.Ordinal);
    }

    [Fact]
    public async Task TheServiceTakesTheBrowsersKeysAndKeepsItsSettings()
    {
        var saved = new Settings { Target = 12, NameText = "Attic" };
        new SettingsFile(SettingsPath).Save(saved);
        using var service = new RunningProgram(
            "dotnet",
            Program,
            "--view",
            "browser",
            "--port",
            "0",
            "--settings",
            SettingsPath
        );
        var url = new Uri(await service.ReadUntil(@"http://127\.0\.0\.1:\d+/"));
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = url };

        (await client.PostAsync("keys/clockwise", null)).EnsureSuccessStatusCode().Dispose();
        await service.WaitUntil(() => LoadSettings().Target != 12);

        Assert.Equal((12.5, "Attic"), (LoadSettings().Target, LoadSettings().NameText));
    }

    [TerminalFact]
    public async Task TheTerminalTakesTheArrowKeysAndCtrlC()
    {
        const string UpArrow = "\e[A";
        const string DownArrow = "\e[B";
        const string RightArrow = "\e[C";
        const string LeftArrow = "\e[D";

        // A shell's background job, such as a CI run, ignores the interrupt signal. The program would inherit that.
        string command = $"exec env --default-signal=INT dotnet '{Program}' --settings '{SettingsPath}'";
        using var terminal = new RunningProgram(
            TerminalFactAttribute.Script,
            "--quiet",
            "--return",
            "--command",
            command,
            "/dev/null"
        );
        await terminal.ReadUntil("└");
        terminal.IgnoreOutput();

        // Mode goes from Comfort to Eco, and then the status screen lowers the target.
        terminal.Type(RightArrow + DownArrow + "x\r" + UpArrow + RightArrow + LeftArrow + DownArrow);
        await terminal.WaitUntil(() => LoadSettings().Target != 21);
        terminal.Type("\u0003");

        Assert.Equal((20.5, Mode.Eco), (LoadSettings().Target, LoadSettings().Mode));
        Assert.Equal(0, await terminal.WaitForExit());
    }

    private Settings LoadSettings() => new SettingsFile(SettingsPath).Load();

    private Command Run(params string[] arguments) => Command.Run("dotnet", _folder.Root, [Program, .. arguments]);
}
