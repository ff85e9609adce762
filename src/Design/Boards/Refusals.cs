namespace RatRace.Design;

/// <summary>Why a ring gave no board, and what would help.</summary>
/// <param name="Reason">It continues a sentence.</param>
internal sealed record Refusal(NoBoardKind Kind, string Reason)
{
    public NoBoardException ToException(string opening) => new(Kind, $"{opening} {Reason}");
}

/// <summary>The refusals that folding and tuning give.</summary>
internal static class Refusals
{
    public static NoBoardException NoCoupler =>
        new(
            NoBoardKind.Performance,
            "No board can be built: tuning cannot reach 15 dB of return loss and isolation: the lines are too lossy, or too wide for their length. "
                + "A laminate of lower loss, or a thinner one, would help."
        );

    public static Refusal BreaksRule(string broken) =>
        new(NoBoardKind.Layout, $"{broken}. A larger clearance, a smaller rule or another connector would help.");

    public static Refusal TooLarge(string size) =>
        new(
            NoBoardKind.Size,
            $"the board would be {size}, over the limit of {FoldRules.LargestBoard:0} mm a side. "
                + "A thinner laminate or one of higher εr would make it smaller."
        );

    public static Refusal PortsOutOfReach =>
        new(
            NoBoardKind.Layout,
            "the feeds have no room to reach their ports. Set port-pitch to auto, or enlarge board-size."
        );

    public static Refusal OtherOutline(Box outline) =>
        new(
            NoBoardKind.Layout,
            $"its board of {outline.Width:0.#} x {outline.Height:0.#} mm is not as board-size and port-pitch ask."
        );

    public static NoBoardException OverMaxSize(Size most, CheckedSpec spec)
    {
        string option = spec.ExactOutline is null ? "max-size" : "board-size";
        return new(
            NoBoardKind.Size,
            $"No fold of the lines, with feeds and connectors, fits the {option} of {most.Width:0.#} x {most.Height:0.#} mm. "
                + "A thinner laminate, or one of higher εr, would make the board smaller."
                + (spec.Screw is null ? "" : $" So would doing without the {spec.Screw.Name} mounting-holes.")
                + (spec.ExactOutline?.Ports is null ? "" : " With port-pitch auto, the feeds need less room.")
        );
    }

    public static Refusal TooStubby(CheckedSpec spec, IEnumerable<Section> lines, double clearance)
    {
        const double ShortInPitches = 4;
        Section line = lines.MaxBy(line => (line.Width + clearance) / line.Length)!;
        double height = spec.Substrate.Height;
        string cause =
            line.Length < ShortInPitches * (line.Width + clearance)
                ? $"the {line.Name} is {line.Length:0.0} mm long and {line.Width:0.0} mm wide: too short to keep the "
                    + $"clearance of {clearance:0.##} mm between its neighbours"
                : $"the lines have no fold that keeps the clearance of {clearance:0.##} mm";
        return new Refusal(
            NoBoardKind.Layout,
            $"{cause}. A laminate thinner than {height:0.###} mm, such as "
                + $"{height / 2:0.##} mm, or a smaller clearance would help."
        );
    }
}
