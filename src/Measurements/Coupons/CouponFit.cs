namespace RatRace;

/// <summary>The laminate that arrived, as the thru and the line of a panel's coupon show it.</summary>
public sealed class CouponFit
{
    /// <summary>A standard deviation of εr, as a share: for the lines' lengths, and for how it varies over a panel.</summary>
    private const double ErSpread = 0.003;

    /// <summary>The same of the loss tangent, which also takes whatever loss the models of the copper miss.</summary>
    private const double LossTangentSpread = 0.0005;

    private const int FewestPoints = 10;
    private const int MostPoints = 400;

    /// <summary>In nepers and radians. Launches that differ by a reflection of 0.1 leave far less.</summary>
    private const double MostError = 0.1;

    private readonly Microstrip _line;

    /// <summary>The changes in the logarithm of εr that slow the line as much as a unit of the fit's height, and of its undercut.</summary>
    private readonly double _erForHeight;
    private readonly double _erForUndercut;

    private CouponFit(CheckedSpec design, Substrate fitted, double extraLength, double error)
    {
        Designed = design.Substrate;
        _line = new Microstrip(fitted, design.CouponWidth);
        Frequencies = design.Frequencies;
        ExtraLength = Length.FromMillimetres(extraLength);
        Error = error;

        const double Nudge = 1e-4;
        double Slowing(Substrate substrate, double undercut) =>
            new Microstrip(substrate, _line.Width - 2 * undercut).StaticEpsEff - _line.StaticEpsEff;
        double byEr = Slowing(fitted with { Er = fitted.Er * (1 + Nudge) }, undercut: 0);
        _erForHeight = Slowing(fitted with { Height = fitted.Height * (1 + Nudge) }, undercut: 0) / byEr;
        _erForUndercut = Slowing(fitted, Nudge) / byEr;
    }

    /// <summary>The laminate's permittivity, if its height and the etching are as designed. It holds where the design's does.</summary>
    public double Er => _line.Substrate.Er;

    /// <summary>The loss tangent that gives the measured loss, with the design's copper and finish.</summary>
    public double LossTangent => _line.Substrate.LossTangent;

    /// <summary>By which the line was taken to be longer than the thru.</summary>
    public Length ExtraLength { get; }

    /// <summary>Whatever had to be assumed in order to read the two files.</summary>
    public IReadOnlyList<Caution> Cautions { get; private init; } = [];

    /// <summary>The middle of each of the design's bands.</summary>
    internal IReadOnlyList<double> Frequencies { get; }

    internal Substrate Designed { get; }

    /// <inheritdoc cref="LineFit.ErrorOn"/>
    internal double Error { get; }

    /// <summary>Fits the laminate to the difference between a coupon's two lines, from which their launches drop out.</summary>
    /// <param name="design">Any board of the coupon's panel. Only the points within its sweep are used.</param>
    /// <param name="extraLength">The line's length less the thru's, as measured; null for the 100 mm that are drawn.</param>
    /// <exception cref="InvalidInputException">The files are not of two such lines, or do not cover enough of that sweep.</exception>
    public static CouponFit Of(
        CouplerDesign design,
        MeasuredNetwork thru,
        MeasuredNetwork line,
        Length? extraLength = null
    )
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(thru);
        ArgumentNullException.ThrowIfNull(line);
        using var culture = new InvariantCulture();
        CheckedSpec spec = design.Checked;
        double length = extraLength?.Millimetres ?? CouponBoard.ExtraLength;
        new Allowed(10, 1000).Check("extra-length", length, " mm");

        var fit = new LineFit(Within(spec.Grid, thru.Data, line.Data), spec.CouponWidth, length);
        Substrate fitted = fit.From(spec.Substrate);
        double error = fit.ErrorOn(fitted);
        if (error < MostError)
            return new CouponFit(spec, fitted, length, error) { Cautions = [.. thru.Cautions, .. line.Cautions] };
        throw new InvalidInputException(
            InvalidInputKind.Measurement,
            $"{UserText.Quote(line.Data.Name)} is not {UserText.Quote(thru.Data.Name)} with {length:0.##} mm more line on a laminate like this board's. "
                + "See that the thru and the line are not swapped, and that one calibration served for both."
        );
    }

    /// <summary>The coupon's effective permittivity, from its phase velocity.</summary>
    public double EffectivePermittivityAt(Frequency frequency) =>
        Math.Pow(ModeAt(frequency).Gamma.Imaginary / Physics.Wavenumber(frequency.Hertz), 2);

    /// <summary>The coupon's loss, in decibels for each centimetre.</summary>
    public double LossDbPerCentimetreAt(Frequency frequency) => 10 * ModeAt(frequency).Loss * Physics.DecibelsPerNeper;

    /// <summary>
    /// How far a fit's unknowns are from giving the coupon's delay, in standard deviations. The delay is what is known, so
    /// εr must give way a little for any change in the height or the etching.
    /// </summary>
    internal double DelayMisfit(double[] unknowns)
    {
        double asEr =
            unknowns[Unknown.Er]
            + _erForHeight * unknowns[Unknown.Height]
            + _erForUndercut * unknowns[Unknown.Undercut];
        return (asEr - Math.Log(Er / Designed.Er)) / ErSpread;
    }

    /// <summary>The same for its loss.</summary>
    internal double LossMisfit(double[] unknowns) =>
        (Designed.LossTangent + unknowns[Unknown.LossTangent] - LossTangent) / LossTangentSpread;

    private static Transmission[] Within(double[] sweep, TouchstoneData thru, TouchstoneData line)
    {
        Transmission[] points =
        [
            .. LinePair.Extra(thru, line).Where(point => point.Frequency >= sweep[0] && point.Frequency <= sweep[^1]),
        ];
        if (points.Length >= FewestPoints)
            return [.. points.Where((_, index) => index % (1 + points.Length / MostPoints) == 0)];
        throw new InvalidInputException(
            InvalidInputKind.Measurement,
            $"{UserText.Quote(thru.Name)} and {UserText.Quote(line.Name)} share {points.Length} points in this board's sweep, and {FewestPoints} are needed. "
                + $"Measure both over {FrequencyRange.FromHertz(sweep[0], sweep[^1])}."
        );
    }

    private LineMode ModeAt(Frequency frequency)
    {
        BandOptions.Gigahertz.Check("frequency", frequency.Hertz / 1e9, " GHz");
        return _line.At(frequency.Hertz);
    }
}
