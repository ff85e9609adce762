namespace RatRace.Simulation;

/// <summary>A body, known by where straight lines cross it.</summary>
internal abstract record Solid
{
    /// <summary>How far it reaches along an axis.</summary>
    public abstract Extent Along(Direction direction);

    /// <summary>What lies inside it, of the line through a point.</summary>
    public abstract Extent[] Crossings(Direction direction, Point3 through);

    /// <summary>Moved to a port, from one at the origin on a west edge.</summary>
    public abstract Solid At(Port port);
}

/// <summary>A box along the axes.</summary>
internal sealed record Block(Extent X, Extent Y, Extent Z) : Solid
{
    public static Block Of(Box box, Extent z) =>
        new(new Extent(box.Left, box.Right), new Extent(box.Bottom, box.Top), z);

    public override Block At(Port port) => Of(Box.Between(port.Inside(X.From, Y.From), port.Inside(X.To, Y.To)), Z);

    public override Extent Along(Direction direction) =>
        direction switch
        {
            Direction.X => X,
            Direction.Y => Y,
            _ => Z,
        };

    public override Extent[] Crossings(Direction direction, Point3 through)
    {
        bool Spans(Direction across) => Along(across).Contains(through[across]);
        return Spans(direction.Next()) && Spans(direction.Previous()) ? [Along(direction)] : [];
    }
}

/// <summary>A round bar along an axis.</summary>
/// <param name="Centre">Any point on its axis.</param>
internal sealed record Rod(Direction Axis, Point3 Centre, double Diameter, Extent Length) : Solid
{
    public override Rod At(Port port)
    {
        Block bounds = new Block(Along(Direction.X), Along(Direction.Y), Along(Direction.Z)).At(port);
        bool isTurned = port.Outward.X == 0 && Axis != Direction.Z;
        Direction axis = isTurned ? (Axis == Direction.X ? Direction.Y : Direction.X) : Axis;
        Point centre = port.Inside(Centre.X, Centre.Y);
        return new Rod(axis, new Point3(centre.X, centre.Y, Centre.Z), Diameter, bounds.Along(axis));
    }

    public override Extent Along(Direction direction) =>
        direction == Axis ? Length : Extent.Around(Centre[direction], Diameter);

    public override Extent[] Crossings(Direction direction, Point3 through)
    {
        double Offset(Direction across) => through[across] - Centre[across];

        double radius = Diameter / 2;
        if (direction == Axis)
            return double.Hypot(Offset(Axis.Next()), Offset(Axis.Previous())) <= radius ? [Length] : [];

        double offset = Offset(direction.Next() == Axis ? direction.Previous() : direction.Next());
        if (Math.Abs(offset) > radius || !Length.Contains(through[Axis]))
            return [];
        return [Extent.Around(Centre[direction], 2 * Math.Sqrt(radius * radius - offset * offset))];
    }
}

/// <summary>A box, less a round hole.</summary>
internal sealed record BoredBlock(Block Block, Rod Bore) : Solid
{
    public override BoredBlock At(Port port) => new(Block.At(port), Bore.At(port));

    public override Extent Along(Direction direction) => Block.Along(direction);

    public override Extent[] Crossings(Direction direction, Point3 through)
    {
        if (Block.Crossings(direction, through) is not [Extent whole])
            return [];
        if (Bore.Crossings(direction, through) is not [Extent hole] || hole.To <= whole.From || hole.From >= whole.To)
            return [whole];

        Extent[] sides = [whole with { To = hole.From }, whole with { From = hole.To }];
        return Array.FindAll(sides, side => side.Length > Extent.Touching);
    }
}
