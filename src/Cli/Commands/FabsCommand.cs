using System.CommandLine;
using System.Text.Json.Nodes;

namespace RatRace.Cli;

/// <summary><c>ratrace fabs</c>: the boards that the catalogue lists for each fab.</summary>
internal sealed class FabsCommand : ToolCommand
{
    private readonly Option<string> _catalogue;

    public FabsCommand()
        : base("fabs", "List the fabs that ratrace knows, and their boards", "fabs", "fabs --json") =>
        _catalogue = Flag("catalogue", SpecOptions.Find("catalogue")!.Meaning);

    public override int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var catalogue = Catalogue.With(parsed.GetValue(_catalogue));
        if (WantsJson(parsed))
        {
            terminal.Json(JsonNode.Parse(catalogue.ToJson())!);
            return App.Done;
        }

        foreach (Fab fab in catalogue.Fabs)
            Show(fab, catalogue, terminal);

        terminal.Line(
            "The first of each list is the default. A board that is not listed is taken too, with a warning."
        );
        terminal.Line("--json gives each entry's source, in the form of a catalogue file.");
        return App.Done;
    }

    private static void Show(Fab fab, Catalogue catalogue, Terminal terminal)
    {
        PublishedRules rules = fab.Rules;
        terminal.Heading(
            $"{fab.Id}: {fab.Name}; track {rules.MinWidthMm} mm, gap {rules.UsualGapMm} mm, copper to edge {rules.MinEdgeMm} mm "
                + $"({fab.Provenance.DatePhrase})"
        );
        string[] heads =
        [
            "Substrate",
            "Layers",
            "εr",
            "Finishes",
            "Oz (track mm)",
            "Figures",
            "Dated",
            "Board-thickness (height) mm",
        ];
        var rows = fab.Offers.Select(offer => Row(offer, offer.Applied(catalogue.FindLaminate(offer.Substrate))));
        terminal.Table(new Table(heads, [.. rows]));
    }

    private static string[] Row(Offer offer, Laminate laminate) =>
        [
            laminate.Id,
            $"{offer.Layers}",
            $"{laminate.Er:0.00} ±{laminate.ErTolerance:0.00}",
            string.Join(" ", offer.Finishes.Select(UserText.Word)),
            offer.Weights.Count == 0 ? "any" : string.Join(" ", offer.Weights.Select(Text)),
            offer.Provenance.Confidence,
            offer.Provenance.DateText,
            string.Join(" ", offer.StackUps.Select(stackUp => $"{stackUp.BoardMm} ({stackUp.HeightMm})")),
        ];

    private static string Text(CopperWeight weight) =>
        weight.MinWidthMm > 0 ? $"{weight.Ounces} ({weight.MinWidthMm})" : $"{weight.Ounces}";
}
