using System.IO.Compression;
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

    /// <summary>"CuDef" says that the copper, and not the mask, gives a pad its size.</summary>
    private const string Soldered = "SMDPad,CuDef";

    /// <summary>"WasherPad" is only for a hole without plating.</summary>
    private const string UnderScrew = "OtherPad,Mounting";

    /// <summary>A zip and a job file must give a time, and the same design must give the same bytes.</summary>
    public static readonly DateTimeOffset FixedTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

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

    /// <summary>Without its via pads, which add no copper.</summary>
    public static GerberLayer TopCopper(Board board) =>
        new GerberLayer("Copper,L1,Top")
            .Fill(board.DrawnSignal, "EtchedComponent")
            .Flash([.. board.Launches.PinPads, .. board.Launches.GroundPads], Soldered)
            .Flash(board.Mounting.Centres, board.Mounting.Pad, UnderScrew);

    private static List<OutputFile> FilesCalled(string stem, CouplerDesign design)
    {
        var id = ProjectId.Of(design.Spec);
        List<NamedLayer> layers = Layers(design);
        string? notice = DraftMark.NoticeOf(design);
        List<OutputFile> files =
        [
            .. layers.Select(named => OutputFile.Text($"{stem}.{named.Extension}", named.Layer.Write(id, notice))),
        ];

        // Readers refuse a drill file that has no hole.
        IReadOnlyList<Hole> holes = design.Board.Holes;
        if (holes.Count > 0)
            files.Add(OutputFile.Text($"{stem}.XLN", DrillFile.Write(holes, design.Spec.Layers, notice)));
        files.Add(OutputFile.Text($"{stem}.gbrjob", JobFile.Write(design, stem, id, layers)));
        return files;
    }

    private static List<NamedLayer> Layers(CouplerDesign design)
    {
        Board board = design.Board;
        int copperLayers = design.Spec.Layers;
        Launches launches = board.Launches;
        HolePattern mounting = board.Mounting;
        var plane = Region.Of(board.Ground);
        var edge = new Stroke([.. board.Outline.Corners, board.Outline.Corners[0]], OutlinePen);

        GerberLayer bottom = new GerberLayer($"Copper,L{copperLayers},Bot").Fill(
            copperLayers == 2 ? board.GroundUnderLines : plane,
            "Conductor"
        );

        bottom.Flash(launches.GroundPads, Soldered);
        bottom.Flash(mounting.Centres, mounting.Pad, UnderScrew);
        var bottomMask = new GerberLayer("Soldermask,Bot", negative: true);
        bottomMask.Flash(board.BottomMaskOpenings, "Material");
        bottomMask.Flash(mounting.Centres, mounting.Pad + 2 * Board.MaskExpansion, "Material");
        NamedLayer Inner(int number) =>
            new(
                $"G{number}L",
                WithViaPads(
                    new GerberLayer($"Copper,L{number},Inr").Fill(
                        number == 2 ? board.GroundUnderLines : plane,
                        "Conductor"
                    ),
                    board
                )
            );
        return
        [
            new("GTL", WithViaPads(TopCopper(board), board)),
            .. Enumerable.Range(2, copperLayers - 2).Select(Inner),
            new("GBL", WithViaPads(bottom, board)),
            new("GTS", new GerberLayer("Soldermask,Top", negative: true).Fill(board.TopMaskOpening, "Material")),
            new("GBS", bottomMask),
            new("GTO", new GerberLayer("Legend,Top").Draw(DraftMark.LegendOf(design).Strokes, "Material")),
            new("GKO", new GerberLayer("Profile,NP").Draw([edge], "Profile")),
        ];
    }

    /// <summary>A fab finds the vias by their pads, so Ucamco asks for a flash at each, even within other copper.</summary>
    private static GerberLayer WithViaPads(GerberLayer copper, Board board)
    {
        foreach (Hole via in board.Holes.Where(hole => hole.IsVia))
            copper.Flash([via.At], via.Drill + 2 * board.Rules.AnnularRing, "ViaPad");
        return copper;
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
