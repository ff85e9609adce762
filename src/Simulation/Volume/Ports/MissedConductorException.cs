namespace RatRace.Simulation;

/// <summary>A port's line falls between the grid's lines, so that grid cannot be used.</summary>
internal sealed class MissedConductorException()
    : InvalidOperationException("The grid has no node in a port's conductor.");
