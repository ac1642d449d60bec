using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using Ks0108Gen.Gpio;

namespace Ks0108Gen.Ui.Tests;

/// <summary>Talks HTTP to a view that the test has started on the loopback address.</summary>
public sealed class BrowserServerTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly VirtualPanel _panel = new();
    private readonly LcdDisplay _display;
    private readonly BrowserView _view;
    private readonly HttpClient _client;

    public BrowserServerTests()
    {
        _display = new LcdDisplay(_panel);
        _display.Initialize();
        _view = new BrowserView(_panel, port: 0);
        _client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = _view.Url };
    }

    public void Dispose()
    {
        _client.Dispose();
        _view.Dispose();
    }

    [Fact]
    public void ItListensOnLoopbackOnly()
    {
        IPEndPoint[] listeners =
        [
            .. IPGlobalProperties
                .GetIPGlobalProperties()
                .GetActiveTcpListeners()
                .Where(at => at.Port == _view.Url.Port),
        ];

        Assert.NotEmpty(listeners);
        Assert.All(listeners, at => Assert.True(IPAddress.IsLoopback(at.Address)));
    }

    [Fact]
    public async Task ThePageNeedsNothingFromElsewhere()
    {
        using HttpResponseMessage response = await _client.GetAsync("");

        Assert.DoesNotMatch("https?:|src=|@import|url\\(", await response.Content.ReadAsStringAsync());
        Assert.Matches(
            "default-src 'none'.*frame-ancestors 'none'",
            response.Headers.GetValues("Content-Security-Policy").Single()
        );
    }

    [Fact]
    public async Task AFrameHasTheDotsAndItsOwnCycles()
    {
        Task<JsonElement> waiting = NextFrame(shown: 0);
        _display.Canvas.SetPixel(9, 1);
        long before = _panel.Cycles;
        _display.Flush();
        await waiting;
        JsonElement frame = await NextFrame(shown: 0);

        byte[] expected = new byte[1024];
        expected[17] = 0b10;
        Assert.Equal(expected, frame.GetProperty("dots").GetBytesFromBase64());
        Assert.Equal(_panel.Cycles - before, frame.GetProperty("costs")[0].GetProperty("cycles").GetInt64());
    }

    [Theory]
    [InlineData("gpio", 1)]
    [InlineData("gpio", 300)]
    [InlineData("gpio", 10_000)]
    [InlineData("i2c", 1)]
    [InlineData("i2c", 300)]
    [InlineData("i2c", 10_000)]
    public async Task TheTimeAtPinLevelIsInTheRangeShown(string link, int dots)
    {
        var module = new VirtualModule();
        using LcdBus bus =
            link == "gpio"
                ? LcdBus.CreateGpio(
                    LcdModule.Mcg12864A1,
                    PinLayout.RaspberryPi,
                    module.ConnectGpio(PinLayout.RaspberryPi.Wires),
                    clock: module.Clock
                )
                : LcdBus.CreateMcp23017(
                    LcdModule.Mcg12864A1,
                    PinLayout.Mcp23x17EnableFirst,
                    module.ConnectMcp23017(PinLayout.Mcp23x17EnableFirst.Wires),
                    clock: module.Clock
                );
        var wired = new LcdDisplay(bus);
        wired.Initialize();
        long start = module.Clock.Nanoseconds;
        foreach (LcdDisplay display in new[] { wired, _display })
        {
            var random = new Random(1);
            for (int i = 0; i < dots; i++)
            {
                display.Canvas.SetPixel(random.Next(128), random.Next(64));
            }

            display.Flush();
        }

        double milliseconds = (module.Clock.Nanoseconds - start) / 1e6;
        JsonElement time = (await NextFrame(shown: 0)).GetProperty("costs")[0].GetProperty(link);
        Assert.InRange(milliseconds, time.GetProperty("least").GetDouble(), time.GetProperty("most").GetDouble());
    }

    [Theory]
    [InlineData("Host", "localhost:9", true)]
    [InlineData("Sec-Fetch-Site", "same-origin", true)]
    [InlineData("Origin", "http://other.example", false)]
    [InlineData("Origin", "http://127.0.0.1:1", false)]
    [InlineData("Origin", "null", false)]
    [InlineData("Sec-Fetch-Site", "cross-site", false)]
    [InlineData("Sec-Fetch-Site", "same-site", false)]
    [InlineData("Host", "other.example", false)]
    [InlineData("Host", "127.0.0.1.other.example", false)]
    [InlineData("Host", "localhost.other.example", false)]
    public async Task OnlyItsOwnPageGetsFramesAndSendsKeys(string header, string value, bool isAllowed)
    {
        _client.DefaultRequestHeaders.Add(header, value);
        using HttpResponseMessage page = await _client.GetAsync("");
        using HttpResponseMessage frame = await _client.GetAsync("frame");
        using HttpResponseMessage key = await _client.PostAsync("keys/select", null);

        Assert.All([page, frame, key], response => Assert.Equal(isAllowed, response.IsSuccessStatusCode));
        Assert.Equal(isAllowed ? Select : None, _view.ReadKey().Key);
    }

    [Fact]
    public async Task ALinkCannotPressAKey()
    {
        using HttpResponseMessage response = await _client.GetAsync("keys/select");
        Assert.Equal((HttpStatusCode.NotFound, None), (response.StatusCode, _view.ReadKey().Key));
    }

    [Fact]
    public async Task StalledAndClosedTabsHoldUpNothing()
    {
        string request = $"GET /frame?shown=0 HTTP/1.1\r\nHost: {_view.Url.Authority}\r\n\r\n";
        using Socket neverReads = await Connect(request);
        using Socket stopsHalfway = await Connect(request[..20]);
        using Socket talksNonsense = await Connect("\0\u00FF nonsense\r\n\r\n");
        (await Connect(request)).Close(timeout: 0);

        long allocated = await Task.Run(() =>
            {
                Blink(frames: 2);
                long before = GC.GetAllocatedBytesForCurrentThread();
                Blink(frames: 500);
                return GC.GetAllocatedBytesForCurrentThread() - before;
            })
            .WaitAsync(Patience);

        Assert.Equal(0, allocated);
        Assert.Equal(502, (await NextFrame(shown: 0)).GetProperty("number").GetInt32());
        await Task.Run(_view.Dispose).WaitAsync(Patience);
    }

    [Fact]
    public void APortInUseIsNamedAndDisposingFreesIt()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        int taken = ((IPEndPoint)other.LocalEndpoint).Port;
        Assert.Matches(
            $"port {taken}.*0 for any",
            Assert.Throws<IOException>(() => new BrowserView(_panel, taken)).Message
        );

        _view.Dispose();
        using var again = new BrowserView(_panel, _view.Url.Port);
        Assert.Equal(_view.Url, again.Url);
    }

    private void Blink(int frames)
    {
        for (int frame = 0; frame < frames; frame++)
        {
            _display.Canvas.Invert(0, 0, 8, 8);
            _display.Flush();
        }
    }

    private async Task<JsonElement> NextFrame(int shown) =>
        JsonElement.Parse(await _client.GetStringAsync($"frame?shown={shown}"));

    private async Task<Socket> Connect(string firstWords)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp)
        {
            ReceiveBufferSize = 1,
        };
        await socket.ConnectAsync(IPAddress.Loopback, _view.Url.Port);
        await socket.SendAsync(Encoding.Latin1.GetBytes(firstWords));
        return socket;
    }
}
