namespace RatRace.Simulation;

/// <summary>A Gaussian pulse, whose spectrum runs from DC and has fallen to a tenth at a frequency. Time is in millimetres of light.</summary>
internal sealed record Pulse(double TopFrequency)
{
    /// <summary>It starts and ends this many widths from its peak.</summary>
    private const double WidthsToPeak = 3.2;

    public double Length => 2 * WidthsToPeak * Width;

    private double Width { get; } = 2 * Math.Sqrt(Math.Log(10)) / Physics.Wavenumber(TopFrequency);

    /// <summary>It starts and ends with no step and no slope. A step would stir the grid's fastest modes, which sampling folds down.</summary>
    public double At(double time) => Math.Pow(RootAt(time / Width - WidthsToPeak) - RootAt(WidthsToPeak), 2);

    private static double RootAt(double widths) => Math.Exp(-widths * widths / 2);
}
