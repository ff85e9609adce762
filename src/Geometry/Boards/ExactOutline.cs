namespace RatRace.Geometry;

/// <summary>Where the ports lie along the edge that has port 1, from the bottom or from the left.</summary>
/// <param name="Offset">From the corner to the first.</param>
internal sealed record PortPlaces(double Offset, double Pitch);

/// <summary>An outline that a board must have exactly, to fit a box.</summary>
/// <param name="Size">Its sides are whole numbers of <see cref="Board.OutlineSteps"/>.</param>
/// <param name="Ports">Null leaves them where the fold puts them.</param>
internal sealed record ExactOutline(Size Size, PortPlaces? Ports)
{
    /// <summary>In millimetres: two steps of the artwork's grid.</summary>
    private const double SamePlace = 1e-3;

    public bool IsThatOf(Board board)
    {
        bool IsInPlace(Port port) =>
            PlaceOf(port, board.Frame.IsTogether) is not double place
            || Math.Abs(port.At.Dot(port.Across) - place) < SamePlace;
        return new Size(board.Outline.Width, board.Outline.Height) == Size && board.Ports.All(IsInPlace);
    }

    /// <summary>How far along its edge a port must lie. With the outputs together, port 3 is alone on its edge, and in the middle.</summary>
    public double? PlaceOf(Port port, bool isTogether)
    {
        if (Ports is null)
            return null;
        if (!isTogether)
            return Ports.Offset + (port.Number is 1 or 4 ? 0 : Ports.Pitch);
        int[] fromTheLeft = [4, 1, 2];
        return port.Number == Hybrid.Difference
            ? Size.Height / 2
            : Ports.Offset + Array.IndexOf(fromTheLeft, port.Number) * Ports.Pitch;
    }
}
