using System.Diagnostics;

namespace RatRace.Benchmarks;

/// <summary>Times the Touchstone reader on long 4-port sweeps of random values.</summary>
internal static class ReaderSpeed
{
    private const int NumbersInRow = 8;

    /// <summary>The first size comes twice, since its first run includes compiling.</summary>
    private static readonly int[] Sizes = [10_001, 10_001, 100_001, 400_001];

    public static void Run()
    {
        var random = new Random(1);
        foreach (int points in Sizes)
        {
            string path = Path.Combine(Path.GetTempPath(), $"ratrace-benchmark-{points}.s4p");
            File.WriteAllLines(path, Lines(points, random));

            long allocatedBefore = GC.GetTotalAllocatedBytes();
            var clock = Stopwatch.StartNew();
            TouchstoneData network = TouchstoneReader.Read(path, 50);
            double seconds = clock.Elapsed.TotalSeconds;
            long allocated = GC.GetTotalAllocatedBytes() - allocatedBefore;

            Console.WriteLine(
                $"{network.Frequencies.Length} points, {new FileInfo(path).Length >> 20} MB: "
                    + $"{seconds:0.00} s, {allocated >> 20} MB allocated"
            );
            File.Delete(path);
        }
    }

    private static IEnumerable<string> Lines(int points, Random random)
    {
        string Row() =>
            string.Concat(Enumerable.Range(0, NumbersInRow).Select(_ => $" {random.NextDouble() - 0.5:E8}"));

        yield return "# Hz S RI R 50";
        for (int i = 0; i < points; i++)
            yield return $"{1e8 + i * 1e3}{Row()}\n{Row()}\n{Row()}\n{Row()}";
    }
}
