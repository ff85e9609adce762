using System.Globalization;
using static RatRace.Tests.SampleBoards;

namespace RatRace.Tests;

[Trait("Speed", "Slow")]
public sealed class SameBytesTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("prototype")]
    [InlineData("turned")]
    [InlineData("field ranges")]
    public void SavedDesignFileGivesTheSameFiles(string board)
    {
        string first = _scratch.Written(Spec(board));
        Programs.Ratrace("design", Path.Combine(first, "design.toml"), "--out", _scratch["again"]).Succeeded();
        Assert.Equal(Scratch.Contents(first), Scratch.Contents(_scratch["again"]));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("fi-FI")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void LibraryWritesTheSameBytesInAnyCulture(string culture)
    {
        var spec = Spec("prototype") with { Substrate = "RT/DUROID 5880", SplitDb = -0.5, Name = "ISM-İı" };
        string invariant = _scratch.Written(spec);
        using var restore = new InvariantCulture();
        CultureInfo.CurrentCulture = new(culture);
        Assert.NotEqual("-0.5", $"{-0.5}");
        OutputFolder.Write(Designer.Design(spec), _scratch["local"]);
        Assert.Equal(Scratch.Contents(invariant), Scratch.Contents(_scratch["local"]));
    }

    [SkippableFact]
    public void ToolWritesTheSameBytesOnAnyCoresInAnyTimeZone()
    {
        string[] Design(string cores, string zone, string locale)
        {
            Programs
                .Run(
                    "dotnet",
                    [typeof(App).Assembly.Location, "design", Places.Example("single-band"), "--out", _scratch[cores]],
                    ("DOTNET_PROCESSOR_COUNT", cores),
                    ("TZ", zone),
                    ("LC_ALL", locale)
                )
                .Succeeded();
            return Scratch.Contents(_scratch[cores]);
        }

        Assert.Equal(Design("1", "UTC", "C"), Design("5", "Pacific/Kiritimati", "tr_TR.UTF-8"));
    }
}
