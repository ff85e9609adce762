namespace RatRace.Simulation;

/// <summary>The places along one axis that a grid was laid out for. Any stretching of the board has as many, in the same order.</summary>
/// <param name="Exact">Those that must keep their very lines: the vias, and the ends of the tongues.</param>
/// <param name="Edges">Of the copper and the windows, the more telling first.</param>
internal sealed record Landmarks(double[] Exact, double[] Edges);

/// <summary>
/// A grid, ready to be stretched over other shapes of its board. Each edge then keeps its place between the lines, and so
/// its error. A fresh grid for each shape would make the response jump by as much as tuning is trying to remove.
/// </summary>
/// <param name="Along">As distances from the mirror line, which keeps the grid its own image.</param>
internal sealed record GridPattern(VolumeGrid Grid, double Fineness, Landmarks Along, Landmarks Across)
{
    /// <summary>No cell is squeezed or stretched by more than this factor. An edge that would need more slides over the lines.</summary>
    private const double MostStretch = 1.35;

    /// <summary>It may slide into a cell this many times the size of its own.</summary>
    private const double MostCoarsening = 1.8;

    /// <returns>Null if the board has changed too much.</returns>
    public VolumeGrid? Over(Landmarks along, Landmarks across, GridLines levels)
    {
        if (StretchOf(Along, along) is not Stretch x || StretchOf(Across, across) is not Stretch y)
            return null;
        var stretched = new VolumeGrid(
            Grid.X with
            {
                Positions = [.. Grid.X.Positions.Select(line => Math.CopySign(x.Of(Math.Abs(line)), line))],
            },
            Grid.Y with
            {
                Positions = [.. Grid.Y.Positions.Select(y.Of)],
            },
            levels
        );
        static bool StaysFine(GridLines before, Landmarks old, GridLines after, Landmarks now) =>
            old
                .Edges.Zip(now.Edges)
                .All(edge =>
                    after.Cell(after.Before(edge.Second)) <= MostCoarsening * before.Cell(before.Before(edge.First))
                );
        return StaysFine(Grid.X, Along, stretched.X, along) && StaysFine(Grid.Y, Across, stretched.Y, across)
            ? stretched
            : null;
    }

    private static Stretch? StretchOf(Landmarks old, Landmarks now)
    {
        var stretch = new Stretch();
        if (
            old.Edges.Length != now.Edges.Length
            || !old.Exact.Zip(now.Exact).All(pair => stretch.TryPin(pair.First, pair.Second))
        )
            return null;
        foreach (var (from, to) in old.Edges.Zip(now.Edges))
            stretch.TryPin(from, to);
        return stretch;
    }

    /// <summary>A map of an axis that is linear between its pins, and only a shift beyond them.</summary>
    private sealed class Stretch
    {
        private readonly List<Pin> _pins = [];

        public bool TryPin(double from, double to)
        {
            bool Suits(Pin other)
            {
                if (Math.Abs(from - other.From) < Extent.Touching)
                    return Math.Abs(to - other.To) < Extent.Touching;
                return (to - other.To) / (from - other.From) is >= 1 / MostStretch and <= MostStretch;
            }

            if (!_pins.TrueForAll(Suits))
                return false;
            _pins.Insert(_pins.FindLastIndex(pin => pin.From < from) + 1, new Pin(from, to));
            return true;
        }

        public double Of(double position)
        {
            int after = _pins.FindIndex(pin => pin.From > position);
            if (after <= 0)
                return position + (after == 0 ? _pins[0].Shift : _pins[^1].Shift);
            double share = (position - _pins[after - 1].From) / (_pins[after].From - _pins[after - 1].From);
            return position + double.Lerp(_pins[after - 1].Shift, _pins[after].Shift, share);
        }

        private sealed record Pin(double From, double To)
        {
            public double Shift => To - From;
        }
    }
}
