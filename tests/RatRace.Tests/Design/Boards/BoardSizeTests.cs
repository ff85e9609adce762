namespace RatRace.Tests;

public sealed class BoardSizeTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private static DesignSpec Small =>
        Designs.Example("single-band") with
        {
            F1 = Frequency.FromGigahertz(4),
            Outputs = Outputs.Opposite,
        };

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("opposite", null, null)]
    [InlineData("opposite", 30.0, 9.5)]
    [InlineData("together", 19.0, null)]
    public void TheOutlineAndThePortsAreExactAndTheRingIsInTune(string outputs, double? pitch, double? offset)
    {
        DesignSpec spec = Sized(Small, 60.3, 50.1, pitch, offset) with { Outputs = UserText.Choice<Outputs>(outputs) };

        CouplerDesign design = Designs.Of(spec);

        Assert.Equal(new Box(0, 0, 60.3, 50.1), design.Board.Outline);
        Point[] expected =
            outputs == "together"
                ? [new(30.15, 0), new(49.15, 0), new(0, 25.05), new(11.15, 0)]
                : [new(60.3, 9.5), new(60.3, 39.5), new(0, 39.5), new(0, 9.5)];
        if (pitch is not null)
            Assert.Equal(expected, design.Board.Ports.Select(port => port.At), (a, b) => a.IsAt(b));
        Assert.True(design.MeetsLimits, design.Verdict.Text);
        Assert.InRange(design.Bands[0].Figures.WorstPhaseDeg, 0, 0.5);

        Assert.Equal(design.Board.Outline, OutputFolder.Open(_scratch.Written(spec)).Board.Outline);
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void CheckBoardFindsNoFaultInFeedsThatStepAside() =>
        Assert.Equal(
            "no faults",
            Programs.CheckBoard(_scratch.Written(Sized(Small, 60.3, 50.1, pitch: 30, offset: 9.5))).Output.Trim()
        );

    [Fact]
    public void ItsDesignFileGivesTheSameCopperAgain()
    {
        CouplerDesign design = Designs.Of(Sized(Small, 60.3, 50.1, pitch: 30, offset: 9.5));

        CouplerDesign again = Designer.Design(DesignFile.Parse(DesignFileWriter.Write(design.Spec)));

        Assert.Equal(Dxf.Board(design.Board), Dxf.Board(again.Board));
    }

    [Fact]
    public void ASecondSpinKeepsTheOutlineAndItsFoldIsRefusedOnAnother()
    {
        CouplerDesign first = Designs.Of(Sized(Small, 60.3, 50.1, pitch: 30, offset: 9.5));
        DesignSpec spin = first.Spec with
        {
            Fold = FoldNotation.Write(first.Board.Skeleton, FirstBoard.Of(first.Board)),
            Er = first.Spec.Er * 1.03,
        };

        Board second = Designs.Unadvised(spin).Board;
        var refusal = Assert.Throws<NoBoardException>(() =>
            Designs.Unadvised(Sized(spin, 70, 60, pitch: null, offset: null))
        );

        Assert.Equal(first.Board.Outline, second.Outline);
        Assert.Equal(first.Board.Ports.Select(port => port.At), second.Ports.Select(port => port.At));
        Assert.Contains("Set fold to auto", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AnOutlineThatIsTooSmallGetsALargerOneAsItsRemedy()
    {
        DesignSpec spec = Sized(
            Small with
            {
                Family = "paper",
                Ground = Ground.Solid,
            },
            20,
            20,
            pitch: null,
            offset: null
        );

        var refusal = Assert.Throws<NoBoardException>(() => Designs.Unadvised(spec));
        Change larger = LargerBoards
            .For(
                CheckedSpec.Of(spec),
                new RemedyTrials(spec, failed: null, Budget.For(spec), Reporter.Silent, default),
                default
            )
            .First();

        Assert.Contains("fits the board-size of 20 x 20 mm", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(["board-size"], larger.Options.Keys);
    }

    [Fact]
    public void ASweepsBoardKeepsItsOwnPortsOnlyWhereSharedOnesGiveNoGoodBoard()
    {
        DesignSpec spec = Sized(Small, 60.3, 50.1, pitch: null, offset: null);
        CouplerDesign good = Designs.Of(spec);
        SharedPorts ports = SharedPorts.For(CheckedSpec.Of(spec))!;
        List<DesignSpec> asked = [];
        CouplerDesign OnlyWithFreePorts(DesignSpec tried) =>
            tried.PortPitch is null ? good : throw Refusals.PortsOutOfReach.ToException("");

        CouplerDesign shared = ports.Best(spec, tried =>
        {
            asked.Add(tried);
            return good;
        });
        CouplerDesign free = ports.Best(spec, OnlyWithFreePorts);

        Assert.Equal(Length.FromMillimetres(18), Assert.Single(asked).PortPitch);
        Assert.Equal(good.Notes, shared.Notes);
        Assert.Contains("not where the sweep puts them", free.Notes[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--board-size 57.16x50mm", "tenths", "57.2 mm")]
    [InlineData("--board-size 60x50mm --max-size 50x50mm", "over the max-size", "none")]
    [InlineData("--port-pitch 20mm", "exact outline", "Give board-size")]
    [InlineData("--board-size 60x50mm --port-offset 12mm", "needs port-pitch", "Give both")]
    [InlineData("--board-size 60x50mm --port-pitch 8mm", "between their centres", "Raise it")]
    [InlineData(
        "--board-size 60x50mm --port-pitch 30mm --port-offset 18mm",
        "2 mm from a corner",
        "Change port-offset"
    )]
    public void AnOutlineThatNoBoardCouldHaveIsRefused(string flags, string cause, string remedy) =>
        Programs
            .Ratrace(["design", "--f1", "4GHz", "--out", _scratch["never"], .. flags.Split(' ')])
            .Failed(2, cause, remedy);

    private static DesignSpec Sized(DesignSpec spec, double width, double height, double? pitch, double? offset)
    {
        static Length? Given(double? millimetres) => millimetres is double given ? Length.FromMillimetres(given) : null;
        return spec with
        {
            BoardSize = (Length.FromMillimetres(width), Length.FromMillimetres(height)),
            PortPitch = Given(pitch),
            PortOffset = Given(offset),
        };
    }
}
