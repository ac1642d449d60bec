using System.Text;

namespace Ks0108Gen.Emulator;

/// <summary>
/// Shows a virtual panel in the terminal and redraws it in place after every update. The arrow keys are its keys.
/// Where the output is a file or a pipe, it prints only the last picture, when it is disposed.
/// </summary>
public sealed class TerminalView : ILcdKeySource, IDisposable
{
    private const string LcdColours = "\e[38;5;22;48;5;149m";
    private const string PlainColours = "\e[0m";

    private readonly VirtualPanel _panel;
    private readonly TextWriter _output;
    private readonly bool _live;
    private readonly bool _coloured;
    private string _shown = "";
    private bool _disposed;

    /// <summary>Begins to show a panel on the console. It honours NO_COLOR.</summary>
    public TerminalView(VirtualPanel panel)
        : this(panel, OpenConsole(), live: ConsoleIsTerminal()) { }

    /// <summary>Begins to show a panel on any writer.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="output">Where the picture goes.</param>
    /// <param name="live">Whether the writer is a terminal that understands ANSI sequences.</param>
    public TerminalView(VirtualPanel panel, TextWriter output, bool live)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentNullException.ThrowIfNull(output);
        _panel = panel;
        _output = output;
        _live = live;
        _coloured = live && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        if (live)
        {
            panel.Updated += Redraw;
        }
    }

    /// <summary>
    /// Reads the console's keyboard. Up and Down are themselves; Right, Enter and Space are select; Left, Escape and
    /// Backspace are back. Other keys are dropped. There are no keys where the input is a file or a pipe.
    /// </summary>
    public LcdKeyPress ReadKey()
    {
        while (!_disposed && !Console.IsInputRedirected && Console.KeyAvailable)
        {
            LcdKey key = ToLcdKey(Console.ReadKey(intercept: true).Key);
            if (key != LcdKey.None)
            {
                return new LcdKeyPress(key);
            }
        }

        return default;
    }

    /// <summary>Draws the panel a last time, and stops following it.</summary>
    public void Dispose()
    {
        if (!_disposed)
        {
            _disposed = true;
            _panel.Updated -= Redraw;
            Redraw(this, EventArgs.Empty);
        }
    }

    private static LcdKey ToLcdKey(ConsoleKey key) =>
        key switch
        {
            ConsoleKey.UpArrow => LcdKey.Up,
            ConsoleKey.DownArrow => LcdKey.Down,
            ConsoleKey.RightArrow or ConsoleKey.Enter or ConsoleKey.Spacebar => LcdKey.Select,
            ConsoleKey.LeftArrow or ConsoleKey.Escape or ConsoleKey.Backspace => LcdKey.Back,
            _ => LcdKey.None,
        };

    private static TextWriter OpenConsole()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return Console.Out;
    }

    private static bool ConsoleIsTerminal() =>
        !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    private static string Colour(string picture) =>
        string.Join('\n', picture.Split('\n').Select(line => LcdColours + line + PlainColours));

    private int MaxColumns()
    {
        if (!_live || Console.IsOutputRedirected || Console.WindowWidth <= 0)
        {
            return int.MaxValue;
        }

        // The cursor cannot go back over lines that have scrolled away, so a low window needs Braille too.
        int pictureLines = (_panel.Panel.Height / TerminalPicture.BlockHeight) + TerminalPicture.FrameSize;
        bool isHighEnough = Console.WindowHeight > pictureLines;
        return isHighEnough ? Console.WindowWidth : 0;
    }

    private void Redraw(object? sender, EventArgs e)
    {
        string picture = _panel.Capture().ToTerminalText(MaxColumns());
        if (picture == _shown)
        {
            return;
        }

        int shownLines = _shown.AsSpan().Count('\n') + 1;
        string cursorUp = _shown.Length == 0 ? "" : $"\e[{shownLines}F";
        string lines = _coloured ? Colour(picture) : picture;
        _output.Write(cursorUp + lines + "\n");
        _output.Flush();
        _shown = picture;
    }
}
