namespace RatRace;

/// <summary>The copper under each connector, and how well it passes a wave between the connector and the feed.</summary>
public sealed class ConnectorLaunch
{
    internal ConnectorLaunch(Launch launch, IReadOnlyList<FrequencyRange> bands, Board board)
    {
        ReturnLossDb = launch.ReturnLossDb(bands);
        ReturnLossWithoutSeamDb = launch.HasSeam ? launch.ReturnLossWithoutSeamDb(bands) : null;
        IsSolved = launch.Model == LaunchModel.Field;
        Depth = Length.FromMillimetres(board.Launches.Depth);
    }

    /// <summary>Of one launch alone, mounted as it should be, at its worst in any band.</summary>
    public double ReturnLossDb { get; }

    /// <summary>Whether the flange must be soldered to the ground plane all along its width, on the underside.</summary>
    public bool NeedsSeam => ReturnLossWithoutSeamDb is not null;

    /// <summary>The same as <see cref="ReturnLossDb"/> if the seam is left out; null if there is none to leave out.</summary>
    public double? ReturnLossWithoutSeamDb { get; }

    /// <summary>Whether these figures are the 3-D solver's. A draft's are estimates, as are those of a board saved before version 1.2.</summary>
    public bool IsSolved { get; }

    /// <summary>How far in from the board's edge its copper reaches.</summary>
    public Length Depth { get; }
}
