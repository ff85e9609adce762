using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace RatRace.Export;

/// <summary>A Gerber layer, and the extension by which fabs know it.</summary>
internal sealed record NamedLayer(string Extension, GerberLayer Layer);

/// <summary>What the fab gets: the layers, the drill file and the job file, and all of them in a zip.</summary>
internal static partial class FabricationSet
{
    /// <summary>What the zip's files are called if the design's name could be taken for a layer's.</summary>
    private const string NeutralName = "ratrace";

    private const double OutlinePen = 0.05;

    /// <summary>A zip must give its files a time, and the same design must give the same bytes.</summary>
    private static readonly DateTimeOffset FixedTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static IEnumerable<OutputFile> Files(CouplerDesign design)
    {
        string name = design.Spec.Name;
        List<OutputFile> files = FilesCalled(name, design);
        List<OutputFile> zipped = LayerWord().IsMatch(name) ? FilesCalled(NeutralName, design) : files;
        return
        [
            .. files.Select(file => file with { Path = $"gerber/{file.Path}" }),
            new OutputFile($"{name}-gerber.zip", Zip(zipped)),
        ];
    }

    private static List<OutputFile> FilesCalled(string stem, CouplerDesign design)
    {
        Guid id = ProjectId(design);
        List<NamedLayer> layers = Layers(design);
        string? notice = DraftMark.NoticeOf(design);
        List<OutputFile> files =
        [
            .. layers.Select(named =>
                OutputFile.Text($"{stem}.{named.Extension}", named.Layer.Write(design.Spec.Name, id, notice))
            ),
        ];

        // Readers refuse a drill file that has no hole.
        IReadOnlyList<Hole> holes = design.Board.Launches.Holes;
        if (holes.Count > 0)
            files.Add(OutputFile.Text($"{stem}.XLN", DrillFile.Write(holes, design.Spec.Layers, notice)));
        files.Add(OutputFile.Text($"{stem}.gbrjob", JobFile.Write(design, stem, id, layers)));
        return files;
    }

    private static List<NamedLayer> Layers(CouplerDesign design)
    {
        // "CuDef" says that the copper, and not the mask, gives a pad its size.
        const string Soldered = "SMDPad,CuDef";
        Board board = design.Board;
        int copperLayers = design.Spec.Layers;
        Launches launches = board.Launches;
        var plane = Region.Of(board.Ground);
        var edge = new Stroke([.. board.Outline.Corners, board.Outline.Corners[0]], OutlinePen);
        GerberLayer top = new GerberLayer("Copper,L1,Top").Fill(board.DrawnSignal, "EtchedComponent");
        GerberLayer bottom = new GerberLayer($"Copper,L{copperLayers},Bot").Fill(plane, "Conductor");
        NamedLayer Inner(int number) =>
            new(
                $"G{number}L",
                new GerberLayer($"Copper,L{number},Inr").Fill(number == 2 ? board.GroundUnderLines : plane, "Conductor")
            );
        return
        [
            new("GTL", top.Flash([.. launches.PinPads, .. launches.GroundPads], Soldered)),
            .. Enumerable.Range(2, copperLayers - 2).Select(Inner),
            new("GBL", bottom.Flash(launches.GroundPads, Soldered)),
            new("GTS", new GerberLayer("Soldermask,Top", negative: true).Fill(board.TopMaskOpening, "Material")),
            new("GBS", new GerberLayer("Soldermask,Bot", negative: true).Flash(board.BottomMaskOpenings, "Material")),
            new("GTO", new GerberLayer("Legend,Top").Draw(DraftMark.LegendOf(design).Strokes, "Material")),
            new("GKO", new GerberLayer("Profile,NP").Draw([edge], "Profile")),
        ];
    }

    /// <summary>In the form of a version 4 GUID, but drawn from the design, so that the same design gives the same bytes.</summary>
    private static Guid ProjectId(CouplerDesign design)
    {
        const int VersionByte = 6;
        const int VariantByte = 8;
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(DesignFileWriter.Write(design.Spec)))[..16];
        hash[VersionByte] = (byte)(hash[VersionByte] & 0x0F | 0x40);
        hash[VariantByte] = (byte)(hash[VariantByte] & 0x3F | 0x80);
        return new Guid(hash, bigEndian: true);
    }

    private static byte[] Zip(IEnumerable<OutputFile> files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (OutputFile file in files)
            {
                ZipArchiveEntry entry = archive.CreateEntry(file.Path);
                entry.LastWriteTime = FixedTime;
                using Stream stream = entry.Open();
                stream.Write(file.Bytes);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>
    /// Viewers and upload pages guess a file's layer from words anywhere in its name, even inside others, as in "laptop".
    /// These cover the words of KiCad, Eagle, gEDA, DipTrace and Altium. A dot before letters could pass for an extension.
    /// </summary>
    [GeneratedRegex(
        @"top|bot|front|back|inner|plane|layer|copper|mask|resist|silk|legend|paste|cream|outline|profile|edge|mech|drill|pth|fab|bom|solder|overlay|contour|[fb].cu|[._-]cu|\.[a-z]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LayerWord();
}
