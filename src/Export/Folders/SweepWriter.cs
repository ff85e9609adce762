using System.Collections.Concurrent;
using System.Globalization;

namespace RatRace.Export;

/// <summary>
/// A sweep's output: a folder for each board, and the files that sum them up. No board of an earlier sweep outlasts a
/// finished one, and no summary stands beside boards that it does not describe.
/// </summary>
internal sealed class SweepWriter : IDisposable
{
    public const string Summary = "summary.csv";
    public const string Chart = "impedances.svg";
    public const string FirstSheet = "contact-sheet.png";

    /// <summary>Stands in for the summary while boards are replaced, and tells the next sweep which are this one's.</summary>
    public const string Unfinished = "unfinished-sweep.txt";

    private const string LockFile = ".ratrace.sweep.lock";

    private readonly string _folder;
    private readonly IReadOnlyList<double> _ratios;
    private readonly SafeFolder _summary;
    private readonly ConcurrentDictionary<double, Scene> _pictures = [];
    private readonly ConcurrentDictionary<double, CouplerDesign> _forPanel = [];
    private readonly bool _hasPanel;
    private readonly List<OutputFile> _sheets = [];
    private readonly CancellationToken _cancellation;

    private readonly Lock _beginning = new();
    private bool _hasBegun;

    /// <summary>Held from the first board to the summary. That may take hours, so a second sweep is refused.</summary>
    private FileStream? _turn;

    private SweepWriter(string folder, IReadOnlyList<double> ratios, bool hasPanel, CancellationToken cancellation)
    {
        _hasPanel = hasPanel;
        _folder = folder;
        _ratios = ratios;
        _cancellation = cancellation;
        _summary = new SafeFolder(folder, "sweep");
    }

    /// <summary>Refuses a file in the way of any board, and changes nothing yet.</summary>
    public static SweepWriter Open(
        string folder,
        DesignSpec spec,
        IReadOnlyList<double> ratios,
        bool hasPanel,
        CancellationToken cancellation
    )
    {
        var writer = new SweepWriter(folder, ratios, hasPanel, cancellation);
        int sheetCount = ratios.Chunk(ContactSheet.MostBoards).Count();
        writer._summary.CheckAhead([
            Summary,
            Chart,
            Unfinished,
            .. Enumerable.Range(1, sheetCount).Select(SheetName),
            .. hasPanel ? PanelFiles.Paths(spec) : [],
        ]);
        foreach (string board in ratios.Select(writer.BoardFolder).Where(Path.Exists))
            OutputFolder.CheckAhead(spec, board);
        return writer;
    }

    /// <summary>Writes one variant's board, or clears its folder if it has none. Several threads may call it at once.</summary>
    public void Add(double ratio, CouplerDesign? design)
    {
        Begin();
        if (design is null)
        {
            OutputFolder.Clear(BoardFolder(ratio));
            return;
        }
        OutputFolder.Write(design, BoardFolder(ratio), _cancellation);
        _pictures[ratio] = BoardFaces.TopWithWindows(design);
        if (_hasPanel)
            _forPanel[ratio] = design;
    }

    /// <summary>Draws the contact sheet of the boards added since the last one, and lets their pictures go.</summary>
    public void EndSheet(IReadOnlyList<SweepResult> variants)
    {
        var tiles = variants.Select(variant => (variant, _pictures.GetValueOrDefault(variant.Ratio)));
        _sheets.Add(new OutputFile(SheetName(_sheets.Count + 1), ContactSheet.Render([.. tiles])));
        _pictures.Clear();
    }

    /// <exception cref="NoBoardException">The boards fit no panel. The rest is written all the same.</exception>
    public void Finish(IReadOnlyList<SweepResult> variants)
    {
        var table = OutputFile.Text(Summary, SweepCsv.Write(variants));
        var chart = OutputFile.Text(Chart, ImpedanceChart.Svg(variants));
        OutputFile[] summary = [.. _sheets, table, chart];
        _summary.Replace(summary, _cancellation);

        Variant[] built =
        [
            .. _ratios.Where(_forPanel.ContainsKey).Select(ratio => new Variant(ratio, _forPanel[ratio])),
        ];
        if (built.Length > 0)
            _summary.Replace([.. summary, .. PanelFiles.Of(Panel.Of(built))], _cancellation);
    }

    public void Dispose() => _turn?.Dispose();

    private static string SheetName(int number) => number == 1 ? FirstSheet : $"contact-sheet-{number}.png";

    private string BoardFolder(double ratio) => Path.Combine(_folder, SweepResult.FolderOf(ratio));

    /// <summary>Before the first board is changed, takes away the earlier summary and the boards of ratios that are gone.</summary>
    private void Begin()
    {
        lock (_beginning)
        {
            if (_hasBegun)
                return;

            Directory.CreateDirectory(_folder);
            _turn ??= FolderLock.WaitFor(Path.Combine(_folder, LockFile), TimeSpan.Zero, _cancellation);

            // Only these can be an earlier sweep's boards. Any other folder here is the user's.
            double[] earlierRatios = [.. RatiosIn(Summary), .. RatiosIn(Unfinished)];
            TextLines notice = new TextLines()
                .Add("A sweep of these ratios has not finished, so some boards here may be those of an earlier one.")
                .Add(_ratios.Union(earlierRatios).Select(Quantity.Format));
            _summary.Replace([OutputFile.Text(Unfinished, notice.ToString())], _cancellation);
            foreach (double gone in earlierRatios.Except(_ratios))
                OutputFolder.Clear(BoardFolder(gone));
            _hasBegun = true;
        }
    }

    /// <summary>The number that starts each line of a file that an earlier sweep wrote.</summary>
    private IEnumerable<double> RatiosIn(string file)
    {
        foreach (string line in (_summary.ReadOwn(file) ?? "").Split('\n'))
        {
            if (double.TryParse(line.Split(',')[0], CultureInfo.InvariantCulture, out double ratio))
                yield return ratio;
        }
    }
}
