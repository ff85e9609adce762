namespace RatRace.Tests;

public class SubstituteTests
{
    [Theory]
    [InlineData("--height 0.508mm", "--layers 4", 0.508, false)]
    [InlineData("--substrate fr4 --layers 4 --height 0.11mm", "--board-thickness 1mm", 0.11, false)]
    [InlineData("--fab jlcpcb --layers 4 --height 0.0994mm", "--layers 4 --board-thickness 1.6mm", 0.0994, false)]
    [InlineData("--fab jlcpcb", "--layers 4 --height 0.0994mm", 0.0994, false)]
    [InlineData("--fab jlcpcb --substrate ro4350b --height 0.51mm", "--layers 4", 0.51, false)]
    [InlineData("--fab jlcpcb", "--layers 4", 0.2104, true)]
    [InlineData("--fab jlcpcb --board-thickness 0.8mm", "--layers 4", 0.2104, true)]
    [InlineData("--fab jlcpcb", "--fab aisler", 1.459, true)]
    [InlineData("--substrate fr4", "--board-thickness 1.2mm", 1.13, true)]
    public void AHeightStaysAsDesignedOrItsChangeIsNamed(string designed, string typed, double height, bool isNamed)
    {
        var changes = typed.Split(' ').Chunk(2).Select(pair => new Setting(SpecOptions.Find(pair[0])!, pair[1]));

        var substitute = new Substitute(CheckedSpec.Of(Typed.Spec(designed).Values), [.. changes]);

        Assert.Equal(height, substitute.Spec.Substrate.Height);
        string[] expected = isNamed ? [$"The check is on a height of {height} mm"] : [];
        var openings = substitute.Cautions.Select(caution => caution.Message.Split(',')[0]);
        Assert.Equal(expected, openings.Where(opening => opening.StartsWith("The check", StringComparison.Ordinal)));
    }
}
