namespace RatRace.Tests;

public class FailingPortsTests
{
    [Theory]
    [InlineData(2, 2, "return loss", "at port 2")]
    [InlineData(4, 4, "return loss", "at port 4")]
    [InlineData(4, 2, "isolation", "between ports 2 and 4")]
    [InlineData(3, 1, "isolation", "between ports 1 and 3")]
    [InlineData(4, 3, "imbalance", "from port 3")]
    public void AMissIsPlacedAtTheEntryThatWasSpoilt(int to, int from, string figure, string place)
    {
        Prediction board = Designs.Of(Designs.Example("prototype")).Prediction;
        Scattering Spoilt(double frequency)
        {
            Scattering s = board.Nominal(frequency);
            return Scattering.Of(ports: 4, (row, column) => (row, column) == (to, from) ? 0.3 : s[row, column]);
        }

        var bench = new Bench(Spoilt, Bench.WholeSweep(board.Spec, points: 201)) { Delays = [0, 0, 0, 0] };
        Measurement measured = MeasuredFiles.Combine([bench.Measure(1, 2, 3, 4)], board);

        FailingPorts[] misses = FailingPorts.In(measured, [.. board.Spec.Frequencies], board.Spec);

        Assert.Equal(figure, misses[0].Criterion.Name);
        Assert.All(misses, miss => Assert.Equal(place, miss.Phrase));
    }
}
