namespace RatRace.Export;

/// <summary>What to tell the fab, in the words of its own order form.</summary>
internal static class OrderingNotes
{
    private const double MillimetresPerOunce = 0.035;

    private const string Remarks =
        "RF board. Keep the laminate, stack-up and line widths. Add no copper fill, and no order number on or beside the lines.";

    private const string BareGroundRemark =
        "Keep the bottom mask's openings at the connectors: do not mask them, or tent the vias in them. Put no panel tabs there.";

    public static Table StackUp(CouplerDesign design)
    {
        static string Thickness(StackLayer layer) =>
            layer.Thickness switch
            {
                null => "",
                0 => "ideal sheet",
                double thickness when layer.Type == "Dielectric" => $"{thickness:0.####} mm",
                double thickness => $"{thickness * 1000:0.#} µm",
            };
        return new Table(
            ["Layer", "Material", "Thickness"],
            [.. LayerStack.Of(design).Select(layer => new[] { layer.Name, layer.Description, Thickness(layer) })]
        );
    }

    public static Table Form(CouplerDesign design)
    {
        CheckedSpec spec = design.Checked;
        Build build = spec.Build;
        OrderForm form = build.Fab?.Form ?? new OrderForm();
        Box outline = design.Board.Outline;
        string finish = build.Finish == Finish.Bare ? "OSP or immersion silver" : LayerStack.FinishName(build.Finish);
        List<string[]> rows =
        [
            [form.Material, spec.LaminateName],
            [form.Layers, $"{spec.Values.Layers} layers"],
            [form.Size, $"{outline.Width:0.0} × {outline.Height:0.0} mm"],
            [form.Thickness, $"{spec.BoardThickness:0.0#} mm"],
            [form.Finish, finish],
            [form.Copper, $"{spec.Substrate.Copper / MillimetresPerOunce:0.#} oz"],
        ];
        if (spec.Values.Layers > 2)
            rows.Add([
                form.StackUp,
                build.StackUp.Code ?? $"{build.StackUp.HeightMm:0.####} mm from layer 1 to layer 2",
            ]);
        string remarks = design.Board.Launches.Seams.Count > 0 ? $"{Remarks} {BareGroundRemark}" : Remarks;
        rows.Add([form.Remarks, DraftMark.Before(remarks, design)]);
        return new Table([build.Fab is null ? "Order form" : $"{build.Fab.Name}'s form", "Enter"], rows);
    }

    public static IEnumerable<string> Advice(CouplerDesign design)
    {
        CheckedSpec spec = design.Checked;
        Board board = design.Board;
        yield return DraftMark.NoticeOf(design) is string notice
            ? $"{notice} Design it again with tune field."
            : $"Upload {design.Spec.Name}-gerber.zip. If the fab offers another laminate or finish, try it first with 'ratrace check'.";
        yield return $"The narrowest line is {board.Skeleton.Traces.Min(trace => trace.Width):0.000} mm, and copper keeps {board.Rules.MinEdge:0.###} mm from the edge.";
        if (spec.Build.Finish == Finish.Bare && spec.Substrate.Mask == SolderMask.Open)
            yield return "The design is for bare lines. For ENIG or HASL, which add loss and delay, design again with that finish.";
        if (spec.Substrate.Copper > 0 && spec.Substrate.Roughness < spec.Laminate.RoughnessMm / 2)
            yield return "Ask for rolled or low-profile foil. Standard foil adds loss and imbalance, and moves the bands down.";
        if (board.Rules.Etch != 0)
            yield return $"The artwork already allows {board.Rules.Etch * 1000:0.#} µm at each edge for etching. Order from the same process.";
        yield return Connectors(spec.Connector, board);
        if (board.Launches.Seams.Count > 0)
            yield return spec.Connector is { IsClamped: true }
                ? "Each clamp's plate needs the bare ground under the board's edge. Do not let the fab mask it or tent its vias."
                : "The seam must be soldered, by hand after any reflow, so tell whoever assembles the board. "
                    + "It needs the bare strip under each flange: do not let the fab mask it or tent its vias.";
    }

    private static string Connectors(Connector? connector, Board board)
    {
        int holes = board.Launches.Holes.Count;
        if (connector is null)
            return holes == 0
                ? "The feeds are bare, and there are no holes."
                : $"The feeds are bare. {holes} plated vias beside them join the ground planes.";
        string fitting = connector.IsClamped
            ? $"Clamp on four {connector.Name} end launches ({connector.Interface}), each with two screws. Their pins are short, so see that each rests on its line"
            : $"Solder on four {connector.Name} edge launches ({connector.Interface})";
        return $"{fitting}. Check the pads against the maker's drawing. All {holes} holes are plated.";
    }
}
