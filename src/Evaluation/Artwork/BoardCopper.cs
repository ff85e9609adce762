namespace RatRace;

/// <summary>A board's copper and its plated holes.</summary>
public sealed class BoardCopper
{
    internal BoardCopper(Board board)
    {
        Signal = new CopperLayer(board.Signal);
        Top = new CopperLayer(board.TopCopper);
        Ground = new CopperLayer(board.GroundUnderLines);
        Holes = [.. board.Holes.Select(hole => new PlatedHole(hole))];
        MountingHoles = [.. board.Mounting.Holes.Select(hole => new PlatedHole(hole))];
    }

    /// <summary>The ring and its feeds as they should come out of the etch, with each feed plain to its end.</summary>
    public CopperLayer Signal { get; }

    /// <summary>The top layer as the fab gets it, with the launches and any allowance for etching.</summary>
    public CopperLayer Top { get; }

    /// <summary>The plane under the lines, with any relief, slot or window.</summary>
    public CopperLayer Ground { get; }

    /// <summary>The vias, and any holes for screws.</summary>
    public IReadOnlyList<PlatedHole> Holes { get; }

    /// <summary>Those of <see cref="Holes"/> that <see cref="DesignSpec.MountingHoles"/> asked for: four, or none.</summary>
    public IReadOnlyList<PlatedHole> MountingHoles { get; }
}

/// <summary>Copper in one plane, as closed polygons. No polygon repeats its first point.</summary>
public sealed class CopperLayer
{
    internal CopperLayer(Region region)
    {
        Outlines = [.. region.Outers.Select(BoardPoint.Along)];
        Openings = [.. region.Holes.Select(BoardPoint.Along)];
    }

    /// <summary>The outer edge of each piece, anticlockwise.</summary>
    public IReadOnlyList<IReadOnlyList<BoardPoint>> Outlines { get; }

    /// <summary>The edge of each bare area within a piece, clockwise.</summary>
    public IReadOnlyList<IReadOnlyList<BoardPoint>> Openings { get; }
}

/// <summary>A drilled hole that joins the copper layers.</summary>
public sealed class PlatedHole
{
    internal PlatedHole(Hole hole)
    {
        Centre = new BoardPoint(hole.At);
        Diameter = Length.FromMillimetres(hole.Drill);
    }

    /// <summary>Where it is drilled.</summary>
    public BoardPoint Centre { get; }

    /// <summary>As the drill file has it.</summary>
    public Length Diameter { get; }
}
