using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RatRace.Simulation;

/// <summary>What one cell's current along x, current along y and charge each raise at another, images included.</summary>
internal struct Potential
{
    /// <summary>The real and imaginary parts for current along x, and then those for current along y.</summary>
    public Vector4 Vector;
    public Complex Scalar;
}

/// <summary>The potentials between a mesh's cells at one frequency.</summary>
/// <param name="images">Null for a whole board, as its parity is.</param>
/// <param name="loadings">For each trace.</param>
internal sealed class CellPotentials(
    Mesh mesh,
    StaticCouplings statics,
    StaticCouplings? images,
    DynamicKernel dynamics,
    LineLoading[] loadings,
    Parity? parity
)
{
    /// <summary>So many cells' potentials are found at once.</summary>
    public const int Block = 32;

    private readonly float[] _xs = Filled(mesh.Cells.Select(cell => cell.Centroid.X));
    private readonly float[] _ys = Filled(mesh.Cells.Select(cell => cell.Centroid.Y));

    /// <summary>Those of one cell at up to a <see cref="Block"/> of cells, from a first one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization), SkipLocalsInit]
    public void Find(int source, int first, Span<Potential> row)
    {
        Span<Vector128<float>> direct = stackalloc Vector128<float>[Block];
        Span<Vector128<float>> ofImage = stackalloc Vector128<float>[Block];
        Couple(_xs[source], _ys[source], first, statics.Between(source, first, row.Length), direct);
        if (images is null)
            ofImage.Clear();
        else
            Couple(-_xs[source], _ys[source], first, images.Between(source, first, row.Length), ofImage);

        // An image's current along y has the parity's sign, and that along x the other.
        float sign = parity == Parity.Even ? 1 : -1;
        var vectorSigns = Vector128.Create(-sign, -sign, sign, sign);
        for (int at = 0; at < row.Length; at++)
        {
            Vector128<float> vector = VectorTwice(direct[at]) + vectorSigns * VectorTwice(ofImage[at]);
            Vector128<float> scalar = Vector128.Shuffle(direct[at] + sign * ofImage[at], Vector128.Create(1, 3, 1, 3));
            row[at].Vector = vector.AsVector4();
            Unsafe.As<Complex, Vector128<double>>(ref row[at].Scalar) = Vector128.WidenLower(scalar);
        }

        AddLoading(source, first, row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> VectorTwice(Vector128<float> parts) =>
        Vector128.Shuffle(parts, Vector128.Create(0, 2, 0, 2));

    /// <summary>Up to whole blocks, with the last.</summary>
    private static float[] Filled(IEnumerable<double> places)
    {
        float[] all = [.. places.Select(place => (float)place)];
        return [.. all, .. Enumerable.Repeat(all[^1], Block)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization), SkipLocalsInit]
    private void Couple(
        float x,
        float y,
        int first,
        ReadOnlySpan<StaticCoupling> couplings,
        Span<Vector128<float>> sums
    )
    {
        Span<Vector256<float>> squares = stackalloc Vector256<float>[Block / Vector256<float>.Count];
        for (int at = 0; at < squares.Length; at++)
        {
            int cell = first + at * Vector256<float>.Count;
            Vector256<float> dx = Vector256.Create(_xs, cell) - Vector256.Create(x);
            Vector256<float> dy = Vector256.Create(_ys, cell) - Vector256.Create(y);
            squares[at] = dx * dx + dy * dy;
        }

        dynamics.AddTo(couplings, squares, sums);
    }

    /// <summary>Loading acts on a cross-section's total current, and on the total charge of a stretch of line.</summary>
    private void AddLoading(int source, int first, Span<Potential> row)
    {
        int end = first + row.Length;
        Slice slice = mesh.Slices[source];
        Slice stretch = mesh.Stretches[source];
        if (Math.Min(slice.Start, stretch.Start) >= end)
            return;

        LineLoading loading = loadings[slice.Trace];
        for (int cell = Math.Max(stretch.Start, first); cell < Math.Min(stretch.End, end); cell++)
            row[cell - first].Scalar += loading.Shunt / stretch.Length;

        for (int cell = Math.Max(slice.Start, first); cell < Math.Min(slice.End, end); cell++)
        {
            Complex x = loading.Series * slice.Flow.X;
            Complex y = loading.Series * slice.Flow.Y;
            row[cell - first].Vector += new Vector4(
                (float)x.Real,
                (float)x.Imaginary,
                (float)y.Real,
                (float)y.Imaginary
            );
        }
    }
}
