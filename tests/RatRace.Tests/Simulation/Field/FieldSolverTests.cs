using System.Text.Json.Nodes;
using Xunit.Abstractions;

namespace RatRace.Tests;

public class FieldSolverTests(ITestOutputHelper log)
{
    private static readonly Substrate Sheet = new(2.2, 0.787, 0, 0);

    [Theory]
    [InlineData(0.832, 2.3237e9, 2.3269e9)]
    [InlineData(4.935, 2.2849e9, 2.2861e9)]
    public void StubNotchesAreWhereOtherSolversPutThem(double width, double byMoments, double byOpenEms)
    {
        var feed = new Trace("feed", 2.426, [default, new(20, 0)], Port: 1);
        var stub = new Trace("stub", width, [default, new(0, 25)]);
        using FieldSolver solver = Solver(new Skeleton([feed, stub]), byMoments);
        Complex Through(double frequency)
        {
            Scattering[] halves = solver.Parts(frequency);
            return halves[0][1, 1] - halves[1][1, 1];
        }

        // The transmission passes through zero in a straight line.
        double low = 0.996 * byMoments;
        double high = 1.004 * byMoments;
        Complex below = Through(low);
        double notch = double.Lerp(low, high, (below / (below - Through(high))).Real);

        log.WriteLine($"notch {notch / 1e9:0.0000} GHz");
        Assert.Equal(1, notch / byMoments, 0.002);
        Assert.Equal(1, notch / byOpenEms, 0.002);
    }

    /// <summary>A mitre's delay lacks about half of a width, and thick copper acts as a wider line.</summary>
    [Fact]
    public void ThickCopperCutsEachCorner()
    {
        const int Bends = 8;
        const double Frequency = 2e9;
        Substrate thick = Sheet with { Copper = 0.07 };
        var straight = new Trace("line", 2.4, [default, new(40, 0)], Port: 1);
        Trace meander = straight with { Points = [default, new(5, 0), new(5, 8), new(14, 8), new(14, 0), new(24, 0)] };
        double Shortfall(Substrate substrate)
        {
            Complex Through(Trace line)
            {
                Grading grading = Grading.For(substrate, Frequency, 1);
                using var solver = new FieldSolver(new Skeleton([line]), substrate, 50, grading, Frequency, default);
                Scattering[] halves = solver.Parts(Frequency);
                return halves[0][1, 1] - halves[1][1, 1];
            }
            return (Through(meander) / Through(straight)).Phase / new Microstrip(substrate, 2.4).At(Frequency).Beta;
        }

        double widening = new Microstrip(thick, 2.4).SheetWidth - 2.4;
        Assert.InRange((Shortfall(thick) - Shortfall(Sheet)) / Bends / widening, 0.2, 0.6);
    }

    [SkippableFact]
    public void PlainRingAgreesWithTheTrialSolver()
    {
        JsonNode ring = JsonNode.Parse(File.ReadAllText(Places.Shared("data/plain-ring/ring.json")))!;
        Point[] Contour(string key) => [.. ring[key]!.AsArray().Select(p => new Point((double)p![0]!, (double)p[1]!))];
        Point[] outer = Contour("outer_mm");
        Point[] hole = Contour("hole_mm");
        Skeleton skeleton = PlainRing(outer, hole, (double)ring["ports"]![1]!["y_mm"]!);

        Point[][] rightHalf = [.. skeleton.Pieces.Select(piece => piece.Outline)];
        var leftHalf = rightHalf.Select(outline => outline.Select(corner => corner.Mirrored).ToArray());
        Region drawn = Region.Of([.. rightHalf, .. leftHalf]);
        Region given = Region.Of([outer]).Except(Region.Of([hole]));
        Assert.InRange(drawn.Except(given).Area + given.Except(drawn).Area, 0, 1);

        static Complex FromPolar(JsonNode? pair) =>
            Complex.FromPolarCoordinates((double)pair![0]!, double.DegreesToRadians((double)pair[1]!));

        using FieldSolver solver = Solver(skeleton, 1.98e9);
        foreach (var (gigahertz, entries) in ring["s11_s21_s31_s41_magnitude_degrees_by_ghz"]!["moments"]!.AsObject())
        {
            Scattering ours = solver.At(Quantity.Number(gigahertz) * 1e9);
            var theirs = entries!.AsArray().Select(FromPolar);
            double worst = theirs.Select((entry, port) => (ours[port + 1, 1] - entry).Magnitude).Max();
            log.WriteLine($"{gigahertz} GHz: {worst:0.0000}");
            Assert.InRange(worst, 0, 0.004);
        }
    }

    [Fact]
    public void RawSolutionsArePassiveOnTheLeastLossyLaminate()
    {
        CouplerDesign design = Designs.Of(Designs.Ratio(3) with { Copper = default });
        using FieldSolver solver = SolverOf(design, usesMirror: true);
        double[] frequencies = [0.5e9, 0.9e9, 1.7e9, 2.7e9, 3.1e9];
        foreach (double frequency in frequencies)
        {
            Assert.All(solver.Parts(frequency), half => Assert.InRange(Passivity.Gain(half), 0.95, 1));
        }
    }

    [Fact]
    public void ABoardIsTheSameWithAndWithoutItsMirror()
    {
        CouplerDesign design = Designs.Of(Designs.Example("single-band"));
        using FieldSolver half = SolverOf(design, usesMirror: true);
        using FieldSolver whole = SolverOf(design, usesMirror: false);

        Assert.InRange(whole.Unknowns, 1.8 * half.Unknowns, double.MaxValue);
        Assert.All(design.Checked.Grid.Where((_, point) => point % 400 == 0), frequency =>
            Assert.InRange(whole.At(frequency).DistanceTo(half.At(frequency)), 0, 0.002)
        );
    }

    /// <summary>With no loss to hide it, the ports' error shows as gain. docs/accuracy.md puts it at about 0.01.</summary>
    [Fact]
    [Trait("Speed", "Slow")]
    public void RawSolutionsGainNoMoreThanThePortsErrorWithNoLossOnAThickLaminate()
    {
        const double PortError = 0.01;

        // A ring for 3 and 9 GHz.
        Trace[] traces =
        [
            new("bottom line", 1.314, [new(0, 0), new(5.5935, 0), new(5.5935, 4.6415)]),
            new(
                "through line",
                1.277,
                [
                    new(5.5935, 4.6415),
                    new(5.5935, 11.885),
                    new(1.819, 11.885),
                    new(1.819, 15.904),
                    new(6.6595, 15.904),
                    new(6.6595, 20.4185),
                ]
            ),
            new(
                "top line a",
                1.4465,
                [new(6.6595, 20.4185), new(1.9035, 20.4185), new(1.9035, 25.6875), new(4.345, 25.6875)]
            ),
            new("top line b", 2.1405, [new(4.345, 25.6875), new(6.0765, 25.6875), new(6.0765, 36.889), new(0, 36.889)]),
            new("feed 1", 2.43, [new(5.5935, 4.6415), new(15.3395, 4.6415)], Port: 1),
            new("feed 2", 2.43, [new(6.6595, 20.4185), new(15.3395, 20.4185)], Port: 2),
        ];
        var ring = new Skeleton(traces, 0.2625);
        using var solver = new FieldSolver(ring, Sheet, 50, Grading.For(Sheet, 9e9, 1), 10.35e9, default);
        double[] frequencies = [1.5e9, 3e9, 4.5e9, 6e9, 7.5e9, 9e9, 10e9];
        foreach (double frequency in frequencies)
        {
            double gain = solver.Parts(frequency).Max(half => Passivity.Gain(half));
            log.WriteLine($"{frequency / 1e9} GHz: {gain:0.0000}");
            Assert.InRange(gain, 0.8, 1 + PortError);
        }
    }

    private static FieldSolver Solver(Skeleton skeleton, double frequency) =>
        new(skeleton, Sheet, 50, Grading.For(Sheet, frequency, 1), 1.2 * frequency, default);

    /// <summary>The traces of the reference shape, measured from its own outline.</summary>
    private static Skeleton PlainRing(Point[] outer, Point[] hole, double port2)
    {
        double feed = 2 * outer[2].Y;
        double arm = 2 * hole[8].Y;
        double series = hole[6].X - outer[9].X;
        double stub = hole[0].Y - hole[5].Y;
        double mitre = outer[11].Y - outer[10].Y;

        double x = -outer[0].X;
        double edge = -outer[1].X;
        double step = outer[8].Y;
        double top = outer[11].Y - series / 2;
        double stubY = hole[0].Y - stub / 2;
        double stubX = stub / 2 - hole[1].X;
        return new(
            [
                new("cross", arm, [default, new(x, 0)]),
                new("through", arm, [new(x, 0), new(x, port2)]),
                new("cross", arm, [new(x, port2), new(x, step)]),
                new("series", series, [new(x, step), new(x, stubY)]),
                new("series", series, [new(x, stubY), new(x, top), new(0, top)]),
                new("stub", stub, [new(x, stubY), new(stubX, stubY), new(stubX, hole[2].Y)]),
                new("feed", feed, [new(x, 0), new(edge, 0)], 1),
                new("feed", feed, [new(x, port2), new(edge, port2)], 2),
            ],
            mitreWidth: 2 * series - mitre
        );
    }

    private static FieldSolver SolverOf(CouplerDesign design, bool usesMirror)
    {
        CheckedSpec spec = design.Checked;
        Grading grading = Grading.For(spec.Substrate, spec.Electrical.Highest, fineness: 1) with
        {
            UsesMirror = usesMirror,
        };
        return new FieldSolver(
            design.Board.Skeleton,
            spec.Substrate,
            spec.Electrical.Z0,
            grading,
            spec.Grid[^1],
            default
        );
    }
}
