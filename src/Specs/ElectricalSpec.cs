namespace RatRace.Specs;

/// <summary>Takes from a spec what the search for a ring needs.</summary>
internal static class ElectricalSpec
{
    /// <param name="values">With their defaults filled in.</param>
    public static RingSpec Of(
        DesignSpec values,
        Substrate substrate,
        FabRules rules,
        double clearance,
        Laminate laminate
    )
    {
        var orders = new Orders(
            values.ArmOrder ?? 0,
            values.ArmSign ?? 0,
            values.SeriesOrder ?? 0,
            values.StubOrder ?? 0,
            values.ShifterSign ?? 0
        );
        return new RingSpec(values.Bands, values.Z0Ohms, values.SplitDb, substrate, rules.FinishedWidth, clearance)
        {
            Limits = new Limits(
                values.ReturnLossDb,
                values.IsolationDb,
                values.ImbalanceDb,
                values.PhaseDegrees,
                values.MaxLossDb,
                values.NullDepthDb ?? double.NegativeInfinity
            ),
            Impedances = new PortImpedances(values.Z0Ohms, values.ZOutOhms ?? values.Z0Ohms),
            Duty = new Duty(values.SplitDb, values.LoadedPort),
            IsFolded = values.Fold is not null,
            Tolerance = new Tolerance(
                values.ErTolerance!.Value,
                values.HeightTolerance!.Value.Millimetres,
                values.EtchTolerance.Millimetres
            ),
            Drifts = Drift.Over(values.Temperature, substrate, laminate.Thermal),
            MinImpedance = values.MinImpedanceOhms,
            MaxImpedance = values.MaxImpedanceOhms,
            Preference = values.Prefer,
            Seed = values.Seed,
            Family = values.Family is null
                ? null
                : InvalidInputException.Naming("family", () => RingFamily.Find(values.Family)),
            Ring = values.Ring is null
                ? null
                : InvalidInputException.Naming("ring", () => RingNotation.Parse(values.Ring)),
            Pins = new ClosedFormPins(
                values.Shifter,
                values.ZpOhms,
                orders,
                values.Theta1Degrees ?? ClosedFormPins.QuarterWave,
                values.Theta2Degrees ?? ClosedFormPins.QuarterWave
            ),
        };
    }
}
