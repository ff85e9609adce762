namespace RatRace.Specs;

/// <summary>Reads board-size, port-pitch and port-offset as one outline, and refuses those that disagree.</summary>
internal static class OutlineChoice
{
    /// <returns>Null without a board-size.</returns>
    /// <exception cref="InvalidInputException">No board could have that outline.</exception>
    public static ExactOutline? Of(CheckedSpec checkedSpec)
    {
        DesignSpec spec = checkedSpec.Values;
        if (spec.PortOffset is not null && spec.PortPitch is null)
            throw Conflict(
                "port-offset",
                "port-offset places the first port of an edge, and needs port-pitch for the next. Give both."
            );
        if (spec.BoardSize is not { } given)
        {
            return spec.PortPitch is null
                ? null
                : throw Conflict(
                    "port-pitch",
                    "port-pitch places the ports on an exact outline. Give board-size too, like 60x50mm."
                );
        }

        var size = new Size(Side(given.Width), Side(given.Height));
        if (spec.MaxSize is { } most && !Fits(size, most) && !Fits(size.Turned, most))
            throw Conflict(
                "board-size",
                $"board-size is {size} mm, which is over the max-size of {most.Width} x {most.Height}. Set max-size to none."
            );
        if (spec.PortPitch?.Millimetres is not double pitch)
            return new ExactOutline(size, Ports: null);

        double centred = ToCorner(size, pitch, checkedSpec.Layouts[0] == Outputs.Together, offset: 0) / 2;
        return new ExactOutline(size, new PortPlaces(spec.PortOffset?.Millimetres ?? centred, pitch));
    }

    /// <summary>Only for a board that is yet to be folded. One that exists may be opened or checked with other margins.</summary>
    /// <exception cref="InvalidInputException">The ports are too near each other, or a corner.</exception>
    public static void CheckRoomForPorts(CheckedSpec spec)
    {
        if (
            spec
            is not { ExactOutline: { Ports: PortPlaces ports, Size: Size size }, Fold: null, UsualFrame: Frame frame }
        )
            return;
        if (ports.Pitch < frame.PortPitch)
            throw Conflict(
                "port-pitch",
                $"port-pitch is {ports.Pitch} mm, but these ports need {Upwards(frame.PortPitch)} mm between their centres. Raise it."
            );

        double toCorner = Math.Min(ports.Offset, ToCorner(size, ports.Pitch, frame.IsTogether, ports.Offset));
        if (toCorner < frame.PortMargin)
        {
            string option = spec.Values.PortOffset is null ? "port-pitch" : "port-offset";
            throw Conflict(
                option,
                $"A port would lie {toCorner:0.##} mm from a corner of the board, and needs {Upwards(frame.PortMargin)} mm. "
                    + $"Change {option}, or enlarge board-size."
            );
        }
    }

    /// <summary>From the last port of the row on to the end of its edge.</summary>
    private static double ToCorner(Size size, double pitch, bool isTogether, double offset) =>
        (isTogether ? size.Width - 2 * pitch : size.Height - pitch) - offset;

    private static double Side(Length side)
    {
        double nearest = Math.Round(side.Millimetres * Board.OutlineSteps) / Board.OutlineSteps;
        if (Trace.Snap(side.Millimetres) == nearest)
            return nearest;
        throw new InvalidInputException(
            InvalidInputKind.Value,
            $"board-size has a side of {side}, but an outline is drawn in whole tenths of a millimetre. Make it {nearest} mm.",
            "board-size"
        );
    }

    private static bool Fits(Size size, (Length Width, Length Height) most) =>
        size.Width <= most.Width.Millimetres && size.Height <= most.Height.Millimetres;

    private static double Upwards(double millimetres) => Math.Ceiling(10 * millimetres) / 10;

    private static InvalidInputException Conflict(string option, string message) =>
        new(InvalidInputKind.Conflict, message, option);
}
