using System.Net;
using System.Text;

namespace Ks0108Gen.Emulator;

/// <summary>What the server answers to a request.</summary>
internal sealed record Reply(HttpStatusCode Status, string ContentType, byte[] Body)
{
    public static Reply Text(HttpStatusCode status, string text) =>
        new(status, "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(text));
}
