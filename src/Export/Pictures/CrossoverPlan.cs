namespace RatRace.Export;

/// <summary>A close view of a crossover from the top, with the ground seen through the laminate.</summary>
internal static class CrossoverPlan
{
    /// <summary>How much is shown round the fingers and the slot, as a share of the slot's length.</summary>
    private const double Surround = 0.3;

    /// <summary>Of a board that has a crossover. It is drawn upright, with the outer window at the top.</summary>
    public static string Svg(Board board)
    {
        Board upright = board.Upright;
        CrossoverCopper crossover = upright.Crossover!;
        Box slot = crossover.Slot;
        Box comb = crossover.Comb;
        double surround = Surround * slot.Height;
        Box square = Box.Between(slot.Centre, slot.Centre).Grown(slot.Height / 2);
        Box view = square.Union(comb).Grown(surround).Within(upright.Ground);
        var shown = Region.Of(view);

        var drawing = new LabelledDrawing(view);
        drawing.Scene.Fill([view.Corners], BoardColours.Laminate);
        drawing.Scene.Fill(shown.Except(crossover.Openings), BoardColours.FarCopper);
        drawing.Scene.Fill(shown.Intersect(upright.Signal), BoardColours.Copper);
        drawing.HiddenEdge(slot.Corners);
        drawing.Scene.Drill(crossover.Vias);

        Hole via = crossover.Vias.MaxBy(each => each.At.X + each.At.Y)!;
        Box finger = crossover.EastFingers[0];
        var onSlot = new Point(slot.Right, (comb.Top + slot.Top) / 2);
        var onFinger = new Point((slot.Right + finger.Right) / 2, finger.Centre.Y);
        var onGround = new Point(finger.Right, (slot.Bottom + comb.Bottom) / 2);
        drawing.Label(crossover.OuterWindow.Within(view).Centre, "Outer window");
        drawing.Label(onSlot, "Slot in the ground", BoardColours.Seam);
        drawing.Label(via.At, "Via to the ground\nbeyond the slot");
        drawing.Label(onFinger, "Finger, on top");
        drawing.Label(onGround, "Ground, underneath");
        drawing.Label(crossover.InnerWindow.Within(view).Centre, "Inner window");
        return drawing.ToSvg("The crossover: interleaved fingers pass over a slot, each to a via on its far side");
    }
}
