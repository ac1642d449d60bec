using System.Net;

namespace Ks0108Gen.Emulator;

/// <summary>Keeps other machines, and other sites that are open in the user's browser, from the panel and its keys.</summary>
internal static class RequestGuard
{
    public static bool Allows(HttpListenerRequest request)
    {
        // Windows shares one listener among all programs and addresses, so the sender must be checked too.
        bool isFromThisMachine = IPAddress.IsLoopback(request.RemoteEndPoint.Address);
        string? host = request.Headers["Host"];
        return isFromThisMachine && IsOwnHost(host) && IsFromOwnPage(request, host);
    }

    /// <summary>A site can point a name of its own at the loopback address, but the browser then sends that name.</summary>
    private static bool IsOwnHost(string? host)
    {
        // The port is left open, because an SSH tunnel may change it.
        string? name = host?.Split(':')[0];
        return name is "127.0.0.1" or "localhost";
    }

    /// <summary>Browsers add these headers themselves, and a page cannot forge them. Other programs send neither.</summary>
    private static bool IsFromOwnPage(HttpListenerRequest request, string? host)
    {
        string? origin = request.Headers["Origin"];
        bool isOwnOrigin = origin is null || origin == $"http://{host}";

        // "none" stands for an address that the user typed, or opened from another program.
        bool isOwnSite = request.Headers["Sec-Fetch-Site"] is null or "none" or "same-origin";
        return isOwnOrigin && isOwnSite;
    }
}
