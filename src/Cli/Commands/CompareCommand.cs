using System.CommandLine;
using System.Text.Json.Nodes;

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
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> _out;
    private readonly CouponInput _coupon;

    public CompareCommand()
        : base(
            "compare",
            "Set a measurement beside the prediction, and correct the design for a second board",
            "compare out/prototype measured.s4p --out out/second-spin",
            "compare out/prototype a.s2p:1,2 b.s2p:1,3 c.s2p:1,4 d.s2p:3,2 e.s2p:3,4",
            "compare out/variants/ratio-2.00 measured.s4p --thru thru.s2p --line line.s2p"
        )
    {
        Arguments.Add(_folder);
        Arguments.Add(_files);
        _out = Flag("out", "A folder for the overlay plots and the second board's design file");
        _coupon = new CouponInput(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        CouplerDesign design = OutputFolder.Open(parsed.GetValue(_folder)!, cancellation);
        string? folder = parsed.GetValue(_out);
        if (folder is not null)
            ComparisonFolder.CheckAhead(folder);

        CouponFit? coupon = _coupon.Read(parsed, design, cancellation);
        double reference = design.Spec.Z0Ohms;
        MeasuredNetwork[] files =
        [
            .. parsed.GetValue(_files)!.Select(file => MeasuredFile.Read(file, reference, cancellation)),
        ];
        if (files.Length == 0)
            return ShowAlone(folder is null ? coupon : null, WantsJson(parsed), terminal);

        var comparison = Comparison.WithCoupon(design, files, coupon, cancellation);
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

    /// <summary>A coupon needs no board, unless a second spin is wanted.</summary>
    private static int ShowAlone(CouponFit? coupon, bool wantsJson, Terminal terminal)
    {
        if (coupon is null)
        {
            throw new InvalidInputException(
                InvalidInputKind.Measurement,
                "The board's measurement is missing. Name its Touchstone file after the folder, like measured.s4p."
            );
        }

        if (wantsJson)
            terminal.Json(new JsonObject { ["coupon"] = ComparisonJson.Of(coupon) });
        else
            terminal.Table(CouponTable.Of(coupon));
        terminal.Warnings(coupon.Cautions.Select(caution => caution.Message));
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

        foreach (Table coupon in CouponTable.Of(comparison))
            terminal.Table(coupon);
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
