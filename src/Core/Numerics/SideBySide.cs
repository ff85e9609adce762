namespace RatRace.Core;

/// <summary>Parallel work in which each item has a slot of its own, so that the result is the same on any number of cores.</summary>
internal static class SideBySide
{
    public static TResult[] Map<T, TResult>(
        IReadOnlyList<T> items,
        Func<T, TResult> work,
        CancellationToken cancellation = default
    )
    {
        var results = new TResult[items.Count];
        var options = new ParallelOptions { CancellationToken = cancellation };
        Parallel.For(0, results.Length, options, index => results[index] = work(items[index]));
        return results;
    }
}
