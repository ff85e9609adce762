namespace RatRace.Export;

/// <summary>One of a sweep's boards.</summary>
internal sealed record Variant(double Ratio, CouplerDesign Design);

/// <summary>A board on a panel.</summary>
/// <param name="Name">Its folder in the sweep, or its part of the coupon.</param>
/// <param name="Label">What the frame says beside it.</param>
internal sealed record PanelPiece(string Name, string Label, PlacedArtwork Board);

/// <summary>A sweep's boards and a coupon, held by tabs in one frame. The frame has no copper.</summary>
internal sealed class Panel
{
    /// <summary>A panel's boards are all held in memory until the last is designed.</summary>
    public const int MostVariants = ContactSheet.MostBoards;

    private const double LabelHeight = 2;

    private Panel(IReadOnlyList<Variant> variants, CouponBoard[] coupon, PanelLayout layout)
    {
        Variants = variants;
        Coupon = coupon;
        Outline = layout.Outline;

        PanelPiece OfVariant(Variant variant, Box place) =>
            new(
                SweepResult.FolderOf(variant.Ratio),
                $"ratio {variant.Ratio:0.####}: {variant.Design.Checked.BandsText}",
                PlacedArtwork.Of(variant.Design) with
                {
                    Corner = place.Corners[0],
                }
            );
        PanelPiece OfCoupon(CouponBoard board, Box place) =>
            new(board.Name, $"coupon: {board.Name}", new PlacedArtwork(board, board.Legend, place.Corners[0]));
        Pieces =
        [
            .. variants.Zip(layout.Places, OfVariant),
            .. coupon.Zip(layout.Places.Skip(variants.Count), OfCoupon),
        ];

        Tabs = [.. Pieces.SelectMany(piece => BreakawayTab.Round(piece.Board, Rules.GapMm))];

        // A tab reaches a hair into the frame and its board, so that no rounding leaves a sliver of slot across it.
        const double Hair = 1e-5;
        var kept = Region.Of(layout.Places.Concat(Tabs.Select(tab => tab.Box.Grown(Hair))));
        Slots = Region.Of(layout.Places.Select(place => place.Grown(Rules.GapMm))).Except(kept);
    }

    /// <summary>In the order of the sweep. All have one stack-up, so any speaks for it.</summary>
    public IReadOnlyList<Variant> Variants { get; }

    /// <summary>The thru, and then the line.</summary>
    public IReadOnlyList<CouponBoard> Coupon { get; }

    public Box Outline { get; }

    /// <summary>The variants, and then the coupon. A fab counts each as a design.</summary>
    public IReadOnlyList<PanelPiece> Pieces { get; }

    public IReadOnlyList<BreakawayTab> Tabs { get; }

    /// <summary>What the router takes out.</summary>
    public Region Slots { get; }

    public PanelRules Rules => RulesOf(Variants[0].Design.Checked);

    /// <summary>On the bar above each board.</summary>
    public IEnumerable<Stroke> Labels => Pieces.SelectMany(LabelOf);

    /// <exception cref="NoBoardException">They fit no panel.</exception>
    public static Panel Of(IReadOnlyList<Variant> variants)
    {
        // A launch is tuned from DC to the top of its bands, so the highest variant's serves them all.
        CouplerDesign highest = variants.MaxBy(variant => variant.Design.Checked.Electrical.Highest)!.Design;
        CheckedSpec spec = highest.Checked;
        Launches Launched(IReadOnlyList<Port> ports) =>
            spec.LaunchesAt(ports, highest.Prediction.Launch?.Shape, highest.Board.Frame);
        CouponBoard[] coupon = CouponBoard.Pair(spec.CouponWidth, highest.Board, Launched);

        IEnumerable<IArtwork> boards = [.. variants.Select(variant => variant.Design.Board), .. coupon];
        PanelLayout layout = PanelLayout.Of(
            [.. boards.Select(board => new Size(board.Outline.Width, board.Outline.Height))],
            RulesOf(spec)
        )
            ?? throw new NoBoardException(
                NoBoardKind.Size,
                $"{TooMany(variants.Count)} The boards and their summary were written, and no panel."
            );
        return new Panel(variants, coupon, layout);
    }

    /// <summary>Refuses, before any board is designed, a sweep that is known to fit no panel.</summary>
    public static void CheckAhead(CheckedSpec spec, int ratios)
    {
        if (ratios > MostVariants)
            throw new InvalidInputException(
                InvalidInputKind.Conflict,
                $"A panel takes up to {MostVariants} boards, and the sweep has {ratios}. Sweep fewer ratios."
            );
        if (
            spec.ExactOutline is { Size: Size size }
            && PanelLayout.Of([.. Enumerable.Repeat(size, ratios)], RulesOf(spec)) is null
        )
            throw new InvalidInputException(InvalidInputKind.Conflict, TooMany(ratios));
    }

    private static PanelRules RulesOf(CheckedSpec spec) => spec.Build.Fab?.Panel ?? new PanelRules();

    private static string TooMany(int boards) =>
        $"The sweep's boards, {boards} in all, and the coupon do not fit a panel of {PanelLayout.LargestSide} mm a side. Sweep fewer ratios, or make the boards smaller.";

    private IEnumerable<Stroke> LabelOf(PanelPiece piece)
    {
        Box place = piece.Board.Place;
        double height = Scene.Fitted(piece.Label, LabelHeight, place.Width);
        var foot = new Point(place.Centre.X, place.Top + Rules.GapMm + (Rules.RailMm - height) / 2);
        return height < piece.Board.Artwork.Rules.LegendHeight
            ? []
            : StrokeFont.Write(piece.Label, foot, height, align: 0.5);
    }
}
