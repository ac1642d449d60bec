using System.Text;
using Ks0108Gen.Assets;
using Ks0108Gen.Emulator;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Ks0108Gen.Tool;

/// <summary>Where the tool writes. A pipe gets plain text that is never wrapped; NO_COLOR takes away every escape sequence.</summary>
internal sealed class Terminal
{
    private const int PipeWidth = 280;

    private static readonly Style Lcd = new(new Color(0x1C, 0x30, 0x1C), new Color(0xB4, 0xD0, 0x48));

    private readonly TextWriter _errors;
    private readonly IAnsiConsole _console;

    /// <param name="output">Standard output.</param>
    /// <param name="errors">Standard error.</param>
    /// <param name="width">The terminal's columns; null for a pipe.</param>
    /// <param name="styled">Whether colours and cursor movements may be used.</param>
    public Terminal(TextWriter output, TextWriter errors, int? width, bool styled)
    {
        Output = output;
        IsLive = styled;
        _errors = errors;
        _console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(output),
                Ansi = styled ? AnsiSupport.Yes : AnsiSupport.No,
                ColorSystem = styled ? ColorSystemSupport.EightBit : ColorSystemSupport.NoColors,
                Interactive = styled ? InteractionSupport.Yes : InteractionSupport.No,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        _console.Profile.Width = width ?? PipeWidth;
    }

    public TextWriter Output { get; }

    public bool IsLive { get; }

    public static Terminal OfConsole()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        int? width = Console.IsOutputRedirected || Console.WindowWidth <= 0 ? null : Console.WindowWidth;
        bool plain =
            !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            || Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new Terminal(Console.Out, Console.Error, width, styled: width is not null && !plain);
    }

    public void Line(string text) => Output.WriteLine(PlainText.OneLine(text));

    public void Warning(string message) => _errors.WriteLine("warning: " + PlainText.OneLine(message));

    public void Error(string message) => _errors.WriteLine("error: " + PlainText.OneLine(message));

    public void Clear()
    {
        if (IsLive)
        {
            _console.Clear();
        }
    }

    public void Show(Screenshot picture) => _console.Write(Framed(picture, _console.Profile.Width));

    /// <summary>Shows pictures side by side, in as many rows as the width needs.</summary>
    public void Show(IEnumerable<LabelledPicture> pictures)
    {
        // Each picture leaves room for a second one beside it.
        int maxColumns = (_console.Profile.Width / 2) - 1;
        IEnumerable<Rows> labelled = pictures.Select(item =>
            Stack([new Text(item.Label), Framed(item.Picture, maxColumns)])
        );
        _console.Write(new Columns(labelled) { Expand = false });
    }

    /// <summary>Plays frames in place, and leaves the last one standing.</summary>
    public void Play(IEnumerable<(Screenshot Picture, TimeSpan Delay)> frames, CancellationToken cancellation) =>
        _console
            .Live(Text.Empty)
            .Start(live =>
            {
                foreach (
                    (Screenshot picture, TimeSpan delay) in frames.TakeWhile(_ => !cancellation.IsCancellationRequested)
                )
                {
                    live.UpdateTarget(Framed(picture, _console.Profile.Width));
                    cancellation.WaitHandle.WaitOne(delay);
                }
            });

    private static Rows Stack(IEnumerable<IRenderable> lines) => new(lines) { Expand = false };

    private Rows Framed(Screenshot picture, int maxColumns)
    {
        // Braille is the densest form, so what is wider than that is cut off, with a note.
        const int FrameColumns = 2;
        const int BrailleDotsAcross = 2;
        int maxDots = Math.Max(_console.Profile.Width - FrameColumns, 1) * BrailleDotsAcross;
        var visible = new Screenshot(Math.Min(picture.Width, maxDots), picture.Height, picture.GetPixel);
        List<Text> lines = [.. visible.ToTerminalText(maxColumns).Split('\n').Select(line => new Text(line, Lcd))];
        if (visible.Width < picture.Width)
        {
            lines.Add(new Text($"The first {visible.Width} of {picture.Width} columns; --out saves all."));
        }

        return Stack(lines);
    }
}
