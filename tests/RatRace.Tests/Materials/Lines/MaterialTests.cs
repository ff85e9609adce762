using System.Globalization;
using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace RatRace.Tests;

public sealed partial class MaterialTests(ITestOutputHelper log)
{
    /// <summary>εr, tan δ and the roughness are fitted to these very data, so this shows only that one pair of values serves a decade.</summary>
    [SkippableFact]
    public void OnePermittivityAndLossTangentFollowTheMeasuredFr4Lines()
    {
        var strip = new Microstrip(Jlcpcb, 2.94);
        var rows = Csv("fr4-lines/line_eeff_loss.csv").Where(row => row[0] is >= 1 and <= 10).ToList();
        double permittivity = rows.Max(row => Math.Abs(strip.At(row[0] * 1e9).EpsEff / row[1] - 1));
        double loss = rows.Max(row => Math.Abs(10 * DecibelsPerMillimetre(strip, row[0]) / row[2] - 1));
        log.WriteLine($"εeff within {permittivity:P2}, loss within {loss:P1}");
        Assert.InRange(permittivity, 0, 0.005);
        Assert.InRange(loss, 0, 0.15);
    }

    /// <summary>The nickel's resistivity and magnetism are fitted to these data.</summary>
    [SkippableFact]
    public void EnigAddsTheMeasuredLoss()
    {
        var bare = new Substrate(3, 0.127, 0.02, 0.001);
        var copper = new Microstrip(bare, 0.284);
        var enig = new Microstrip(bare with { Finish = Finish.Enig }, 0.284);
        var rows = Csv("enig/Copper_Dkeff_losses.csv")
            .Zip(Csv("enig/ENIG_Dkeff_losses.csv"))
            .Where(pair => pair.First[0] is >= 2 and <= 20)
            .ToList();
        double Added(double gigahertz) =>
            DecibelsPerMillimetre(enig, gigahertz) - DecibelsPerMillimetre(copper, gigahertz);
        double worst = rows.Max(pair => Math.Abs(Added(pair.First[0]) / (pair.Second[3] - pair.First[3]) - 1));
        double Rise(double hertz) => enig.At(hertz).EpsEff / copper.At(hertz).EpsEff - 1;
        log.WriteLine(
            $"added loss within {worst:P1}; εeff rises {Rise(2.5e9):P2} at 2.5 GHz and {Rise(10e9):P2} at 10 GHz"
        );
        Assert.InRange(worst, 0, 0.25);
        Assert.Equal(2.429 / 2.373 - 1, Rise(2.5e9), 0.003);
    }

    [Fact]
    public void AFinishCostsAWideLineLessAndACoveredOneNothing()
    {
        static double Added(double scale, SolderMask mask)
        {
            var bare = new Substrate(3, 0.127 * scale, 0.035, 0.001) { Mask = mask };
            var plated = new Microstrip(bare with { Finish = Finish.Enig }, 0.284 * scale);
            return plated.At(6e9).ConductorLoss - new Microstrip(bare, 0.284 * scale).At(6e9).ConductorLoss;
        }

        Assert.InRange(Added(1, SolderMask.Open) / Added(10, SolderMask.Open), 5, 12);
        Assert.Equal(0, Added(1, SolderMask.Covered));
    }

    /// <summary>Rogers gives RO3003 both 3.00 and, for 5 mil with standard foil, 3.16. The model was scaled to such figures.</summary>
    [Fact]
    public void RoughFoilSlowsAThinLineAndIsNotCountedTwice()
    {
        static double EpsEff(params string[] flags) =>
            (double)
                Programs.Ratrace(["line", "--frequency", "10GHz", "--width", "0.3mm", "--json", .. flags]).Json[
                    "eps_eff"
                ]!;

        double rough = EpsEff("--substrate", "ro3003", "--height", "5mil");
        Assert.Equal(1, rough / EpsEff("--er", "3.16", "--roughness", "0", "--height", "5mil"), 0.02);
        Assert.Equal(
            EpsEff("--er", "3.66", "--roughness", "0", "--height", "20mil"),
            EpsEff("--substrate", "ro4350b", "--height", "20mil"),
            1e-5
        );
        Assert.Equal(EpsEff("--er", "3.3", "--roughness", "0"), EpsEff("--er", "3.3"), 1e-5);
    }

    [SkippableTheory]
    [InlineData(4.4, 0.2, 0.35)]
    [Trait("Speed", "Slow")]
    public void TheMasksEffectIsThatWhichAtlcFinds(double er, double height, double width)
    {
        var open = new Substrate(er, height, Copper: 0.0375, LossTangent: 0);
        Substrate covered = open with { Mask = SolderMask.Covered };
        double ours = new Microstrip(covered, width).At(1e8).EpsEff - new Microstrip(open, width).At(1e8).EpsEff;
        double theirs = Atlc(covered, width) - Atlc(open, width);
        log.WriteLine($"εeff rises by {ours:0.0000}, and in atlc by {theirs:0.0000}");
        Assert.Equal(1, ours / theirs, 0.2);
    }

    internal static Substrate Jlcpcb { get; } =
        CheckedSpec.Of(new DesignSpec { F1 = Frequency.FromGigahertz(1), Fab = "jlcpcb" }).Substrate with
        {
            Finish = Finish.Bare,
        };

    private static double DecibelsPerMillimetre(Microstrip strip, double gigahertz) =>
        strip.At(gigahertz * 1e9).Loss * Physics.DecibelsPerNeper;

    private static IEnumerable<double[]> Csv(string path) =>
        File.ReadLines(Places.Shared($"data/bench/{path}"))
            .Skip(1)
            .Select(line => line.Split(',').Select(Quantity.Number).ToArray());

    /// <summary>The line's εeff in a grounded box, by finite differences on a bitmap whose colours name its materials.</summary>
    private static double Atlc(Substrate substrate, double width)
    {
        // atlc puts a conductor's face in the middle of a pixel, which thickens the coat by half of one.
        const double Pixel = 0.00625;
        static int Pixels(double millimetres) => (int)Math.Round(millimetres / Pixel);
        int columns = 4 * (Pixels(width + 8 * substrate.Height) / 4);
        int rows = Pixels(5 * substrate.Height);
        int top = Pixels(substrate.Height);
        int copper = Pixels(substrate.Copper);
        int coat = substrate.Mask == SolderMask.Covered ? Pixels(MaskCoat.Thickness) : 0;
        int left = (columns - Pixels(width)) / 2;
        byte[] BlueGreenRed(int x, int y)
        {
            bool IsWithin(int margin) =>
                x >= left - margin && x < left + Pixels(width) + margin && y <= top + copper + margin;
            if (x == 0 || y == 0 || x == columns - 1 || y == rows - 1)
                return [0x00, 0xFF, 0x00];
            if (y <= top)
                return [0x11, 0x11, 0x11];
            if (IsWithin(0))
                return [0x00, 0x00, 0xFF];
            return y <= top + coat || IsWithin(coat) ? [0x22, 0x22, 0x22] : [0xFF, 0xFF, 0xFF];
        }

        using var scratch = new Scratch();
        using (var file = new BinaryWriter(File.Create(scratch["line.bmp"])))
        {
            const int OnePlaneOf24Bits = 0x180001;
            int bytes = 3 * columns * rows;
            file.Write("BM"u8);
            foreach (
                int field in new[] { 54 + bytes, 0, 54, 40, columns, rows, OnePlaneOf24Bits, 0, bytes, 0, 0, 0, 0 }
            )
                file.Write(field);
            for (int pixel = 0; pixel < columns * rows; pixel++)
                file.Write(BlueGreenRed(pixel % columns, pixel / columns));
        }

        string laminate = FormattableString.Invariant($"111111={substrate.Er}");
        string mask = FormattableString.Invariant($"222222={MaskCoat.Er}");
        string output = Programs
            .Run("atlc", ["-s", "-S", "-c", "0.00001", "-d", laminate, "-d", mask, scratch["line.bmp"]])
            .Output;
        double velocity = double.Parse(Velocity().Match(output).Groups[1].Value, CultureInfo.InvariantCulture);
        return Math.Pow(Physics.LightSpeed / 1000 / velocity, 2);
    }

    [GeneratedRegex(@"v=\s*([0-9.e+]+)")]
    private static partial Regex Velocity();
}
