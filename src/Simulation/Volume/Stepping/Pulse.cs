namespace RatRace.Simulation;

/// <summary>A Gaussian pulse, whose spectrum runs from DC and has fallen to a tenth at a frequency. Time is in millimetres of light.</summary>
internal sealed record Pulse(double TopFrequency)
{
    /// <summary>It starts and ends this many widths from its peak, at 4e-5 of it.</summary>
    private const double WidthsToPeak = 3.2;

    public double Length => 2 * WidthsToPeak * Width;

    private double Width { get; } = 2 * Math.Sqrt(Math.Log(10)) / Physics.Wavenumber(TopFrequency);

    public double At(double time) => Math.Exp(-Math.Pow(time / Width - WidthsToPeak, 2));
}
