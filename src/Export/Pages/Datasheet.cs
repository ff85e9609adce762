using static RatRace.Export.Html;

namespace RatRace.Export;

/// <summary>report.html: what an engineer needs to decide whether to order.</summary>
internal static class Datasheet
{
    private const int MostBandsInHalfPage = 2;

    public static string Write(CouplerDesign design)
    {
        DesignSpec spec = design.Spec;
        string split = spec.SplitDb == 0 ? "equal split" : $"{spec.SplitDb:0.##} dB split";
        var plots = new ResponsePlots(design.Prediction);
        string judged = ReferencePlanes.Judged(design.Prediction);
        return Page(
            spec.Name,
            $"180° hybrid coupler for {design.Checked.BandsText}, {spec.Z0Ohms:0.##} Ω, {split}. "
                + $"The verdict and the yield hold {judged}. Every figure is predicted; none is measured.",
            [
                Banner($"{Headline.Of(design)} {design.Verdict.Text} {YieldText.Of(design)}", design.ReadyToOrder),
                LaunchSections.Summary(design),
                Warnings(design.Warnings),
                Remedies(design),
                BoardAndBands(design),
                LaunchSections.ThroughConnectors(design),
                .. design.Bands.Select(band =>
                    Section($"Close view: {BandText.Of(band.Range)}, {judged}", Plots(plots.Close(band)))
                ),
                Section($"Response {judged}, by the {design.ModelName}", Plots(plots.Wide())),
                Circuit(design),
                TolerancesOf(design),
                Ordering(design),
                LaunchSections.Mounting(design),
                LaunchSections.Dimensions(design),
                Section("Where the figures come from", List(Sources(design))),
            ]
        );
    }

    private static string Remedies(CouplerDesign design)
    {
        if (design.Remedies.Count == 0)
            return "";
        var items = design.Remedies.Select(remedy => $"{remedy.Description} Try: {RemedyFlags.Of(remedy)}");
        return Section("Changes that were tried, and work", List(items));
    }

    private static string BoardAndBands(CouplerDesign design)
    {
        string picture = BoardPicture
            .Dimensioned(design)
            .ToSvg($"The board of {design.Spec.Name}, with its dimensions");
        string notes = design.Checked.Electrical.HasRange
            ? "Each figure is the worst anywhere in its band, at any port and from either input."
            : $"Return loss is that of the worst port. Bandwidth is the span with {Limits.Usual}.";
        string figures = string.Concat(DesignTables.Bands(design).Select(Html.Table)) + Paragraph(notes);
        return Section("Board and bands", SideBySide(design, picture, figures));
    }

    /// <summary>A table with a column for each of many bands needs the page's whole width.</summary>
    private static string SideBySide(CouplerDesign design, string first, string second) =>
        design.Bands.Count <= MostBandsInHalfPage ? Columns(first, second) : first + second;

    private static string Circuit(CouplerDesign design)
    {
        const string Notes = "The left half mirrors the right. Tuning moves the drawn lines from their ideal values.";
        return Section(
            $"Schematic: {design.Candidate.FullTitle}",
            Schematic.Svg(design.Candidate.Ring),
            Columns(
                Table(DesignTables.Lines(design.Candidate)) + Paragraph(Notes),
                Table(DesignTables.Drawn(design.Board))
            )
        );
    }

    private static string TolerancesOf(CouplerDesign design)
    {
        string yield = design.ClaimedYield is double claimed ? Trials(design, claimed) : YieldText.NotClaimed;
        return Section("Tolerances", SideBySide(design, Table(DesignTables.Shifts(design)), Paragraph(yield)));
    }

    private static string Trials(CouplerDesign design, double yield)
    {
        string drawn = design.Prediction.JudgedLaunch is null
            ? "εr, thickness and undercut"
            : "εr, thickness, undercut and the connectors' air gap, routed edge and any solder";
        return $"Yield: {YieldText.Percent(yield)} of {Tolerances.Trials} trials (seed {design.Spec.Seed}) keep {design.Checked.Limits} "
            + $"across the whole of every band, {ReferencePlanes.Judged(design.Prediction)}. "
            + $"Each trial draws {drawn} uniformly within their tolerances. "
            + $"A board that is fit to order needs {YieldText.Percent(design.Spec.MinYield)}.";
    }

    private static string Ordering(CouplerDesign design) =>
        Section(
            "Stack-up and ordering",
            Columns(Table(OrderingNotes.StackUp(design)), Table(OrderingNotes.Form(design))),
            List(OrderingNotes.Advice(design))
        );

    private static IEnumerable<string> Sources(CouplerDesign design)
    {
        if (design.Field is FieldRecord field)
        {
            yield return $"Bands and plots: the method-of-moments field solver, on the exported signal copper with {field.Unknowns} unknowns. "
                + $"The mesh error is about {field.MeshError:0.0000} in S. The sweep is a rational fit through {field.SweepSolves} solves, "
                + $"good to about {field.InterpolationError:0.0000}.";
            yield return "Tolerances and yield: the circuit model, corrected by the field solution.";
        }
        else
        {
            yield return "Bands and plots: the circuit model of the board as drawn, which leaves out coupling between lines and radiation.";
            yield return $"Tolerances{(design.ClaimsYield ? " and yield" : "")}: the circuit model.";
        }

        if (design.Prediction.Launch is Launch launch)
        {
            yield return launch.Model == LaunchModel.Field
                ? "Launch: the 3-D field solver (FDTD), on the connector's body and the copper and vias under it. It is cascaded with the ring."
                : "Launch: estimated as a small inductance at the board's edge, and cascaded with the ring.";
            foreach (string source in LaunchSections.Sources(launch.Connector))
                yield return source;
        }

        yield return design.Candidate.ClosedForm is null
            ? "Schematic: a numerical search among rings of ideal lines."
            : "Schematic: the design equations of Arigong et al., PIER C 56, 2015, and their extensions, for ideal lines.";

        Provenance laminate = design.Checked.Laminate.Provenance;
        yield return $"The laminate's figures ({laminate.Confidence}), unless the design overrides them: {laminate.Source}";
        yield return "Not modelled: the board's finite size, any enclosure, and any coupling between a connector and the ring.";
    }
}
