namespace RatRace.Evaluation;

/// <summary>One board, as it might be made and assembled.</summary>
internal readonly record struct TrialBoard(Tolerance Made, AssemblyError Assembled, RegistrationError Registered);

/// <summary>
/// The boards on which a yield is counted. They fill the tolerances evenly, as Halton's sequence does (Numerische
/// Mathematik 2, 1960), so a yield depends far less on luck than with random ones.
/// </summary>
/// <param name="Seed">Any but the usual one shifts them all by one random amount (Cranley and Patterson, 1976).</param>
internal sealed record ToleranceTrials(int Count, int Seed = RingSpec.UsualSeed)
{
    /// <summary>Each quantity is uniform within its tolerance, which is harsher than the bell curve that makers do not publish.</summary>
    public TrialBoard[] Within(Tolerance most)
    {
        var random = new Random(Seed);
        double[] Axis(int radix, double tolerance = 1)
        {
            double shift = Seed == RingSpec.UsualSeed ? 0 : random.NextDouble();
            var shares = Enumerable.Range(1, Count).Select(trial => (Mirrored(trial, radix) + shift) % 1);
            return [.. shares.Select(share => tolerance * (2 * share - 1))];
        }

        double[] er = Axis(radix: 2, most.Er);
        double[] height = Axis(radix: 3, most.Height);
        double[] etch = Axis(radix: 5, most.Etch);
        double[] edge = Axis(radix: 7);
        double[] airGap = Axis(radix: 11);
        double[] solder = Axis(radix: 13);
        double[] layers = Axis(radix: 17);
        double[] drills = Axis(radix: 19);
        TrialBoard Board(int trial) =>
            new(
                new Tolerance(er[trial], height[trial], etch[trial]),
                new AssemblyError(airGap[trial], edge[trial], solder[trial]),
                new RegistrationError(layers[trial], drills[trial])
            );
        return [.. Enumerable.Range(0, Count).Select(Board)];
    }

    /// <summary>A whole number's digits, mirrored about the point.</summary>
    private static double Mirrored(int number, int radix)
    {
        double share = 0;
        for (double place = 1.0 / radix; number > 0; place /= radix)
        {
            share += place * (number % radix);
            number /= radix;
        }
        return share;
    }
}
