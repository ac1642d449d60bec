using System.Net;
using System.Net.Sockets;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Ks0108Gen.Ui.Tests;

/// <summary>Uses the page in a real browser. KS0108_SCREENSHOT names a file for a picture of it.</summary>
public sealed class BrowserPageTests : IAsyncLifetime, IDisposable
{
    private const int PatienceMilliseconds = 120_000;

    // The browser may resolve no name, and so reaches nothing but the servers that the test starts.
    private static readonly string[] Flags =
    [
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--no-proxy-server",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ];

    private const string ReadCanvas = """
        () => {
            const canvas = document.querySelector("canvas");
            const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
            const rows = [];
            for (let y = 1; y < canvas.height; y += 5) {
                let row = "";
                for (let x = 1; x < canvas.width; x += 5) {
                    const green = data[(y * canvas.width + x) * 4 + 1];
                    row += green < 100 ? "#" : ".";
                }
                rows.push(row);
            }
            return rows.join("\n");
        }
        """;

    private readonly Thermostat.Rehearsal _thermostat = new();
    private readonly List<string> _errors = [];
    private BrowserView _view;
    private IPlaywright _playwright;
    private IBrowser _browser;
    private IPage _page;

    public async Task InitializeAsync()
    {
        _view = new BrowserView(_thermostat.Panel, port: 0);
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = ChromiumFactAttribute.Program, Args = Flags }
        );
        _page = await _browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1000, Height = 680 },
            }
        );
        _page.SetDefaultTimeout(PatienceMilliseconds);
        SetDefaultExpectTimeout(PatienceMilliseconds);
        _page.PageError += (_, error) => _errors.Add(error);
        await _page.GotoAsync(_view.Url.ToString());
        await Expect(_page.Locator("#status")).ToContainTextAsync("Live");
    }

    public async Task DisposeAsync()
    {
        await _browser.DisposeAsync();
        _playwright.Dispose();
    }

    public void Dispose() => _view.Dispose();

    [ChromiumFact]
    public async Task ThePageShowsEachFrameAndItsCost()
    {
        await AssertPageShows(_thermostat.Panel.Capture());
        _thermostat.Press(Select, Down, Down, Up, Up, Back);
        long before = _thermostat.Panel.Cycles;
        _thermostat.Press(Up);

        Screenshot glass = _thermostat.Panel.Capture();
        await AssertPageShows(glass);
        await Expect(_page.Locator("#cycles")).ToHaveTextAsync($"{_thermostat.Panel.Cycles - before}");
        await Expect(_page.Locator("#i2c")).ToContainTextAsync(" ms");
        await Expect(_page.Locator("#history span")).ToHaveCountAsync(7);
        await _page.ScreenshotAsync(new() { Path = Environment.GetEnvironmentVariable("KS0108_SCREENSHOT") });

        await _page.ClickAsync("#rotate");
        await AssertPageShows(new Screenshot(64, 128, (x, y) => glass.GetPixel(127 - y, x)));
        Assert.Empty(_errors);
    }

    [ChromiumFact]
    public async Task TheKeyboardTheButtonsAndTheKnobGiveKeys()
    {
        foreach (string key in new[] { "ArrowUp", "ArrowDown", "x", "Enter", "ArrowLeft" })
        {
            await _page.Keyboard.PressAsync(key);
        }

        await _page.ClickAsync("[data-key=down]");
        await _page.Keyboard.PressAsync("Enter");
        await AssertKeys(new(Up), new(Down), new(Select), new(Back), new(Down), new(Select));

        // The page's timers stand still from here, so that a slow machine cannot make a click a long press.
        await _page.Clock.InstallAsync();
        await _page.Clock.PauseAtAsync(DateTime.UtcNow.AddHours(1));
        LocatorBoundingBoxResult knob = await _page.Locator("#knob").BoundingBoxAsync();
        float x = knob.X + (knob.Width / 2);
        float y = knob.Y + (knob.Height / 2);
        await _page.Mouse.ClickAsync(x, y);
        await _page.Mouse.DownAsync();
        await _page.Clock.RunForAsync(700);
        await _page.Mouse.UpAsync();
        await AssertKeys(new(Select), new(Back));

        // From twelve o'clock to half past one is two detents and a half.
        await _page.Mouse.MoveAsync(x, y - 40);
        await _page.Mouse.DownAsync();
        await _page.Mouse.MoveAsync(x + 30, y - 30);
        await _page.Mouse.UpAsync();
        await _page.Mouse.WheelAsync(0, -100);
        await AssertKeys(new(Down, IsTurn: true), new(Down, IsTurn: true), new(Up, IsTurn: true));
        Assert.Empty(_errors);
    }

    [ChromiumFact]
    public async Task ThePageFollowsAProgramThatIsStartedAgain()
    {
        _view.Dispose();
        await Expect(_page.Locator("#status")).ToContainTextAsync("stopped");

        var wide = new VirtualPanel(new Panel(192, 64));
        _view = new BrowserView(wide, _view.Url.Port);
        var display = new LcdDisplay(wide);
        display.Canvas.DrawCircle(150, 30, 20);
        display.Flush();
        await AssertPageShows(wide.Capture());
    }

    [ChromiumFact]
    public async Task APageOfAnotherOriginCannotPressAKey()
    {
        using var otherSite = new TcpListener(IPAddress.Loopback, 0);
        otherSite.Start();
        string otherUrl = $"http://{otherSite.LocalEndpoint}/";
        string form = $"<form method='post' action='{_view.Url}keys/select'><button>Send</button></form>";
        await _page.RouteAsync(otherUrl, route => route.FulfillAsync(new() { ContentType = "text/html", Body = form }));
        await _page.GotoAsync(otherUrl);

        IResponse response = await _page.RunAndWaitForResponseAsync(() => _page.ClickAsync("button"), "**/keys/select");

        Assert.Equal((403, None), (response.Status, _view.ReadKey().Key));
    }

    private Task<IJSHandle> AssertPageShows(Screenshot picture) =>
        _page.WaitForFunctionAsync($"expected => ({ReadCanvas})() === expected", picture.ToString());

    private async Task AssertKeys(params LcdKeyPress[] expected)
    {
        using var patience = new CancellationTokenSource(PatienceMilliseconds);
        foreach (LcdKeyPress wanted in expected)
        {
            LcdKeyPress press = _view.ReadKey();
            while (press.Key == None)
            {
                await Task.Delay(10, patience.Token);
                press = _view.ReadKey();
            }

            Assert.Equal(wanted, press);
        }
    }
}
