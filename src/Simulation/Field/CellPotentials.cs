using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RatRace.Simulation;

/// <summary>What one cell's current along x, current along y and charge each raise at another, images included.</summary>
internal readonly record struct Potential(Complex X, Complex Y, Complex Scalar);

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
    private readonly Vector2[] _places =
    [
        .. mesh.Cells.Select(cell => new Vector2((float)cell.Centroid.X, (float)cell.Centroid.Y)),
    ];

    /// <summary>Those of one cell at as many cells, from the first, as the row has room for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(int source, Span<Potential> row)
    {
        Vector2 place = _places[source];
        float sign = parity == Parity.Even ? 1 : -1;
        for (int cell = 0; cell < row.Length; cell++)
        {
            Vector2 other = _places[cell];
            float dy = other.Y - place.Y;
            float toCell = other.X - place.X;
            Vector4 direct = dynamics.At(MathF.Sqrt(dy * dy + toCell * toCell)) + statics[source, cell].Parts;
            Vector4 image = default;
            if (images is not null)
            {
                float toImage = other.X + place.X;
                image = sign * (dynamics.At(MathF.Sqrt(dy * dy + toImage * toImage)) + images[source, cell].Parts);
            }

            // An image's current along y has the parity's sign, and that along x the other.
            Vector128<float> alike = (direct + image).AsVector128();
            Vector128<float> opposed = (direct - image).AsVector128();
            ref var parts = ref Unsafe.As<Potential, Vector128<double>>(ref row[cell]);
            parts = Vector128.WidenLower(opposed);
            Unsafe.Add(ref parts, 1) = Vector128.WidenLower(alike);
            Unsafe.Add(ref parts, 2) = Vector128.WidenUpper(alike);
        }

        AddLoading(source, row);
    }

    /// <summary>Loading acts on a cross-section's total current, and on the total charge of a stretch of line.</summary>
    private void AddLoading(int source, Span<Potential> row)
    {
        Slice slice = mesh.Slices[source];
        Slice stretch = mesh.Stretches[source];
        LineLoading loading = loadings[slice.Trace];
        Complex shunt = loading.Shunt / stretch.Length;
        for (int cell = stretch.Start; cell < Math.Min(stretch.End, row.Length); cell++)
            row[cell] = row[cell] with { Scalar = row[cell].Scalar + shunt };

        Complex alongX = loading.Series * slice.Flow.X;
        Complex alongY = loading.Series * slice.Flow.Y;
        for (int cell = slice.Start; cell < Math.Min(slice.End, row.Length); cell++)
            row[cell] = row[cell] with { X = row[cell].X + alongX, Y = row[cell].Y + alongY };
    }
}
