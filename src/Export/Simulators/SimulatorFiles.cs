namespace RatRace.Export;

/// <summary>The board for any field solver: as solids, as polygons, and the values to type beside them.</summary>
internal static class SimulatorFiles
{
    private const string NotesPath = "em/README.md";

    public static string[] Paths(string name, bool isGroundCut) =>
        [SignalPath(name), StepPath(name), NotesPath, .. isGroundCut ? new[] { GroundPath(name) } : []];

    public static IEnumerable<OutputFile> Of(CouplerDesign design)
    {
        string name = design.Spec.Name;
        var model = new SolidModel(design);
        string description = DraftMark.Before($"180 degree hybrid, {design.Checked.BandsText}", design);
        yield return OutputFile.Text(SignalPath(name), Dxf.Signal(design.Board));
        if (design.Board.Crossover is CrossoverCopper crossover)
            yield return OutputFile.Text(GroundPath(name), Dxf.CutGround(design.Board, crossover));
        yield return OutputFile.Text(StepPath(name), StepFile.Write(name, description, model));
        yield return OutputFile.Text(NotesPath, new SimulatorNotes(design, model).Write());
    }

    private static string SignalPath(string name) => $"em/{name}.dxf";

    private static string GroundPath(string name) => $"em/{name}-ground.dxf";

    private static string StepPath(string name) => $"em/{name}.step";
}
