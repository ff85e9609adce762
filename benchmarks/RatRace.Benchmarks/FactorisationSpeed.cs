using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;

namespace RatRace.Benchmarks;

/// <summary>The prototype's own moment matrix, factored by ratrace and by OpenBLAS's general and symmetric routines.</summary>
internal static class FactorisationSpeed
{
    private const string OpenBlas = "libopenblas.so.0";
    private const int Runs = 5;

    /// <summary>LAPACK's symmetric routine wants this much room for each row.</summary>
    private const int WorkPerRow = 128;

    public static void Run()
    {
        var spec = CheckedSpec.Of(Setting.Combine(DesignFileReader.Read("examples/prototype.toml")));
        Skeleton skeleton = Designer.Design(spec.Given with { Tune = Tuning.Circuit }).Board.Skeleton;
        double frequency = spec.Electrical.Highest;
        var slab = Slab.Of(spec.Substrate, frequency);
        double[] finenesses = [1, 1.4];
        foreach (double fineness in finenesses)
        {
            var problem = new MomentProblem(skeleton, slab, Grading.For(spec.Substrate, frequency, fineness), default);
            MatrixFill fill = problem.Fill(new DynamicKernel(slab.Sheet, frequency, problem.Reach), Parity.Odd);
            using var matrix = new StripMatrix(0);
            void Fill() => fill.Into(matrix, default);

            double filling = Best(Fill, Fill);
            double widest = Best(Fill, () => Factorisation.Factor(matrix, default));
            double portable = Best(Fill, () => Factorisation.Factor<PortableLanes, Vector<double>>(matrix, default));
            Console.WriteLine(
                $"order {matrix.Order}: fill {filling:0.000} s, LDLᵀ {widest:0.000} s, with {Vector<double>.Count * 64}-bit vectors {portable:0.000} s"
            );
            Fill();
            if (NativeLibrary.TryLoad(OpenBlas, out _))
                TimeOpenBlas(matrix);
        }
    }

    private static void TimeOpenBlas(StripMatrix matrix)
    {
        int n = matrix.Order;
        Complex[] dense = [];
        void Copy() =>
            dense = [.. Enumerable.Range(0, n * n).Select(i => matrix[Math.Max(i / n, i % n), Math.Min(i / n, i % n)])];

        int[] pivots = new int[n];
        int room = WorkPerRow * n;
        var work = new Complex[room];
        byte lower = (byte)'L';
        double general = Best(Copy, () => GeneralLu(in n, in n, dense, in n, pivots, out _));
        double symmetric = Best(Copy, () => SymmetricLdl(in lower, in n, dense, in n, pivots, work, in room, out _, 1));
        Console.WriteLine(
            $"  OpenBLAS ({Marshal.PtrToStringAnsi(CoreName())} kernels): zgetrf {general:0.000} s, zsytrf {symmetric:0.000} s"
        );
    }

    private static double Best(Action prepare, Action work)
    {
        double best = double.PositiveInfinity;
        for (int run = 0; run < Runs; run++)
        {
            prepare();

            // Each library's idle threads spin for a while, and would slow the other's.
            Thread.Sleep(200);
            var clock = Stopwatch.StartNew();
            work();
            best = Math.Min(best, clock.Elapsed.TotalSeconds);
        }

        return best;
    }

    [DllImport(OpenBlas, EntryPoint = "zgetrf_")]
    private static extern void GeneralLu(
        in int rows,
        in int columns,
        [In, Out] Complex[] a,
        in int stride,
        [Out] int[] pivots,
        out int info
    );

    [DllImport(OpenBlas, EntryPoint = "zsytrf_")]
    private static extern void SymmetricLdl(
        in byte half,
        in int order,
        [In, Out] Complex[] a,
        in int stride,
        [Out] int[] pivots,
        [Out] Complex[] work,
        in int workLength,
        out int info,
        nint halfLength
    );

    [DllImport(OpenBlas, EntryPoint = "openblas_get_corename")]
    private static extern nint CoreName();
}
