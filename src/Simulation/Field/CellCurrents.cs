namespace RatRace.Simulation;

/// <summary>One basis's <see cref="Share"/> in a cell.</summary>
/// <param name="IsFirst">Whether this is the earlier of the basis's cells.</param>
internal readonly record struct CellShare(
    int Basis,
    bool IsFirst,
    float MomentX,
    float MomentY,
    float SlopeX,
    float SlopeY,
    double Charge
);

/// <summary>The unknowns of one parity of a mesh, and for each cell those that flow in it.</summary>
internal sealed class CellCurrents
{
    /// <param name="parity">Null for a whole board.</param>
    public CellCurrents(Mesh mesh, Parity? parity)
    {
        // A magnetic wall lets no current cross the mirror line.
        Bases = Array.FindAll(mesh.Bases, basis => parity == Parity.Odd || !basis.CrossesMirror);
        List<CellShare>[] inCell = Array.ConvertAll(mesh.Cells, _ => new List<CellShare>());
        void Add(int basis, int cell, int other, Share share)
        {
            bool isFirst = other == Basis.Outside || cell < other;
            var (moment, slope, charge) = share;
            inCell[cell]
                .Add(
                    new CellShare(
                        basis,
                        isFirst,
                        (float)moment.X,
                        (float)moment.Y,
                        (float)slope.X,
                        (float)slope.Y,
                        charge
                    )
                );
        }

        for (int index = 0; index < Bases.Length; index++)
        {
            Basis basis = Bases[index];
            Add(index, basis.From, basis.To, basis.InFrom);
            if (basis.To != Basis.Outside)
                Add(index, basis.To, basis.From, basis.InTo);
        }

        InCell = Array.ConvertAll(inCell, shares => shares.ToArray());
    }

    /// <summary>In the order of their later cells.</summary>
    public Basis[] Bases { get; }

    /// <summary>For each cell, in the order of their bases.</summary>
    public CellShare[][] InCell { get; }
}
