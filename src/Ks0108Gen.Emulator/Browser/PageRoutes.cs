using System.Diagnostics;
using System.Globalization;
using System.Net;

namespace Ks0108Gen.Emulator;

/// <summary>
/// The requests that the page makes. The page asks for each frame, and nothing is pushed to it, so a tab that stalls
/// leaves nothing waiting to be sent.
/// </summary>
internal sealed class PageRoutes(LatestFrame frame, LcdKeyBuffer keys)
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan CheckInterval = TimeSpan.FromMilliseconds(10);

    private readonly Reply _page = new(HttpStatusCode.OK, "text/html; charset=utf-8", ReadPage());

    public async Task<Reply> AnswerAsync(HttpListenerRequest request) =>
        (request.HttpMethod, request.Url?.AbsolutePath) switch
        {
            ("GET", "/") => _page,
            ("GET", "/frame") => await NextFrameAsync(request.QueryString["shown"]).ConfigureAwait(false),
            ("POST", "/keys/up") => Press(LcdKey.Up),
            ("POST", "/keys/down") => Press(LcdKey.Down),
            ("POST", "/keys/select") => Press(LcdKey.Select),
            ("POST", "/keys/back") => Press(LcdKey.Back),
            ("POST", "/keys/clockwise") => Turn(clockwise: true),
            ("POST", "/keys/counterclockwise") => Turn(clockwise: false),
            _ => Reply.Text(HttpStatusCode.NotFound, "There is no such page. The panel is at /."),
        };

    private static byte[] ReadPage()
    {
        using Stream resource = typeof(PageRoutes).Assembly.GetManifestResourceStream("page.html")!;
        byte[] page = new byte[resource.Length];
        resource.ReadExactly(page);
        return page;
    }

    /// <summary>Waits a while for another frame than the one that the page shows.</summary>
    private async Task<Reply> NextFrameAsync(string? shown)
    {
        if (long.TryParse(shown, CultureInfo.InvariantCulture, out long shownNumber))
        {
            // Checking from here spares the program's thread the work of waking anyone.
            long start = Stopwatch.GetTimestamp();
            while (frame.Number == shownNumber && Stopwatch.GetElapsedTime(start) < LongestWait)
            {
                await Task.Delay(CheckInterval).ConfigureAwait(false);
            }
        }

        return new Reply(HttpStatusCode.OK, "application/json", frame.ToJson());
    }

    private Reply Press(LcdKey key)
    {
        keys.Press(key);
        return Reply.Text(HttpStatusCode.OK, "Pressed.");
    }

    private Reply Turn(bool clockwise)
    {
        keys.Turn(clockwise);
        return Reply.Text(HttpStatusCode.OK, "Turned.");
    }
}
