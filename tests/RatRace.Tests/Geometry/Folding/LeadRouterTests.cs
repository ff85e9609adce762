namespace RatRace.Tests;

public class LeadRouterTests
{
    [Theory]
    [InlineData("single-band", "")]
    [InlineData("single-band", "none")]
    [InlineData("single-band", "292-04A-6")]
    [InlineData("gsm", "")]
    [InlineData("octave", "")]
    public void TheOutputsShareAnEdgeAndADelayWithRoomForEachConnector(string example, string connector)
    {
        DesignSpec spec = Designs.Example(example) with { Outputs = Outputs.Together };
        CouplerDesign design = Designs.Unadvised(connector.Length == 0 ? spec : spec with { Connector = connector });
        Skeleton copper = design.Board.Skeleton;
        IReadOnlyList<Port> ports = copper.Ports;

        Assert.True(design.MeetsLimits, design.Verdict.Text);
        Boards.AssertSound(design.Board);
        Assert.Equal((ports[1].Outward, ports[1].At.Y), (ports[3].Outward, ports[3].At.Y));
        Assert.InRange(ports[0].At.X - ports[3].At.X, design.Board.Frame.PortPitch - 1e-6, double.MaxValue);
        Assert.InRange(ports[1].At.X - ports[0].At.X, design.Board.Frame.PortPitch - 1e-6, double.MaxValue);
    }

    /// <summary>FR-4 loses a decibel in 130 mm here, so the ring must lie flat along the edge.</summary>
    [Fact]
    public void OnALossyLaminateTheRingIsFoldedForShortLeads()
    {
        DesignSpec spec = Designs.Example("ism");

        CouplerDesign opposite = Designs.Unadvised(spec with { Outputs = Outputs.Opposite });
        CouplerDesign together = Designs.Unadvised(spec with { Outputs = Outputs.Together });

        Assert.InRange(together.LossDb - opposite.LossDb, 0, 0.3);
        Boards.AssertSound(together.Board);
    }

    /// <summary>The ring is far smaller than a clamp, so port 3 is hardly further from the south edge than port 1's tee.</summary>
    [Fact]
    public void TheLaunchesAtTheCornerClearEachOther()
    {
        CouplerDesign design = Designs.Unadvised(
            Typed.Spec("--f1 24-24.25GHz --substrate rt5880 --height 5mil --outputs together --tune circuit").Given
        );

        Assert.True(design.Assessment.IsGood, design.Verdict.Text);
        Boards.AssertSound(design.Board);
    }

    [Fact]
    public void AUsersWideFlangeGetsItsRoom()
    {
        Connector usual = Designs.Of(Designs.Example("single-band")).Board.Frame.Connector!;
        Connector wide = usual with { Body = usual.Body with { FlangeWidth = 24 } };
        var frame = new Frame(
            wide,
            new PortPlan(50, 2, 2) { HasConnectors = true },
            Height: 0.8,
            Clearance: 2,
            MinGap: 0.2
        )
        {
            IsTogether = true,
        };

        Assert.InRange(frame.PortPitch, 24, 30);
        Assert.InRange(frame.PortMargin, 12, 20);
    }
}
