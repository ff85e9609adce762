namespace RatRace.Tests;

public class CautionsTests
{
    [Theory]
    [InlineData("--height 125mil", "No listed connector fits")]
    [InlineData("--copper 2um", "skin depths")]
    [InlineData("--er-tolerance 0.3 --family paper", "The yield is only")]
    [InlineData("--substrate fr4 --imbalance 0.05", "Misses the limits")]
    [InlineData("--f1 5GHz --f2 15GHz --height 62mil --max-impedance 160 --z0 75", "higher mode")]
    [Trait("Speed", "Slow")]
    public void WarningsSayWhatIsWrong(string flags, string warning)
    {
        using var scratch = new Scratch();
        string[] words = $"design --f1 0.9GHz --f2 1.98GHz --tune circuit {flags}".Split(' ');
        Ran outcome = Programs.Ratrace([.. words, "--out", scratch.Folder]);
        Assert.Contains(warning, outcome.Succeeded().Errors, StringComparison.Ordinal);
    }
}
