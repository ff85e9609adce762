using System.CommandLine;

namespace RatRace.Cli;

/// <summary><c>ratrace design</c>: one board and its files.</summary>
internal sealed class DesignCommand : ToolCommand
{
    private readonly Option<string> _out;
    private readonly SpecInput _spec;

    public DesignCommand()
        : base(
            "design",
            "Design a board and write its files",
            "design --f1 2400-2484MHz --f2 5150-5850MHz --substrate ro4350b --height 20mil --out out/wifi",
            "design examples/prototype.toml --out out/prototype",
            "design --f1 900MHz --f2 1.98GHz --tune circuit --max-size 70x60mm"
        )
    {
        _out = Flag("out", "The output folder [out/NAME]");
        _spec = new SpecInput(this);
    }

    public override int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        _ = Task.Run(WarmUp, cancellation);
        DesignSpec spec = _spec.Read(parsed);
        string folder = parsed.GetValue(_out) ?? Path.Combine("out", spec.Name);
        OutputFolder.CheckAhead(spec, folder);

        bool isSlow = spec.Tune == Tuning.Field;
        using var steps = Designer.DesignInSteps(spec, terminal.Progress, cancellation).GetEnumerator();
        terminal.WithProgress(isSlow, steps.MoveNext);
        CouplerDesign design = steps.Current;
        IReadOnlyList<string> files = OutputFolder.Write(design, folder, cancellation);
        if (!WantsJson(parsed))
            DesignSummary.Print(design, folder, files, terminal);
        terminal.Warnings(design.Warnings);

        if (design.FallsShort && terminal.WithProgress(isSlow, steps.MoveNext))
            design = steps.Current;
        if (design.Remedies.Count > 0)
            OutputFolder.Write(design, folder, cancellation);
        if (WantsJson(parsed))
            terminal.Json(ReportJson.Of(design));
        terminal.Remedies(design.Remedies);
        return App.Done;
    }

    /// <summary>The drawing libraries are slow to load, and an idle core can do that while the board is designed.</summary>
    private static void WarmUp()
    {
        var nothing = new SweepResult(ratio: 1, Frequency.FromHertz(1));
        ContactSheet.Render([(nothing, null)]);
        ImpedanceChart.Svg([nothing]);

        var nowhere = new Terminal(TextWriter.Null, TextWriter.Null);
        string[] row = ["a", "b"];
        nowhere.Table(new Table(row, [row]));
        nowhere.Json(Json.Points([default]));
    }
}
