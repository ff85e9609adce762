using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;

namespace RatRace.Tests;

/// <summary>Every request here goes to the test's own server. Only its headers and its path are changed.</summary>
[Collection(nameof(SharedUi))]
public sealed class GateTests(RunningUi ui)
{
    [Fact]
    public async Task ThePageComesWithItsPolicy()
    {
        using HttpResponseMessage response = await ui.Client.GetAsync("");

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        string policy = response.Headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy, StringComparison.Ordinal);
        Assert.DoesNotContain("unsafe", policy, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Host", "127.0.0.1:PORT", HttpStatusCode.OK)]
    [InlineData("Host", "localhost:PORT", HttpStatusCode.OK)]
    [InlineData("Host", "other.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.other.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:PORT", HttpStatusCode.OK)]
    [InlineData("Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    public async Task OnlyItsOwnHostAndOriginAreAnswered(string header, string value, HttpStatusCode expected)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "api/draft");
        request.Content = JsonContent.Create(new { options = RunningUi.QuickOptions() });
        request.Headers.Add(header, value.Replace("PORT", $"{ui.Address.Port}", StringComparison.Ordinal));

        using HttpResponseMessage response = await ui.Client.SendAsync(request);

        Assert.Equal(expected, response.StatusCode);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/main.js")]
    [InlineData("/api/form")]
    [InlineData("/0123456789abcdef0123456789abcdef/api/form")]
    public async Task AMissingOrWrongTokenIsRefused(string path)
    {
        using HttpResponseMessage response = await ui.Client.GetAsync(path);

        Assert.Equal(HttpStatusCode.Forbidden, response.StatusCode);
        Assert.Contains("token", await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public void EachStartHasItsOwnToken()
    {
        using var other = new RunningUi();

        Assert.Matches("^/[0-9a-f]{32}/$", other.Address.AbsolutePath);
        Assert.NotEqual(ui.Address.AbsolutePath, other.Address.AbsolutePath);
    }

    [Fact]
    public void ItListensOnLoopbackAlone()
    {
        IPEndPoint[] listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();

        IPEndPoint own = Assert.Single(listeners, listener => listener.Port == ui.Address.Port);
        Assert.Equal(IPAddress.Loopback, own.Address);
    }
}
