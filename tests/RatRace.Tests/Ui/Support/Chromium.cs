using Microsoft.Playwright;

namespace RatRace.Tests;

/// <summary>Debian's Chromium. It starts when the first tab is asked for, and serves all that follow.</summary>
internal sealed class Chromium : IDisposable
{
    /// <summary>The whole browser serves too, but takes far longer to open a tab.</summary>
    private static readonly string[] Builds = ["/usr/bin/chromium-headless-shell", "/usr/bin/chromium"];

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    /// <summary>Each has a history and a storage of its own. The test skips without Chromium.</summary>
    public async Task<IPage> NewPage(BrowserNewPageOptions options)
    {
        string? program = Array.Find(Builds, File.Exists);
        Skip.If(program is null, "Chromium is not installed");
        _playwright ??= await Playwright.CreateAsync();

        // Without a graphics card, emulating one takes a third of the browser's time.
        _browser ??= await _playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = program, Args = ["--disable-gpu", "--disable-software-rasterizer"] }
        );
        return await _browser.NewPageAsync(options);
    }

    public void Dispose()
    {
        Task.Run(() => _browser?.CloseAsync() ?? Task.CompletedTask).GetAwaiter().GetResult();
        _playwright?.Dispose();
    }
}
