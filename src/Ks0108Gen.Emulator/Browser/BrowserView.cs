using System.Net;

namespace Ks0108Gen.Emulator;

/// <summary>
/// Shows a virtual panel in a web browser on this machine, with keys, a knob and the cost of each frame.
/// The program never waits for the browser.
/// </summary>
public sealed class BrowserView : ILcdKeySource, IDisposable
{
    private readonly VirtualPanel _panel;
    private readonly LatestFrame _frame;
    private readonly LcdKeyBuffer _keys = new();
    private readonly LoopbackServer _server;

    /// <summary>Begins to serve the page. Open <see cref="Url"/> to see it.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="port">The port on the loopback address, or 0 for any free one.</param>
    /// <exception cref="IOException">The port cannot be used.</exception>
    public BrowserView(VirtualPanel panel, int port = 8108)
    {
        ArgumentNullException.ThrowIfNull(panel);
        ArgumentOutOfRangeException.ThrowIfNegative(port);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(port, IPEndPoint.MaxPort);
        _panel = panel;
        _frame = new LatestFrame(panel);
        _server = new LoopbackServer(port, new PageRoutes(_frame, _keys).AnswerAsync);
        panel.Updated += OnUpdated;
    }

    /// <summary>The address of the page.</summary>
    public Uri Url => _server.Url;

    /// <inheritdoc/>
    public LcdKeyPress ReadKey() => _keys.ReadKey();

    /// <summary>Stops following the panel, and frees the port.</summary>
    public void Dispose()
    {
        _panel.Updated -= OnUpdated;
        _server.Dispose();
    }

    private void OnUpdated(object? sender, EventArgs e) => _frame.Update();
}
