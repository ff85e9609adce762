using System.Globalization;

namespace RatRace.Tests;

/// <summary>The ngspice that <c>.ci/backports</c> unpacked, which reads Touchstone files.</summary>
internal static class Ngspice
{
    private const int Ports = 4;

    /// <summary>
    /// Drives port 1 of a four-port file from 2 V behind 50 Ω, with 50 Ω on the rest. Each port's voltage is then the wave
    /// out of it, and port 1's is 1 V more. It skips the test without ngspice.
    /// </summary>
    /// <returns>For each frequency, the four voltages.</returns>
    public static Complex[][] Voltages(Scratch scratch, string touchstone, params double[] frequencies)
    {
        string? folder = Environment.GetEnvironmentVariable("RATRACE_NGSPICE");
        Skip.If(folder is null, "RATRACE_NGSPICE names no folder");
        string models = Directory
            .GetFiles(Path.Combine(folder!, "usr/lib"), "analog.cm", SearchOption.AllDirectories)
            .Single();

        // ngspice lowers the case of a file's name, and looks for it beside the netlist.
        File.Copy(touchstone, scratch["board.s4p"]);
        scratch.Write("spinit", $"codemodel {models}\n");
        string netlist = scratch.Write("board.cir", Netlist(frequencies));
        Ran ran = Programs.Run(
            Path.Combine(folder!, "usr/bin/ngspice"),
            ["-b", netlist],
            ("SPICE_SCRIPTS", scratch.Folder)
        );

        static Complex Voltage(string line)
        {
            double[] parts =
            [
                .. line.Split('=')[1].Split(',').Select(part => double.Parse(part, CultureInfo.InvariantCulture)),
            ];
            return new Complex(parts[0], parts[1]);
        }
        string[] printed = [.. ran.Output.Split('\n').Where(line => line.StartsWith("v(p", StringComparison.Ordinal))];
        Assert.True(printed.Length == Ports * frequencies.Length, ran.Output + ran.Errors);
        return [.. printed.Select(Voltage).Chunk(Ports)];
    }

    /// <summary>Each port is 50 Ω in series with twice its outgoing wave, which an xfer for each entry of the file sums.</summary>
    private static string Netlist(double[] frequencies)
    {
        using var culture = new InvariantCulture();
        TextLines lines = new TextLines().Add("A four-port from its Touchstone file", "Vdrive drive 0 dc 0 ac 2");
        for (int to = 1; to <= Ports; to++)
        {
            lines.Add($"Rend{to} p{to} {(to == 1 ? "drive" : "0")} 50", $"Rport{to} p{to} s{to} 50");
            lines.Add($"Eout{to} s{to} 0 b{to} 0 2", $"Ein{to} a{to} 0 p{to} b{to} 1", $"Rsum{to} b{to} 0 1");
            for (int from = 1; from <= Ports; from++)
            {
                int offset = 1 + 2 * (Ports * (to - 1) + from - 1);
                lines.Add($"A{to}{from} a{from} t{to}{from} s{to}{from}", $"G{to}{from} 0 b{to} t{to}{from} 0 1");
                lines.Add($".model s{to}{from} xfer file=\"board.s4p\" span={1 + 2 * Ports * Ports} offset={offset}");
            }
        }

        lines.Add(".control");
        foreach (double frequency in frequencies)
            lines.Add($"ac lin 1 {frequency} {frequency}", "print v(p1) v(p2) v(p3) v(p4)");
        return lines.Add(".endc", ".end").ToString();
    }
}
