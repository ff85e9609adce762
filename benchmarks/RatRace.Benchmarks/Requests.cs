namespace RatRace.Benchmarks;

/// <summary>Fixed requests, as they are typed.</summary>
internal static class Requests
{
    public const string WifiOnFr4 = "--f1 2400-2484MHz --f2 5150-5850MHz --fab jlcpcb";

    public static IReadOnlyList<string> Ordinary { get; } =
    [
        "--f1 145MHz --substrate fr4",
        "--f1 144-148MHz --f2 430-440MHz --fab jlcpcb",
        "--f1 433.92MHz --f2 868MHz --substrate ro4003c --height 60mil",
        "--f1 433-435MHz --f2 863-870MHz --fab jlcpcb",
        "--f1 698-806MHz --f2 1710-2170MHz --substrate ro4003c",
        "--f1 800-1000MHz --f2 1880-2080MHz",
        "--f1 0.9GHz --f2 1.98GHz",
        "--f1 902-928MHz --f2 2400-2484MHz --fab pcbway",
        "--f1 1176.45MHz --f2 1575.42MHz --substrate ro4003c",
        "--f1 1296MHz --split 3dB --substrate ro4350b",
        "--f1 1800-2600MHz --substrate ro4003c",
        "--f1 2.44GHz --substrate fr4",
        "--f1 2400-2484MHz --f2 5150-5850MHz --fab jlcpcb --layers 4",
        "--f1 2.45GHz --f2 5.8GHz --substrate ro3003",
        "--f1 3300-3800MHz --f2 4800-5000MHz --fab jlcpcb --substrate ro4350b --height 20mil",
        "--f1 5.8GHz --z0 75 --substrate ro4003c",
        "--f1 10-10.5GHz --substrate ro4350b --height 20mil",
        "--f1 10.7-12.75GHz --f2 17.7-20.2GHz --substrate rt5880 --height 10mil",
        "--f1 24.125GHz --substrate ro4350b --height 10mil",
        "--f1 28GHz --f2 39GHz --substrate rt5880 --height 5mil --connector none --min-width 0.1mm --min-gap 0.1mm",
    ];

    /// <summary>The examples' bands, and requests that are hard: thick or lossy laminates, wide bands, tight limits, little room.</summary>
    public static IReadOnlyList<string> Harder { get; } =
    [
        "--f1 2400-2484MHz --f2 5150-5850MHz --substrate ro4350b --height 20mil",
        "--f1 880-960MHz --f2 1710-1880MHz --substrate ro4350b --height 30mil",
        "--f1 1164-1300MHz --f2 1559-1610MHz --substrate ro4003c --height 32mil",
        "--f1 863-928MHz --f2 1559-1610MHz --f3 2400-2484MHz --substrate ro4350b --height 30mil",
        $"{WifiOnFr4} --board-thickness 0.6mm",
        $"{WifiOnFr4} --board-thickness 1mm",
        $"{WifiOnFr4} --board-thickness 1.6mm",
        $"{WifiOnFr4} --substrate ro4350b --height 30mil",
        "--f1 2400-2484MHz --f2 5150-7125MHz --substrate ro4350b --height 20mil",
        "--f1 2400-2484MHz --f2 5925-7125MHz --substrate ro4350b --height 20mil",
        "--f1 698-960MHz --f2 1710-2690MHz --substrate ro4350b --height 30mil",
        "--f1 824-960MHz --f2 1710-2170MHz --fab jlcpcb",
        "--f1 1700-2700MHz --substrate ro4003c",
        "--f1 3300-4200MHz --fab jlcpcb",
        "--f1 880-960MHz --f2 1710-1880MHz --substrate ro4003c --return-loss 22 --isolation 27",
        "--f1 880-960MHz --f2 1710-1880MHz --fab jlcpcb --max-size 55x55mm",
        "--f1 1559-1610MHz --f2 2400-2484MHz --fab jlcpcb --split 3dB",
        "--f1 2.45GHz --f2 5.8GHz --fab jlcpcb",
        "--f1 868MHz --f2 915MHz --substrate fr4",
        "--f1 5150-5850MHz --f2 9300-9500MHz --substrate ro4003c --height 20mil",
    ];

    /// <summary>Those that need a ring with a crossover, or ask for one.</summary>
    public static IReadOnlyList<string> Crossovers { get; } =
    [
        "--f1 2400-2484MHz --f2 5150-7125MHz --fab jlcpcb --substrate ro4350b --height 30mil",
        "--f1 1000-2000MHz --fab jlcpcb --board-thickness 1.6mm",
        "--f1 750-1050MHz --f2 1830-2130MHz --substrate rt5880",
        $"{WifiOnFr4} --board-thickness 1mm --ground cut",
        "--f1 698-960MHz --f2 1710-2690MHz --substrate ro4350b --height 30mil",
    ];

    /// <summary>Ordinary requests that have large boards or fail, and so take the longest.</summary>
    public static IReadOnlyList<string> Longest { get; } =
    [
        "--f1 433.05-434.79MHz --f2 863-870MHz --fab jlcpcb --max-size 50x50mm --board-thickness 0.8mm",
        "--f1 144-146MHz --f2 430-440MHz --fab jlcpcb --max-size 100x100mm",
        WifiOnFr4,
        "--f1 24-24.25GHz --fab jlcpcb --substrate ro4350b --height 20mil",
        "--f1 750-3000MHz --fab jlcpcb --board-thickness 0.8mm",
        "--f1 1240-1300MHz --fab jlcpcb --substrate ro4350b --height 1.52mm --return-loss 20 --isolation 25 --imbalance 0.3 --phase 3 --max-loss 0.2",
    ];

    /// <summary>A request with more flags, each in the place of any of the same name.</summary>
    public static string With(string request, string flags)
    {
        var pairs = $"{flags} {request}".Split(' ').Chunk(2).DistinctBy(pair => pair[0]);
        return string.Join(" ", pairs.SelectMany(pair => pair));
    }

    /// <summary>Flags and their values, parted by spaces.</summary>
    public static DesignSpec Parse(string flags)
    {
        var pairs = flags.Split(' ').Chunk(2);
        return Setting.Combine([.. pairs.Select(pair => new Setting(SpecOptions.Find(pair[0])!, pair[1]))]);
    }
}
