namespace RatRace.Geometry;

/// <summary>Gives a crossover its dimensions, from the fab's rules, the laminate and the bands.</summary>
/// <param name="Height">The laminate's.</param>
/// <param name="LongestWave">Along a feed, at the bottom of the bands.</param>
internal sealed record CrossoverSizing(FabRules Rules, double Height, double LongestWave)
{
    /// <summary>A smaller via is taken only for want of room.</summary>
    private const double UsualDrill = 0.3;

    /// <summary>A thick board takes a wider via, which has less inductance and plates more surely.</summary>
    private const double HeightsInADrill = 4;

    private const double LargestDrill = 0.6;
    private const double LeastLand = 0.15;

    /// <summary>A via moves to the drill file's nearest micrometre when it is placed, when its board is, and when that is turned.</summary>
    private const double DrillRounding = 0.002;

    /// <summary>A finer gap would gain little, and would set the 3-D solver's time step.</summary>
    private const double UsualGap = 0.2;

    private const double HeightsInAGap = 5;
    private const double SlotOverGap = 1.5;

    /// <summary>Four fingers have a third of the inductance of two.</summary>
    private const int UsualFingers = 4;

    private const int MostFingers = 6;

    /// <summary>A comb wider than this share of the through arm would leave the ring no inside.</summary>
    private const double WidestComb = 0.45;

    /// <summary>On a thin laminate, a comb this many times as wide as its line may add more capacitance than it saves inductance.</summary>
    private const double HeavyComb = 2.5;

    /// <summary>Ground this many heights beside a line carries nearly all of its return current.</summary>
    private const double HeightsOfGround = 1.3;

    private const double LeastGroundKept = 0.5;

    /// <summary>Of the ring's inside, on each side of it. A small ring needs the rest for its window.</summary>
    private const double MostGroundShare = 0.17;

    /// <summary>The side of a square outer window, in the longest waves. A smaller one shorts the slot there; a larger one radiates.</summary>
    private const double WindowInWaves = 0.105;

    /// <summary>A window that is wider than it is high saves laminate.</summary>
    private const double WidestWindow = 1.3;

    /// <param name="lineWidth">Of the top arm.</param>
    /// <param name="loop">Between the arms' centre lines.</param>
    /// <param name="throughWidth">Of the arms at the loop's sides.</param>
    /// <returns>One or two, each worth tuning.</returns>
    public Crossover[] For(double lineWidth, Size loop, double throughWidth)
    {
        double roomForGround = MostGroundShare * (loop.Width - throughWidth);
        double kept = Math.Max(LeastGroundKept, Math.Min(HeightsOfGround * Height, roomForGround));
        double side = WindowInWaves * LongestWave;
        double windowWidth = Math.Min(WidestWindow * side, loop.Width);
        var window = new Size(Rounded(windowWidth), Rounded(side * side / windowWidth));

        Crossover WithDrill(double drill)
        {
            double gap = RoundedUp(Math.Max(UsualGap, Height / HeightsInAGap));
            var wanted = new Crossover(
                UsualFingers,
                gap,
                RoundedUp(SlotOverGap * gap),
                drill,
                LeastLand,
                Rounded(kept),
                window
            );
            return Keeping(wanted, Rules);
        }

        double forHeight = Math.Clamp(Rounded(Height / HeightsInADrill), UsualDrill, LargestDrill);
        Crossover usual = WithDrill(Math.Max(forHeight, Rules.ViaDrill));
        Crossover fine = WithDrill(Rules.ViaDrill);
        Crossover fuller = usual with { Fingers = MostFingers };
        if (fuller.LeastWidth <= lineWidth)
            return [fuller];

        // The fab's smallest drill may multiply the price, so it is taken only where not even two fingers have room.
        double widest = Math.Max(lineWidth, WidestComb * loop.Height);
        Crossover[] choices = [usual, fine, fine with { Fingers = 2 }];
        if (choices.FirstOrDefault(choice => choice.LeastWidth <= widest) is not Crossover fitting)
            return [WithDrill(Rules.MinDrill) with { Fingers = 2 }];
        bool isHeavy = fitting.Fingers > 2 && fitting.LeastWidth > HeavyComb * lineWidth;
        return isHeavy ? [fitting, fitting with { Fingers = 2 }] : [fitting];
    }

    /// <summary>A first board's trace, with any crossover opened out for a second spin's etch allowance.</summary>
    public static Trace Widened(Trace trace, FabRules rules)
    {
        if (trace.Crossover is not Crossover first)
            return trace;
        Crossover second = Keeping(first, rules);
        double shortfall = Math.Max(0, CrossoverRules.RoomForVias * second.LeastWidth - trace.Width);
        double growth = Math.Min(shortfall, second.LeastWidth - first.LeastWidth);
        return trace with { Crossover = second, Width = trace.Width + growth };
    }

    /// <summary>With its gaps, lands and slot no finer than the fab's rules allow.</summary>
    private static Crossover Keeping(Crossover wanted, FabRules rules)
    {
        double gap = Math.Max(wanted.Gap, RoundedUp(rules.FinishedGap));
        double ring = RoundedUp(rules.AnnularRing + Math.Max(0, -rules.Etch)) + DrillRounding;
        double forWidth = RoundedUp((rules.FinishedWidth - wanted.Drill) / 2);
        double land = Math.Max(wanted.Land, Math.Round(Math.Max(ring, forWidth), 3));
        double slot = Math.Max(wanted.Slot, RoundedUp(Math.Max(SlotOverGap * gap, rules.HoleToHole - 2 * land)));
        return wanted with { Gap = gap, Land = land, Slot = slot };
    }

    private static double Rounded(double length) => Math.Round(length, 1);

    /// <summary>To a hundredth of a millimetre, which keeps every edge on the artwork's grid.</summary>
    private static double RoundedUp(double length) => Math.Ceiling(100 * length - 1e-6) / 100;
}
