using System.CommandLine;

namespace RatRace.Cli;

/// <summary><c>ratrace sweep</c>: a board for each of several ratios f2/f1.</summary>
internal sealed class SweepCommand : ToolCommand
{
    private readonly Option<string> _ratio;
    private readonly Option<string> _out;
    private readonly Option<bool> _panel = new("--panel")
    {
        Description = "Also put the boards, and a coupon, on one panel",
    };
    private readonly SpecInput _spec;

    public SweepCommand()
        : base(
            "sweep",
            "Design one board for each of several frequency ratios",
            "sweep --f1 0.9GHz --ratio 1.2:5.0:0.1 --tune circuit --out out/variants",
            "sweep --f1 863-928MHz --ratio 1.8,2.0,2.2 --out out/variants",
            "sweep --f1 0.9GHz --ratio 1.5,2,2.5,3 --board-size 85x80mm --fab jlcpcb --panel"
        )
    {
        _ratio = Flag("ratio", "f2/f1, as a range FROM:TO:STEP or a list such as 1.5,2.2,3.1");
        _out = Flag("out", "The output folder [out/NAME-sweep]");
        Options.Add(_panel);
        _spec = new SpecInput(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        string written = parsed.GetValue(_ratio)
            ?? throw new InvalidInputException(
                InvalidInputKind.Value,
                "The ratios are missing. Give them like --ratio 1.4:3.0:0.2."
            );
        double[] ratios = Ratios.Parse(written);
        DesignSpec spec = _spec.Read(parsed, complete: spec => SweptSpec.AtFirstValidRatio(spec, ratios));
        string folder = parsed.GetValue(_out) ?? Path.Combine("out", $"{spec.Name}-sweep");
        bool hasPanel = parsed.GetValue(_panel);
        IReadOnlyList<SweepResult> variants = terminal.WithProgress(isSlow: true, () =>
            hasPanel
                ? SweepFolder.WriteWithPanel(spec, ratios, folder, terminal.Progress, cancellation)
                : SweepFolder.Write(spec, ratios, folder, terminal.Progress, cancellation)
        );

        int built = variants.Count(variant => variant.Board is not null);
        if (WantsJson(parsed))
        {
            terminal.Json(SweepJson.Of(variants));
        }
        else
        {
            SweepTable.Print(variants, terminal);
            terminal.Line(
                $"Wrote {built} of {variants.Count} boards to {folder}, with {SweepWriter.Summary}, {SweepWriter.FirstSheet} "
                    + $"and {SweepWriter.Chart}"
            );
            if (hasPanel && built > 0)
                terminal.Line(
                    $"The panel is {Path.Combine(folder, PanelFiles.Folder, PanelFiles.Zip)}. Read {PanelFiles.Notes} beside it before ordering."
                );
        }

        var failed = variants.Where(variant => variant.Board is null);
        terminal.Warnings(failed.Select(variant => $"Ratio {variant.Ratio}: {variant.Error?.Message}"));
        return built > 0 ? App.Done : App.NoBoard;
    }
}
