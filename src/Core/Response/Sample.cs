namespace RatRace.Core;

/// <summary>A response at one frequency.</summary>
internal sealed record Sample(double Frequency, Scattering S)
{
    public Complex Entry(int to, int from) => S[to, from];
}
