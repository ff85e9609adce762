using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;

// Many tests wait on one outside program. More than three at once would only starve the browser's of time.
[assembly: CollectionBehavior(MaxParallelThreads = 3)]

namespace RatRace.Tests;

internal sealed record Ran(int Status, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Succeeded().Output)!;

    public Ran Succeeded()
    {
        Assert.True(Status == 0, Output + Errors);
        return this;
    }

    public void Failed(int status, params string[] words)
    {
        Assert.True(Status == status, $"status {Status}: {Errors}");
        Assert.All(words, word => Assert.Contains(word, Errors, StringComparison.Ordinal));
    }
}

internal static class Programs
{
    /// <summary>Debian's own, which sees Debian's Python packages.</summary>
    public const string Python = "/usr/bin/python3";

    /// <summary>For each list of modules. Importing them takes about as long as the script that needs them.</summary>
    private static readonly ConcurrentDictionary<string, bool> Importable = [];

    public static Ran Ratrace(params string[] arguments)
    {
        using StringWriter output = new(),
            errors = new();
        int status = App.Run(arguments, new(output, errors), default);
        return new(status, output.ToString(), errors.ToString());
    }

    /// <summary>Skips the test if the program is not installed.</summary>
    public static Ran Run(string program, string[] arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        try
        {
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new(process.ExitCode, output, errors.Result);
        }
        catch (Win32Exception)
        {
            throw new SkipException($"{program} is not installed");
        }
    }

    /// <summary>Skips the test if a module is not installed.</summary>
    public static Ran RunPython(string modules, params string[] arguments)
    {
        bool areInstalled = Importable.GetOrAdd(modules, _ => Run(Python, ["-c", $"import {modules}"]).Status == 0);
        Skip.IfNot(areInstalled, $"Python lacks one of {modules}");
        return Run(Python, arguments);
    }

    public static Ran CheckBoard(string folder)
    {
        Run("gerbv", ["--version"]);
        return RunPython("ezdxf, shapely, scipy, PIL, skrf", Places.Shared("tools/check-board"), folder);
    }
}
