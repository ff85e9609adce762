namespace RatRace.Export;

/// <summary>One RS-274X file. X2 attributes ride in "G04 #@!" comments, which old readers and fabs accept too.</summary>
/// <param name="function">Its FileFunction attribute, such as "Copper,L1,Top".</param>
internal sealed class GerberLayer(string function, bool negative = false)
{
    /// <summary>Lower codes are commands.</summary>
    private const int FirstAperture = 10;

    private const double UnitsPerMillimetre = 1e6;
    private const string Draws = "D01*";
    private const string Moves = "D02*";
    private const string Flashes = "D03*";
    private const string EndOfAttributes = "G04 #@! TD*";

    private readonly List<Aperture> _apertures = [];
    private readonly TextLines _drawing = new();
    private int _selected;

    public string Function => function;

    public string Polarity => negative ? "Negative" : "Positive";

    /// <summary>Where the origin of what is drawn next lies in the file.</summary>
    public Point Origin { get; set; }

    /// <summary>A contour within another is no hole in Gerber, so holes are cleared; that erases what came before, so fill first.</summary>
    /// <param name="purpose">Its AperFunction attribute.</param>
    public GerberLayer Fill(Region region, string purpose)
    {
        _drawing.Add(PurposeOf(purpose));
        AddContours(region.Outers);
        if (region.Holes.Any())
        {
            _drawing.Add("%LPC*%");
            AddContours(region.Holes);
            _drawing.Add("%LPD*%");
        }

        _drawing.Add(EndOfAttributes);
        return this;
    }

    public GerberLayer Flash(IEnumerable<Box> pads, string purpose)
    {
        foreach (Box pad in pads)
        {
            Select(new Aperture($"R,{pad.Width:0.000000}X{pad.Height:0.000000}", purpose));
            _drawing.Add(At(Origin + pad.Centre) + Flashes);
        }

        return this;
    }

    public GerberLayer Flash(IEnumerable<Point> centres, double diameter, string purpose)
    {
        foreach (Point centre in centres)
        {
            Select(new Aperture($"C,{diameter:0.000000}", purpose));
            _drawing.Add(At(Origin + centre) + Flashes);
        }

        return this;
    }

    public GerberLayer Draw(IEnumerable<Stroke> strokes, string purpose)
    {
        foreach (Stroke stroke in strokes)
        {
            Select(new Aperture($"C,{stroke.Width:0.000000}", purpose));
            _drawing.Add(Path(stroke.Points));
        }

        return this;
    }

    /// <param name="notice">A comment for the first line, if there is one.</param>
    public string Write(ProjectId project, string? notice, bool isPanel = false)
    {
        var header = new TextLines();
        if (notice is not null)
            header.Add($"G04 {notice}*");
        header.Add(
            $"G04 #@! TF.GenerationSoftware,{Product.Name},{Product.Name},{Product.Version}*",
            $"G04 #@! TF.ProjectId,{TextLines.Ascii(project.Name, reserved: "%*\\,")},{project.Guid},{project.Revision}*",
            $"G04 #@! TF.Part,{(isPanel ? "CustomerPanel" : "Single")}*",
            "G04 #@! TF.SameCoordinates,Original*",
            $"G04 #@! TF.FileFunction,{function}*",
            $"G04 #@! TF.FilePolarity,{Polarity}*",
            "%FSLAX46Y46*%",
            "%MOMM*%",
            "%LPD*%"
        );
        foreach (var (index, aperture) in _apertures.Index())
            header.Add(PurposeOf(aperture.Purpose), $"%ADD{FirstAperture + index}{aperture.Shape}*%", EndOfAttributes);

        // Some readers take a file without apertures for the obsolete RS-274D.
        if (_apertures.Count == 0)
            header.Add($"%ADD{FirstAperture}C,0.100000*%");
        return $"{header}G01*\n{_drawing}M02*\n";
    }

    /// <summary>Each point at which a file of ours draws or flashes, as it is written.</summary>
    public static HashSet<string> PointsIn(string text) =>
        [.. text.Split('\n').Where(line => line.StartsWith('X')).Select(line => line.Split('D')[0])];

    private static string PurposeOf(string purpose) => $"G04 #@! TA.AperFunction,{purpose}*";

    private IEnumerable<string> Path(Point[] points) =>
        points.Select((point, index) => At(Origin + point) + (index == 0 ? Moves : Draws));

    public static string At(Point point) =>
        $"X{(long)Math.Round(point.X * UnitsPerMillimetre)}Y{(long)Math.Round(point.Y * UnitsPerMillimetre)}";

    private void AddContours(IEnumerable<Point[]> contours)
    {
        foreach (Point[] contour in contours)
            _drawing.Add("G36*").Add(Path([.. contour, contour[0]])).Add("G37*");
    }

    private void Select(Aperture aperture)
    {
        if (!_apertures.Contains(aperture))
            _apertures.Add(aperture);
        int code = FirstAperture + _apertures.IndexOf(aperture);
        if (code != _selected)
            _drawing.Add($"D{code}*");
        _selected = code;
    }

    private sealed record Aperture(string Shape, string Purpose);
}
