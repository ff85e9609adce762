using System.CommandLine;
using System.Text.Json.Nodes;

namespace RatRace.Cli;

/// <summary><c>ratrace connectors</c>: the catalogue's edge-launch connectors.</summary>
internal sealed class ConnectorsCommand : ToolCommand
{
    private readonly Option<string> _catalogue;

    public ConnectorsCommand()
        : base("connectors", "List the connectors that ratrace knows", "connectors", "connectors --json") =>
        _catalogue = Flag("catalogue", SpecOptions.Find("catalogue")!.Meaning);

    public override int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var catalogue = Catalogue.With(parsed.GetValue(_catalogue));
        if (WantsJson(parsed))
        {
            JsonNode entries = JsonNode.Parse(catalogue.ToJson())!["connectors"]!;
            terminal.Json(new JsonObject { ["connectors"] = entries.DeepClone() });
            return App.Done;
        }

        terminal.Table(
            new Table(
                ["Part", "Maker", "Face", "Mounting", "Up to GHz", "Slot mm", "Pin mm", "Figures"],
                [.. catalogue.Parts.Select(Row)]
            )
        );
        terminal.Line("A slot takes the finished board, and a clamp takes any thinner one too.");
        terminal.Line("--json gives every dimension and its source, in the form of a catalogue file.");
        return App.Done;
    }

    private static string[] Row(Connector connector) =>
        [
            connector.Part,
            connector.Maker,
            connector.Interface,
            connector.Mounting,
            $"{connector.HighestHertz / 1e9:0.#}",
            $"{connector.Slot:0.00}",
            $"{connector.PinWidth:0.00} × {connector.PinLength:0.00}",
            connector.Provenance.Confidence,
        ];
}
