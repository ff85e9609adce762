using System.CommandLine;

namespace RatRace.Cli;

/// <summary>Sets a measurement beside a saved design, fits the laminate to it, and writes the second spin.</summary>
internal sealed class CompareCommand : ToolCommand
{
    private readonly Argument<string> _folder = new("folder")
    {
        Description = "The output folder of the design that was built",
    };
    private readonly Argument<string[]> _files = new("measurement")
    {
        Description =
            "One 4-port Touchstone file, or 2-port files, each as FILE:A,B with the coupler's ports on the analyser's ports 1 and 2. A 1-port file is FILE:A for a reflection, or FILE:A,B for a transmission",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _out;

    public CompareCommand()
        : base(
            "compare",
            "Set a measurement beside the prediction, and correct the design for a second board",
            "compare out/prototype measured.s4p --out out/second-spin",
            "compare out/prototype a.s2p:1,2 b.s2p:1,3 c.s2p:1,4 d.s2p:3,2 e.s2p:3,4"
        )
    {
        Arguments.Add(_folder);
        Arguments.Add(_files);
        _out = Flag("out", "A folder for the overlay plots and the second board's design file");
    }

    public override int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        CouplerDesign design = OutputFolder.Open(parsed.GetValue(_folder)!, cancellation);
        string? folder = parsed.GetValue(_out);
        if (folder is not null)
            ComparisonFolder.CheckAhead(folder);

        double reference = design.Spec.Z0Ohms;
        MeasuredNetwork[] files =
        [
            .. parsed.GetValue(_files)!.Select(file => MeasuredFile.Read(file, reference, cancellation)),
        ];
        var comparison = Comparison.Of(design, files, cancellation);
        if (folder is not null)
            ComparisonFolder.Write(comparison, folder, cancellation);

        if (WantsJson(parsed))
            terminal.Json(ComparisonJson.Of(comparison));
        else
            Summarise(comparison, folder, terminal);
        terminal.Warnings(comparison.Warnings);

        if (folder is not null && comparison.SecondSpin is null)
        {
            throw new NoBoardException(
                NoBoardKind.PoorFit,
                $"The fit is too poor to correct a board by, so no {ComparisonFolder.SecondSpinFile} was written. "
                    + $"The plots in {ComparisonFolder.PageFile} may show why."
            );
        }
        return App.Done;
    }

    private static void Summarise(Comparison comparison, string? folder, Terminal terminal)
    {
        terminal.Heading(comparison.VerdictText);
        for (int band = 0; band < comparison.Bands.Count; band++)
            terminal.Table(ComparisonTables.Compared(comparison, band));

        string[] legend = [.. ComparisonTables.Legend(comparison)];
        foreach (string line in legend)
            terminal.Line(line);
        if (legend.Length > 0)
            terminal.Line("");

        terminal.Table(ComparisonTables.Fitted(comparison));
        if (ComparisonTables.Planes(comparison) is string planes)
            terminal.Line(planes);
        terminal.Line(ComparisonTables.Conclusion(comparison));
        if (folder is null)
        {
            terminal.Line("Add --out FOLDER for overlay plots and the second board's design file.");
            return;
        }

        terminal.Line($"Wrote the plots to {Path.Combine(folder, ComparisonFolder.PageFile)}.");
        if (comparison.SecondSpin is not null && comparison.DiffersFromDesign)
        {
            string designFile = Path.Combine(folder, ComparisonFolder.SecondSpinFile);
            terminal.Line($"For the second board: ratrace design {designFile} --out {folder}");
        }
    }
}
