using System.Diagnostics;
using System.Text.Json.Nodes;
using Spectre.Console;

namespace RatRace.Cli;

/// <summary>Results go to standard output; progress, warnings and errors to standard error. Each is plain unless it is a terminal.</summary>
internal sealed class Terminal(
    TextWriter output,
    TextWriter error,
    bool outputIsStyled = false,
    bool errorIsStyled = false
)
{
    /// <summary>Wider than any table, so that none is wrapped in a pipe.</summary>
    private const int UnwrappedWidth = 400;

    /// <summary>A terminal that claims fewer columns than this does not know its size.</summary>
    private const int LeastTrueWidth = 20;

    private const int ColumnGap = 3;
    private const int ProgressBarWidth = 24;

    /// <summary>A log gets a line for each new stage, and another if one goes on this long. Quick work is not shown until then.</summary>
    private static readonly TimeSpan LongSilence = TimeSpan.FromSeconds(2.5);

    // Opening these takes time, and many runs need neither.
    private readonly Lazy<IAnsiConsole> _output = new(() => Open(output, outputIsStyled));
    private readonly Lazy<IAnsiConsole> _error = new(() => Open(error, errorIsStyled));
    private readonly Relay _progress = new();

    /// <summary>Is shown during <see cref="WithProgress"/>. Any thread may report to it.</summary>
    public IProgress<DesignProgress> Progress => _progress;

    public TextWriter Out => output;

    public static Terminal ForConsole()
    {
        bool refusesColour = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        bool isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        bool mayStyle = !refusesColour && !isDumb;
        return new Terminal(
            Console.Out,
            Console.Error,
            outputIsStyled: mayStyle && !Console.IsOutputRedirected,
            errorIsStyled: mayStyle && !Console.IsErrorRedirected
        );
    }

    public void Line(string text) => output.WriteLine(UserText.Printable(text));

    public void Heading(string text)
    {
        _output.Value.Write(new Text(UserText.Printable(text), new Style(decoration: Decoration.Bold)));
        output.WriteLine();
        output.WriteLine();
    }

    /// <param name="isGood">Only then is the headline green.</param>
    public void Verdict(string headline, bool isGood, string detail)
    {
        if (outputIsStyled)
            _output.Value.Write(new Text(headline, Bold(isGood ? Color.Green : Color.Red)));
        else
            output.Write(headline);
        Line(detail.Length > 0 ? $" {detail}" : "");
    }

    public void Json(JsonNode document) => output.Write(Export.Json.Write(document));

    /// <summary>Cells are set as text and never as markup, so brackets in them mean nothing.</summary>
    public void Table(Export.Table table)
    {
        var grid = new Spectre.Console.Table().NoBorder();
        foreach (var (index, head) in table.Heads.Index())
        {
            var column = new TableColumn(new Text(head, Bold(Color.Green)));
            column.Alignment = index == 0 ? Justify.Left : Justify.Right;
            grid.AddColumn(column.PadRight(ColumnGap));
        }
        foreach (var row in table.Rows)
            grid.AddRow(row.Select(cell => new Text(cell)));
        if (table.Caption is string caption)
            Line($"{caption}:");
        _output.Value.Write(grid);
        output.WriteLine();
    }

    public void Warnings(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
            Tell("warning", Color.Yellow, warning);
    }

    /// <summary>The flags stand on a line of their own, so that they can be copied.</summary>
    public void Remedies(IEnumerable<Remedy> remedies)
    {
        foreach (Remedy remedy in remedies)
        {
            Tell("remedy", Color.Aqua, remedy.Description);
            error.WriteLine($"  Try: {RemedyFlags.Of(remedy)}");
        }
    }

    public void Error(string message) => Tell("error", Color.Red, message);

    /// <param name="isSlow">Whether it is sure to take long enough to need showing.</param>
    /// <param name="work">It reports to <see cref="Progress"/>.</param>
    public T WithProgress<T>(bool isSlow, Func<T> work) =>
        isSlow && errorIsStyled ? WithProgressBar(work) : WithProgressLog(isSlow, work);

    private T WithProgressBar<T>(Func<T> work)
    {
        var bar = new ProgressBarColumn { Width = ProgressBarWidth };
        var progress = _error.Value.Progress().AutoClear(true);
        progress.Columns(bar, new ElapsedTimeColumn(), new TaskDescriptionColumn());
        return progress.Start(display =>
        {
            ProgressTask task = display.AddTask("Starting", maxValue: 1);
            void Report(DesignProgress step)
            {
                task.Description = Markup.Escape(UserText.Printable($"{step}"));
                task.Value = step.Fraction;
            }

            _progress.Target = Report;
            return work();
        });
    }

    private T WithProgressLog<T>(bool showsEachStage, Func<T> work)
    {
        var silence = Stopwatch.StartNew();
        string lastStage = "";
        void Report(DesignProgress step)
        {
            // What follows a colon only counts the stage's steps.
            string stage = step.Stage.Split(':')[0];
            lock (silence)
            {
                if (silence.Elapsed < LongSilence && (stage == lastStage || !showsEachStage))
                    return;
                error.WriteLine(UserText.Printable($"{step}"));
                lastStage = stage;
                silence.Restart();
            }
        }

        _progress.Target = Report;
        return work();
    }

    private void Tell(string kind, Color colour, string message)
    {
        string label = $"{kind}: ";
        if (errorIsStyled)
        {
            _error.Value.Write(new Text(label, Bold(colour)));
            error.WriteLine(UserText.Printable(message));
        }
        else
        {
            error.WriteLine(label + UserText.Printable(message));
        }
    }

    private static Style Bold(Color colour) => new(colour, decoration: Decoration.Bold);

    private static IAnsiConsole Open(TextWriter writer, bool isStyled)
    {
        var settings = new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isStyled ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isStyled ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = isStyled ? InteractionSupport.Yes : InteractionSupport.No,

            // The default enrichers would turn colour on in the logs of build servers.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        };
        IAnsiConsole console = AnsiConsole.Create(settings);
        if (!isStyled || console.Profile.Width < LeastTrueWidth)
            console.Profile.Width = UnwrappedWidth;
        return console;
    }

    /// <summary>Unlike <see cref="Progress{T}"/>, this reports at once and in order.</summary>
    private sealed class Relay : IProgress<DesignProgress>
    {
        public Action<DesignProgress>? Target { get; set; }

        public void Report(DesignProgress value) => Target?.Invoke(value);
    }
}
