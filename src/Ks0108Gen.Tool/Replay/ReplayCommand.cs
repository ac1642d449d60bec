using System.CommandLine;
using Ks0108Gen.Emulator;

namespace Ks0108Gen.Tool;

internal sealed class ReplayCommand : Command
{
    private const int MaxListedMismatches = 10;

    private readonly Argument<string> _trace = new("TRACE")
    {
        Description =
            "A text file with one bus cycle a line, such as '10 D 3F': select levels, I, D or R, and the byte.",
    };
    private readonly Option<Panel?> _panel = CommonOptions.PanelSize();
    private readonly Option<PictureFile?> _out = CommonOptions.Out();
    private readonly Option<VirtualSelects?> _select = CommonOptions.Parsed<VirtualSelects?>(
        "--select",
        "high|low|CODES",
        "The level that selects a chip, high by default; or each chip's code, such as \"00 01 10\".",
        text => SelectText.Parse(text, VirtualSelects.ActiveHigh, VirtualSelects.ActiveLow, VirtualSelects.Encoded)
    );

    public ReplayCommand(Terminal terminal)
        : base(
            "replay",
            "Play a bus trace on the virtual panel, and count its cycles, its wasted cycles and the reads that disagree with the model."
        )
    {
        Add(_trace);
        Add(_panel);
        Add(_select);
        Add(_out);
        SetAction(parsed => Run(parsed, terminal));
    }

    private static string FindTrace(string path)
    {
        if (File.Exists(path))
        {
            return path;
        }

        IReadOnlyList<string> files = InputFiles.Require(path, CancellationToken.None);
        if (files.Count > 1)
        {
            throw new UsageException($"'{path}' names several files. Name one trace.");
        }

        return files[0];
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string file = FindTrace(parsed.GetRequiredValue(_trace));
        PictureFile? output = parsed.GetValue(_out);
        output?.RequireApartFrom([file]);

        TraceReplay replay = TraceReplay.Load(file, parsed.GetValue(_panel), parsed.GetValue(_select));
        Screenshot picture = replay.Glass.Capture();
        output?.Save(picture);
        terminal.Show(picture);
        double wastedPercent = 100.0 * replay.WastedCycles / replay.Cycles;
        terminal.Line($"{replay.Cycles} cycles, {replay.WastedCycles} wasted ({wastedPercent:F1}%).");
        terminal.Line(
            $"{replay.Reads} reads, {replay.CheckedReads} checked, {replay.Mismatches.Count} disagree with the model."
        );
        foreach (ReadMismatch read in replay.Mismatches.Take(MaxListedMismatches))
        {
            terminal.Line(
                $"Line {read.Line}: chip {int.Log2((int)read.Chip) + 1} returned {read.Recorded:X2}, and the model {read.Expected:X2}."
            );
        }

        foreach (string warning in replay.Warnings)
        {
            terminal.Warning(warning);
        }

        return replay.Mismatches.Count == 0 ? ExitCode.Success : ExitCode.Failure;
    }
}
