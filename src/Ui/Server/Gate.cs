using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace RatRace.Ui;

/// <summary>
/// Lets in only the user's own page. The token is the first part of every path, and not a cookie, because a browser
/// sends a cookie to every port of a host.
/// </summary>
internal sealed class Gate
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    /// <summary>A datasheet is one file, so its styles are inline. It has no script, and loads nothing.</summary>
    public const string DatasheetPolicy =
        "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private const int SecretDigits = 32;
    private const int HttpPort = 80;

    private int _ticketUses;

    public string Token { get; } = NewSecret();

    /// <summary>Can be exchanged for the token once.</summary>
    public string Ticket { get; } = NewSecret();

    /// <param name="admitted">Answers the request, given what follows the token in its path.</param>
    public Task Admit(HttpContext context, Func<string, Task> admitted)
    {
        HttpRequest request = context.Request;
        HttpResponse response = context.Response;
        Protect(response.Headers);
        if (!IsOwnHost(request.Host, context.Connection.LocalPort))
            return Refuse(response, "This server answers only to 127.0.0.1 and localhost.");
        if (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}")
            return Refuse(response, "This server answers only to its own page.");

        string[] parts = (request.Path.Value ?? "").TrimStart('/').Split('/', 2);
        bool hasToken = Matches(parts[0], Token);
        if (hasToken && parts.Length == 2)
            return admitted(parts[1]);
        if (hasToken || (Matches(parts[0], Ticket) && Interlocked.Increment(ref _ticketUses) == 1))
        {
            response.Redirect($"/{Token}/{request.QueryString}");
            return Task.CompletedTask;
        }
        return Refuse(response, "The token is missing or old. Open the address that 'ratrace ui' printed.");
    }

    /// <summary>A site can point a name of its own at 127.0.0.1, but cannot hide that name from this header.</summary>
    private static bool IsOwnHost(HostString host, int port) =>
        host.Host is "127.0.0.1" or "localhost" && (host.Port ?? HttpPort) == port;

    private static bool Matches(string given, string secret) =>
        CryptographicOperations.FixedTimeEquals(
            MemoryMarshal.AsBytes(given.AsSpan()),
            MemoryMarshal.AsBytes(secret.AsSpan())
        );

    private static string NewSecret() => RandomNumberGenerator.GetHexString(SecretDigits, lowercase: true);

    private static void Protect(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
    }

    private static Task Refuse(HttpResponse response, string reason)
    {
        response.StatusCode = StatusCodes.Status403Forbidden;
        response.ContentType = "text/plain; charset=utf-8";
        return response.WriteAsync(reason);
    }
}
