namespace RatRace.Tests;

public class RingEditsTests
{
    [Fact]
    public void EveryEditLeavesARingThatCanBeWrittenAndReadBack()
    {
        var edits = new RingEdits(50, new Random(2015));
        HashSet<int> counts = [];
        for (int lineage = 0; lineage < 100; lineage++)
        {
            Ring ring = RingNotation.Parse(Rings.ClassicNotation);
            for (int generation = 0; generation < 8; generation++)
            {
                Ring edited = edits.Apply(ring);
                counts.Add(edited.Parts.Count - ring.Parts.Count);
                ring = edited;
                Assert.Equal(ring.Shape, RingNotation.Parse(RingNotation.Write(ring)).Shape);
            }
        }

        Assert.Equal([-1, 0, 1, 2], counts.Order());
    }
}
