using System.Net;
using System.Net.Sockets;

namespace Ks0108Gen.Emulator;

/// <summary>A web server for this machine alone. It answers each request apart, on the thread pool.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private const string Address = "http://127.0.0.1";
    private const int AnyPort = 0;
    private const int TriesForAnyPort = 10;

    // The page may load nothing, talk only to this server, and not be framed by another.
    private const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; "
        + "connect-src 'self'; frame-ancestors 'none'";

    private readonly Func<HttpListenerRequest, Task<Reply>> _answer;
    private readonly HttpListener _listener;

    public LoopbackServer(int port, Func<HttpListenerRequest, Task<Reply>> answer)
    {
        _answer = answer;
        try
        {
            _listener = port == AnyPort ? ListenOnAnyPort() : Listen(port);
        }
        catch (HttpListenerException failure)
        {
            throw new IOException(
                $"The browser view cannot listen on port {port}: {failure.Message.TrimEnd('.')}. "
                    + "Stop the program that uses the port, or give another port, or 0 for any free one.",
                failure
            );
        }

        Url = new Uri(_listener.Prefixes.Single(prefix => prefix.StartsWith(Address, StringComparison.Ordinal)));
        _ = Task.Run(AcceptAsync);
    }

    public Uri Url { get; }

    public void Dispose() => _listener.Close();

    /// <summary>HttpListener cannot choose a port, so a socket does. Another program may take it in between.</summary>
    private static HttpListener ListenOnAnyPort()
    {
        for (int tries = 1; tries < TriesForAnyPort; tries++)
        {
            try
            {
                return Listen(FindFreePort());
            }
            catch (HttpListenerException)
            {
                // The next try has another port.
            }
        }

        return Listen(FindFreePort());
    }

    private static int FindFreePort()
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, AnyPort));
        return ((IPEndPoint)socket.LocalEndPoint!).Port;
    }

    private static HttpListener Listen(int port)
    {
        var listener = new HttpListener();
        listener.Prefixes.Add($"{Address}:{port}/");
        listener.Start();
        try
        {
            listener.Prefixes.Add($"http://localhost:{port}/");
        }
        catch (HttpListenerException)
        {
            // "localhost" may stand for an IPv6 address that the machine lacks. The numeric address still works.
        }

        return listener;
    }

    private static bool IsLostConnection(Exception failure) =>
        failure is HttpListenerException or IOException or InvalidOperationException;

    private async Task AcceptAsync()
    {
        while (_listener.IsListening)
        {
            try
            {
                HttpListenerContext context = await _listener.GetContextAsync().ConfigureAwait(false);
                _ = RespondAsync(context);
            }
            catch (Exception failure) when (IsLostConnection(failure))
            {
                // Either a client has gone, or the listener was closed, which ends the loop.
            }
        }
    }

    private async Task RespondAsync(HttpListenerContext context)
    {
        try
        {
            Reply reply = RequestGuard.Allows(context.Request)
                ? await _answer(context.Request).ConfigureAwait(false)
                : Reply.Text(
                    HttpStatusCode.Forbidden,
                    $"Other sites may not use this page. Type {Url} in the browser."
                );

            HttpListenerResponse response = context.Response;
            response.StatusCode = (int)reply.Status;
            response.ContentType = reply.ContentType;
            response.ContentLength64 = reply.Body.Length;
            response.Headers["Cache-Control"] = "no-store";
            response.Headers["Content-Security-Policy"] = ContentSecurityPolicy;
            response.Headers["X-Content-Type-Options"] = "nosniff";
            await response.OutputStream.WriteAsync(reply.Body).ConfigureAwait(false);
            response.Close();
        }
        catch (Exception failure) when (IsLostConnection(failure))
        {
            context.Response.Abort();
        }
    }
}
