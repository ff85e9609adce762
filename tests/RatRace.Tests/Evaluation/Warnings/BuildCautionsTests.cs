namespace RatRace.Tests;

public sealed class BuildCautionsTests
{
    [Fact]
    public void ASecondSpinsFittedPermittivityIsNotCalledAnotherLaminates()
    {
        var typed = new DesignSpec
        {
            F1 = Frequency.FromGigahertz(2.4),
            Substrate = "fr4",
            Er = 4.2,
        };
        string fold = FoldNotation.Write(Designs.Of(Designs.Example("prototype")).Board.Skeleton);

        Caution caution = Assert.Single(BuildCautions.OfLaminate(CheckedSpec.Of(typed)));

        Assert.Contains("which is not FR-4", caution.Message, StringComparison.Ordinal);
        Assert.Empty(BuildCautions.OfLaminate(CheckedSpec.Of(typed with { Fold = fold })));
    }
}
