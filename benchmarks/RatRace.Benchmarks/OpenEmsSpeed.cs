using System.Diagnostics;
using System.Text.Json.Nodes;

namespace RatRace.Benchmarks;

/// <summary>
/// Times the 3-D solver's stepping beside openEMS's: one launch, on the same lines, with the same steps and threads, and
/// with first-order absorbing walls in both. Our time includes filling the arrays, and openEMS's is its loop alone.
/// </summary>
internal static class OpenEmsSpeed
{
    private const string Request = $"{Requests.WifiOnFr4} --substrate ro4350b --height 30mil";
    private const string TheirSide = "benchmarks/RatRace.Benchmarks/openems_speed.py";
    private const double UsualFineness = 3.3;
    private const double Pulses = 2;
    private const int FeedPort = 1;

    /// <summary>Each side's time is the least of this many.</summary>
    private const int Repeats = 3;

    private static readonly int[] ThreadCounts = [1, 2];

    /// <param name="words">The grid's fineness, if it is given.</param>
    public static void Run(string[] words)
    {
        double fineness = words is [string given] ? Quantity.Number(given) : UsualFineness;
        using var scripted = new ScriptedLaunch(Request);
        var bench = new LaunchBench(scripted.Spec, scripted.Site, scripted.Copper, fineness, default);
        VolumeGrid grid = bench.Solver.Grid;
        var solver = VolumeSolver.For(bench.Solver.Model(scripted.Copper, bench.Mounted(scripted.Copper)), grid);

        // No signal is ever this quiet, so each run has its full length.
        var plan = new MarchPlan(scripted.Site.Pulse) { Quiet = 0, MostPulses = Pulses };
        PortRecord trial = solver.Drive(FeedPort, plan, default)[FeedPort];
        int steps = (int)Math.Round(trial.Voltages.Length * trial.Interval / grid.TimeStep);
        double millions = (double)grid.Cells * steps / 1e6;

        Console.WriteLine(Request);
        Console.WriteLine(
            $"{grid.X.Count} x {grid.Y.Count} x {grid.Z.Count} = {grid.Cells:N0} cells, {steps:N0} steps"
        );
        Console.WriteLine("Million cell-steps a second\nthreads  ratrace  openEMS  ratio  openEMS's fastest engine");
        foreach (int threads in ThreadCounts)
        {
            double ours = Enumerable.Range(0, Repeats).Min(_ => Seconds(solver, plan with { Threads = threads }));
            var (theirs, engine) = InOpenEms(scripted, grid, steps, threads);
            Console.WriteLine(
                $"{threads, 7} {millions / ours, 8:0} {millions / theirs, 8:0} {theirs / ours, 6:0.0}  {engine}"
            );
        }
    }

    private static double Seconds(VolumeSolver solver, MarchPlan plan)
    {
        var clock = Stopwatch.StartNew();
        solver.Drive(FeedPort, plan, default);
        return clock.Elapsed.TotalSeconds;
    }

    private static (double Seconds, string Engine) InOpenEms(
        ScriptedLaunch scripted,
        VolumeGrid grid,
        int steps,
        int threads
    )
    {
        JsonArray Lines(Direction direction) => Json.Array(grid[direction].Positions, position => position);
        var job = new JsonObject
        {
            ["lines_mm"] = Json.Array(Directions.All, Lines),
            ["step_s"] = grid.TimeStep / Physics.LightSpeed,
            ["pulse_hz"] = scripted.Site.Pulse.TopFrequency,
            ["steps"] = steps,
            ["threads"] = threads,
            ["repeats"] = Repeats,
        };
        string file = scripted.PathOf("job.json");
        File.WriteAllText(file, Json.Write(job));
        JsonNode fastest = JsonNode.Parse(ScriptedLaunch.RunPython(TheirSide, scripted.PathOf("em"), file))!;
        return ((double)fastest["seconds"]!, (string)fastest["engine"]!);
    }
}
