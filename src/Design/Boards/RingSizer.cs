namespace RatRace.Design;

/// <summary>Turns a ring's impedances and angles into widths and lengths, ready to be folded.</summary>
internal sealed class RingSizer
{
    private readonly Ring _ring;
    private readonly RingSpec _spec;
    private readonly Microstrip[] _strips;
    private readonly double[] _lengths;

    /// <param name="withAllowances">Whether to correct the lengths for tees and open ends, so that tuning has little left to stretch.</param>
    public RingSizer(Ring ring, RingSpec spec, bool withAllowances)
    {
        _ring = ring;
        _spec = spec;
        _strips = [.. ring.Parts.Select(part => spec.Strip(part.Impedance)!)];
        _lengths = [.. ring.Parts.Select((part, index) => spec.LengthOf(_strips[index], part.Degrees))];
        if (!withAllowances)
            return;

        AllowForPortTee(First(Chain.Bottom), First(Chain.Through), Last(Chain.Feed1));
        AllowForPortTee(First(Chain.Top), Last(Chain.Through), Last(Chain.Feed2));
        foreach (var (index, part) in ring.Parts.Index().Where(item => !item.Item.IsInLine))
            AllowForStub(index, index - 1, part is StubPart ? index + 1 : index - 1);
    }

    public SizedRing Sized
    {
        get
        {
            ArmPlan bottom = PlanOf(Chain.Bottom, isReversed: true);
            ArmPlan top = PlanOf(Chain.Top, isReversed: false);
            return new SizedRing(
                bottom.Arm,
                Through: PlanOf(Chain.Through, isReversed: false).Arm,
                top.Arm,
                Feed1: PlanOf(Chain.Feed1, isReversed: true).Arm,
                Feed2: PlanOf(Chain.Feed2, isReversed: true).Arm
            )
            {
                Output = PlanOf(Chain.Output, isReversed: true).Arm,
                BottomStub = bottom.CentreStub,
                TopStub = top.CentreStub,
                HasCrossover = top.HasCrossover,
                SumsExcessDb = LossDbFrom(Hybrid.Sum) - LossDbFrom(Hybrid.Difference),
            };
        }
    }

    /// <summary>Of ideal lines, at the top of the bands, where the leads lose most.</summary>
    private double LossDbFrom(int input) =>
        _spec.Duty.Inputs.Contains(input)
            ? Balance.Of(_spec.ResponseOf(_ring)(_spec.Highest), input, split: 1).LossDb
            : double.NegativeInfinity;

    private IEnumerable<int> PartsOf(Chain chain) =>
        Enumerable.Range(0, _ring.Parts.Count).Where(index => _ring.Parts[index].Chain == chain);

    private int First(Chain chain) => PartsOf(chain).First();

    /// <returns>Null for a feed that has no lines of its own.</returns>
    private int? Last(Chain chain) => PartsOf(chain).Cast<int?>().LastOrDefault();

    private LineMode ModeOf(int? part) =>
        (part is int index ? _strips[index] : _spec.Strip(_spec.Z0)!).At(_spec.Middle);

    private void Lengthen(int? part, double by)
    {
        if (part is int index)
            _lengths[index] = Math.Max(_lengths[index] + by, _lengths[index] / 2);
    }

    /// <summary>Which line is the side arm depends on the fold. It is most often the through chain's.</summary>
    private void AllowForPortTee(int across, int? through, int? feed)
    {
        var tee = TeeModel.Of(_spec.Substrate, ModeOf(through), ModeOf(across), ModeOf(feed));
        Lengthen(through, (tee.Side.Shift + tee.MainA.Shift) / 2);
        Lengthen(across, tee.MainA.Shift);
    }

    private void AllowForStub(int stub, int before, int after)
    {
        var tee = TeeModel.Of(_spec.Substrate, ModeOf(stub), ModeOf(before), ModeOf(after));
        bool isOpen = _ring.Parts[stub] is not ShortedStubPart;
        double ofEnd = isOpen ? Discontinuities.OpenEndExtension(_strips[stub], ModeOf(stub).EpsEff) : 0;
        Lengthen(stub, tee.Side.Shift - ofEnd);
        Lengthen(before, tee.MainA.Shift);
        if (after != before)
            Lengthen(after, tee.MainB.Shift);
    }

    private ArmPlan PlanOf(Chain chain, bool isReversed)
    {
        var arm = new ArmPlan();
        foreach (int part in isReversed ? PartsOf(chain).Reverse() : PartsOf(chain))
            _ring.Parts[part].AddTo(arm, new Section(_ring.NameOf(part), _strips[part].Width, _lengths[part]), _spec);
        return arm;
    }
}
