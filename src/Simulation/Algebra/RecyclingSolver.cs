namespace RatRace.Simulation;

/// <param name="Vectors">x, for each source.</param>
/// <param name="Responses">bᵀ·x, for each source b and each x. These are far more exact than the vectors.</param>
internal sealed record SourceSolution(Complex[][] Vectors, Complex[,] Responses);

/// <summary>
/// Solves M·x = b for one matrix after another, each much like the last, with one factorisation. It seeks x among the
/// vectors found so far; the old factors then turn what is left over into new ones, until nothing that matters is left.
/// This is Davidson's method. An instance serves one thread.
/// </summary>
/// <remarks>Davidson, J. Comput. Phys. 17, 1975, gives the method for eigenvectors.</remarks>
internal sealed class RecyclingSolver : IDisposable
{
    /// <summary>A factorisation costs as much as one correction for each this many unknowns.</summary>
    private const int UnknownsPerCorrection = 70;

    /// <summary>Below this order, factorising is quicker than anything else.</summary>
    private const int SmallestRecycled = 450;

    /// <summary>For each pair of sources, a subspace larger than this costs more than it saves, and starts again from the solutions alone.</summary>
    private const int MostVectors = 64;
    private const int MostSolutionsKept = 24;

    private readonly StripMatrix _factors = new(0);
    private readonly StripMatrix _matrix = new(0);
    private readonly List<Complex[]> _solutions = [];
    private Complex[]? _pivots;
    private Subspace _subspace = new([]);

    /// <summary>How many times it has had to factorise.</summary>
    public int Factorisations { get; private set; }

    /// <summary>For when the unknowns no longer mean what they did.</summary>
    public void Forget()
    {
        _pivots = null;
        _solutions.Clear();
        _subspace = new Subspace([]);
    }

    /// <summary>Drops the corrections that served earlier matrices, and keeps their solutions.</summary>
    public void KeepSolutionsOnly()
    {
        _subspace = new Subspace(_solutions.TakeLast(MostSolutionsKept));
        _solutions.Clear();
    }

    /// <param name="fill">Resets and fills a matrix.</param>
    /// <param name="sources">In pairs, which are worked on side by side.</param>
    /// <param name="tolerance">On the responses.</param>
    public SourceSolution Solve(
        Action<StripMatrix> fill,
        VectorPair[] sources,
        double tolerance,
        CancellationToken cancellation
    )
    {
        SourceSolution? solution = null;
        if (_pivots?.Length >= SmallestRecycled)
        {
            fill(_matrix);
            solution = ByCorrections(sources, tolerance, cancellation);
        }

        solution ??= ByFactorising(fill, sources, cancellation);
        _solutions.AddRange(solution.Vectors);
        return solution;
    }

    public void Dispose()
    {
        _factors.Dispose();
        _matrix.Dispose();
        Forget();
    }

    private static SourceSolution SolutionOf(VectorPair[] sources, VectorPair[] solved)
    {
        Complex[][] all = [.. sources.SelectMany(pair => pair.Both)];
        Complex[][] vectors = [.. solved.SelectMany(pair => pair.Both)];
        var responses = new Complex[all.Length, all.Length];
        for (int source = 0; source < all.Length; source++)
        {
            for (int vector = 0; vector < all.Length; vector++)
                responses[source, vector] = Subspace.Dot(all[source], vectors[vector]);
        }
        return new SourceSolution(vectors, responses);
    }

    private SourceSolution ByFactorising(Action<StripMatrix> fill, VectorPair[] sources, CancellationToken cancellation)
    {
        _pivots = null;
        fill(_factors);
        _pivots = Factorisation.Factor(_factors, cancellation);
        Factorisations++;

        VectorPair Solved(VectorPair pair)
        {
            VectorPair x = pair.Copy();
            StripProducts.SolveLower(_factors, x);
            x = OverPivots(x);
            StripProducts.SolveUpper(_factors, x);
            return x;
        }
        SourceSolution solution = SolutionOf(sources, SideBySide.Map(sources, Solved, cancellation));
        _subspace = new Subspace([.. _solutions.TakeLast(MostSolutionsKept * sources.Length), .. solution.Vectors]);
        return solution;
    }

    /// <returns>Null if the old factors are too unlike this matrix to be worth keeping.</returns>
    private SourceSolution? ByCorrections(VectorPair[] sources, double tolerance, CancellationToken cancellation)
    {
        if (_subspace.Count > MostVectors * sources.Length)
            _subspace = new Subspace(_solutions.TakeLast(MostSolutionsKept * sources.Length));
        if (_subspace.Count == 0)
            return null;

        _subspace.Project(_matrix);
        for (int correction = 0; correction <= _matrix.Order / UnknownsPerCorrection; correction++)
        {
            cancellation.ThrowIfCancellationRequested();
            VectorPair[] solved = _subspace.Solve(sources);
            VectorPair?[] corrections = SideBySide.Map(
                [.. sources.Zip(solved)],
                pair => Correction(pair.First, pair.Second, tolerance),
                cancellation
            );
            if (corrections.All(correction => correction is null))
                return SolutionOf(sources, solved);
            _subspace.Extend(_matrix, [.. corrections.OfType<VectorPair>()]);
        }
        return null;
    }

    /// <returns>What the old factors make of the residual; null if that is within the tolerance.</returns>
    private VectorPair? Correction(VectorPair sources, VectorPair x, double tolerance)
    {
        VectorPair residual = sources.Copy();
        VectorPair product = StripProducts.Multiply(_matrix, x);
        Subspace.AddMultiple(residual.First, -1, product.First);
        Subspace.AddMultiple(residual.Second, -1, product.Second);

        // The responses err by rᵀ·M⁻¹·r. With the old factors for M that is a sum of terms, which could cancel by
        // chance, so their sizes are added.
        StripProducts.SolveLower(_factors, residual);
        VectorPair scaled = OverPivots(residual);
        if (Math.Max(SumOfSizes(residual.First, scaled.First), SumOfSizes(residual.Second, scaled.Second)) < tolerance)
            return null;
        StripProducts.SolveUpper(_factors, scaled);
        return scaled;
    }

    private static double SumOfSizes(Complex[] a, Complex[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            Complex term = a[i] * b[i];
            sum += Math.Abs(term.Real) + Math.Abs(term.Imaginary);
        }

        return sum;
    }

    private VectorPair OverPivots(VectorPair x)
    {
        VectorPair scaled = x.Copy();
        for (int i = 0; i < _pivots!.Length; i++)
        {
            Complex inverse = 1 / _pivots[i];
            scaled.First[i] *= inverse;
            scaled.Second[i] *= inverse;
        }

        return scaled;
    }
}
