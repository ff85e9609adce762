using CsCheck;

namespace RatRace.Tests;

public class LayoutTests
{
    [Fact]
    public void AStretchedFoldStaysJoinedWithItsPortsOnOneEdge()
    {
        FoldedRing ring = Designs.Folded(Designs.Example("prototype"));
        var layout = new Layout(ring.Traces, ring.Rules);
        var joints = new Skeleton(ring.Traces).Joints.Select(joint => joint.Kind).ToList();
        Seeded.Check(Gen.Double[-0.01, 0.01].Array[layout.Start.Length], 50, unknowns =>
        {
            var traces = layout.Draw(unknowns)!;
            Assert.Equal(joints, new Skeleton(traces).Joints.Select(joint => joint.Kind));
            Assert.All(traces, (trace, index) => Assert.Equal(layout.Length(index).At(unknowns), trace.Length, 1e-9));
            Assert.Single(traces.Where(trace => trace.Port is not null).Select(trace => trace.Points[^1].X).Distinct());
        });
    }
}
