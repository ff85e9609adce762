namespace RatRace.Tests;

public class ResponsePlotsTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheyShowTheResponseThatIsJudged(bool isDesigned)
    {
        CouplerDesign design = Designs.Of(SampleBoards.Spec("single"));
        Launch poor = design.Prediction.Launch!.Reflecting(0.1);
        Prediction prediction = design
            .Through(isDesigned ? poor : poor with { Model = LaunchModel.Undesigned })
            .Prediction;
        Func<double, Scattering> judged = isDesigned ? prediction.Assembled : prediction.Nominal;

        var withoutLaunch = Prediction.Of(design.Checked, design.Board.Skeleton, judged, launch: null);

        Assert.Equal(new ResponsePlots(withoutLaunch).Wide(), new ResponsePlots(prediction).Wide());
    }
}
