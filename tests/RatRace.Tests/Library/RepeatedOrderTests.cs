using System.Text.Json.Nodes;

namespace RatRace.Tests;

/// <summary>Later spins are drawn for what was delivered, and ordered as the first was.</summary>
public sealed class RepeatedOrderTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("--fab jlcpcb")]
    [InlineData("--substrate ro4350b --er 3.9 --height 0.7mm --layers 4")]
    public void TheThirdSpinIsOrderedAsTheFirstWas(string flags)
    {
        CouplerDesign first = Designs.Of(Typed.Spec($"{flags} --outputs opposite --tune circuit").Given);

        CouplerDesign second = NextSpin(first);
        CouplerDesign third = OutputFolder.Open(_scratch.Written(NextSpin(second).Spec));

        Assert.Equal(1.12 * 1.12, third.Checked.Substrate.Height / first.Checked.Substrate.Height, 0.03);
        Assert.All([second, third], spin =>
        {
            Assert.Equal(OrderOf(first), OrderOf(spin));
            Assert.Contains(
                $"which was {first.Checked.Substrate.Height} mm of εr {first.Spec.Er}.",
                Datasheet.Write(spin),
                StringComparison.Ordinal
            );
        });
    }

    /// <summary>Earlier releases saved only the fitted values. This board's 0.94 mm slot would not take 0.95 mm.</summary>
    [Fact]
    public void AnEarlierReleasesSecondSpinIsOrderedAsTheNearestOnSale()
    {
        CouplerDesign first = Designs.Of(Typed.Spec("--height 0.7874mm --outputs opposite --tune circuit").Given);
        DesignSpec unrecorded = NextSpin(first).Spec with
        {
            OrderedEr = null,
            OrderedHeight = null,
            BoardThickness = null,
        };

        CouplerDesign second = OutputFolder.Open(_scratch.Written(unrecorded));

        Assert.Equal(OrderOf(first), OrderOf(second));
        Assert.Equal(OrderOf(first), OrderOf(NextSpin(second)));
        Assert.Contains("is taken to have been 0.7874 mm", Datasheet.Write(second), StringComparison.Ordinal);
    }

    [Fact]
    public void AnOrderThatWasLeftInForAnotherLaminateIsRefused()
    {
        var error = Assert.Throws<InvalidInputException>(() => Typed.Spec("--height 1.575mm --ordered-height 0.787mm"));

        Assert.Equal("ordered-height", error.Option);
    }

    /// <summary>From a board that came 12% thicker than it was drawn for, with 2% more εr and 20 µm more undercut.</summary>
    private static CouplerDesign NextSpin(CouplerDesign built)
    {
        Substrate drawnFor = built.Checked.Substrate;
        Substrate delivered = drawnFor with { Er = 1.02 * drawnFor.Er, Height = 1.12 * drawnFor.Height };
        var bench = new Bench(built.Prediction.Varied(delivered, 0.02), Bench.WholeSweep(built.Checked, points: 61))
        {
            Noise = 1e-4,
        };
        string designFile = ComparisonFolder.SecondSpinText(Comparison.Of(built, [bench.Measure(1, 2, 3, 4)]))!;
        return Designs.Of(DesignFile.Parse(designFile));
    }

    /// <summary>All that the fab and the buyer are told of the laminate and the connectors. The outline may move.</summary>
    private static string[] OrderOf(CouplerDesign design)
    {
        OutputFile file = FabricationSet
            .Files(design)
            .Single(file => file.Path.EndsWith(".gbrjob", StringComparison.Ordinal));
        JsonNode job = JsonNode.Parse(file.Bytes)!;
        var rows = OrderFormTable.Of(design).Rows.Concat(OrderingNotes.StackUp(design).Rows);
        var cautions = design.Cautions.Where(caution => caution.Kind is CautionKind.Laminate or CautionKind.Connector);
        return
        [
            $"{job["GeneralSpecs"]!["BoardThickness"]} {job["MaterialStackup"]} {design.Spec.Connector}",
            .. rows.Select(row => string.Join(": ", row)).Where(row => !row.Contains('×')),
            .. cautions.Select(caution => caution.Message),
        ];
    }
}
