namespace RatRace.Measurements;

/// <summary>What a person should know before trusting a comparison, each with its remedy.</summary>
internal static class ComparisonWarnings
{
    /// <summary>In seconds. A shorter thru is within what a calibration kit's own definition may err by.</summary>
    private const double NotableThru = 10e-12;

    /// <summary>The entries that between them give every figure.</summary>
    private static readonly (int To, int From)[] NeededEntries =
    [
        (1, 1),
        (3, 3),
        (2, 1),
        (3, 1),
        (4, 1),
        (2, 3),
        (4, 3),
    ];

    public static IEnumerable<Caution> Of(Comparison comparison)
    {
        Fit fit = comparison.Fit;
        (CautionKind Kind, string? Message)[] warnings =
        [
            (CautionKind.SwappedPorts, SwappedPorts(fit)),
            (CautionKind.MissingSeam, MissingSeams(comparison.PortsWithoutSeam)),
            (CautionKind.DoubtfulFit, Unexplained(fit)),
            (CautionKind.DoubtfulFit, BuiltFromDraft(fit, comparison.Prediction.Spec)),
            (CautionKind.Calibration, UncorrectedThru(fit)),
            (CautionKind.IncompleteMeasurement, MissingEntries(comparison.Measurement)),
            (CautionKind.IncompleteMeasurement, MissingFrequencies(comparison)),
            (CautionKind.IncompleteMeasurement, Unsettled(fit, comparison.Prediction.Spec)),
            (CautionKind.Laminate, Unbuildable(comparison.SecondSpin)),
        ];
        return from warning in warnings
            where warning.Message is not null
            select new Caution(warning.Kind, warning.Message);
    }

    private static string? SwappedPorts(Fit fit)
    {
        string[] moves =
        [
            .. Enumerable
                .Range(1, 4)
                .Where(port => fit.TruePorts[port - 1] != port)
                .Select(port => $"the measurement's port {port} behaves as port {fit.TruePorts[port - 1]}"),
        ];
        if (moves.Length == 0)
            return null;
        return $"The ports look swapped: {string.Join(", ", moves)}. They are read that way here; check the cables.";
    }

    private static string? MissingSeams(IReadOnlyList<int> ports)
    {
        if (ports.Count == 0)
            return null;

        List<string> numbers = [.. ports.Select(port => $"{port}")];
        string subject = ports.Count == 1 ? "port" : "ports";
        return $"The seam looks unsoldered at {subject} {UserText.Listed(numbers)}: the reflection there is that "
            + "of a launch without one. Solder the connector's flange to the ground plane all along its width, on the "
            + "underside, and measure again. If that is done already, look for a gap at the flange or a poor adapter. "
            + "The fitted εr, height and undercut allow for it.";
    }

    private static string? Unexplained(Fit fit)
    {
        if (fit.Quality == FitQuality.Good)
            return null;
        return $"The fit is {UserText.Word(fit.Quality)}: it leaves an RMS error of {fit.Residual:0.000} in S, which "
            + "the laminate, the etching and the connectors do not explain. Check the calibration, the solder joints, "
            + "the loads on unused ports, and that this is the right board.";
    }

    private static string? BuiltFromDraft(Fit fit, CheckedSpec spec)
    {
        if (spec.Values.Tune == Tuning.Field || fit.Quality == FitQuality.Good)
            return null;
        return "This board was not field-tuned, and its model leaves out the coupling between folded lines. The fitted "
            + "values absorb that, so they are not the laminate's own. Design afresh with tune field.";
    }

    private static string? UncorrectedThru(Fit fit)
    {
        if (fit.Quality == FitQuality.Poor || Math.Abs(fit.Thru.Value) < NotableThru)
            return null;
        return $"The calibration's thru seems to have had {fit.Thru.Value * 1e12:0} ps of delay that the analyser did "
            + "not allow for. It is taken out here; enter it in the calibration kit's definition.";
    }

    private static string? MissingEntries(Measurement measurement)
    {
        List<string> missing =
        [
            .. NeededEntries
                .Where(entry => !measurement.Readings.Any(reading => Gives(reading, entry.To, entry.From)))
                .Select(entry => $"S{entry.To}{entry.From}"),
        ];
        if (missing.Count == 0)
            return null;
        return $"{UserText.Listed(missing)} {(missing.Count == 1 ? "was" : "were")} not measured, so some figures are missing or "
            + "are only bounds. Pairs 1,2 1,3 1,4 3,2 and 3,4, each with its reflection, give them all.";
    }

    /// <summary>Either direction serves, and for return loss and isolation so does the mirror image.</summary>
    private static bool Gives(Reading reading, int to, int from)
    {
        bool Joins(int first, int second) =>
            (reading.To == first && reading.From == second) || (reading.To == second && reading.From == first);

        bool isOutput = (to + from) % 2 == 1;
        return Joins(to, from) || (!isOutput && Joins(PortLabels.Mirrored(to), PortLabels.Mirrored(from)));
    }

    private static string? MissingFrequencies(Comparison comparison)
    {
        bool hasEveryEntry = MissingEntries(comparison.Measurement) is null;
        bool IsCutShort(MeasuredBand band)
        {
            // A range is judged across itself, so a sweep need not reach the edges of its bandwidth.
            bool lacksDip = band.Range.IsPoint && !(band.CentreHertz.IsKnown && band.BandwidthHertz.IsKnown);
            return lacksDip || !band.Worst.AreKnown;
        }

        List<string> bands = [.. comparison.Bands.Where(IsCutShort).Select(band => $"{band.Range}")];
        if (bands.Count == 0 || !hasEveryEntry || comparison.Fit.Quality == FitQuality.Poor)
            return null;
        return $"About {UserText.Listed(bands)} the sweep is too narrow, or has a gap or too few points, so some figures were "
            + $"not measured or are only bounds. {MeasuredFiles.SweepAdvice(comparison.Prediction.Spec)}";
    }

    private static string? Unsettled(Fit fit, CheckedSpec spec)
    {
        (string Name, Estimate Estimate)[] values =
        [
            ("εr", fit.Er),
            ("the height", fit.Height),
            ("the undercut", fit.Etch),
        ];
        List<string> unsettled = [.. values.Where(value => !value.Estimate.IsSettled).Select(value => value.Name)];
        if (unsettled.Count == 0 || fit.Quality == FitQuality.Poor)
            return null;
        return $"The sweeps are too narrow, too few or too noisy to settle {UserText.Listed(unsettled)}. A value stays as "
            + $"designed unless the data shows otherwise. {MeasuredFiles.SweepAdvice(spec)}";
    }

    private static string? Unbuildable(DesignSpec? secondSpin)
    {
        try
        {
            _ = secondSpin is null ? null : CheckedSpec.Of(secondSpin);
            return null;
        }
        catch (InvalidInputException error)
        {
            return "The fitted values do not suit the rest of the design, so check that the right laminate was used. "
                + $"The second board's design file needs a change before it can be built: {error.Message}";
        }
    }
}
