namespace RatRace.Materials;

/// <summary>Reads a connector's entry in a catalogue, and gives each of its dimensions a source.</summary>
internal sealed class ConnectorEntry
{
    private readonly CatalogueObject _entry;
    private readonly List<Citation> _citations;
    private readonly List<ConnectorDimension> _dimensions = [];

    private ConnectorEntry(CatalogueObject entry, List<Citation> citations)
    {
        _entry = entry;
        _citations = citations;
    }

    public static Connector Read(CatalogueObject entry)
    {
        List<Citation> citations = entry.List("sources", item => new Citation(item.Text("source"), item.Texts("of")));
        var reader = new ConnectorEntry(entry, citations);
        Connector connector = reader.ReadConnector();
        reader.CheckCitations();
        return connector;
    }

    private Connector ReadConnector() =>
        new(
            _entry.Text("id"),
            Dimension("slot_mm"),
            Dimension("pad_length_mm"),
            Dimension("ground_width_mm"),
            Dimension("ground_offset_mm")
        )
        {
            Maker = _entry.TextOrNull("maker") ?? "",
            Interface = _entry.Text("interface"),
            IsClamped = _entry.Flag("clamped"),
            Ohms = _entry.NumberOrNull("z_ohm") ?? Connector.UsualOhms,
            Nut = _entry.NumberOrNull("nut_mm"),
            HighestHertz = _entry.Number("highest_ghz") * 1e9,
            Body = ReadBody(),
            Aliases = _entry.Texts("aliases"),
            Provenance = Provenance.Of(_entry),
            Dimensions = _dimensions,
            Written = _entry.Json,
        };

    private ConnectorBody ReadBody() =>
        new()
        {
            Core = Dimension("core_mm"),
            Bore = Dimension("bore_mm"),
            LineLength = Dimension("line_length_mm"),
            FlangeWidth = Dimension("flange_width_mm"),
            FlangeHeight = Dimension("flange_height_mm"),
            FlangeThickness = Dimension("flange_thickness_mm"),
            PinWidth = Dimension("pin_width_mm"),
            PinThickness = Dimension("pin_thickness_mm"),
            PinLength = Dimension("pin_length_mm"),
            LegInner = Dimension("leg_inner_mm"),
            LegOuter = Dimension("leg_outer_mm"),
            LegLength = Dimension("leg_length_mm"),
            LegHeight = Dimension("leg_height_mm"),
        };

    /// <summary>Reads it, and lists it with its source.</summary>
    private double Dimension(string key)
    {
        double millimetres = _entry.Number(key);
        Citation? own = _citations.Find(citation => citation.Keys.Contains(key));
        Citation? general = _citations.Find(citation => citation.Keys.Count == 0);
        string source = (own ?? general)?.Source ?? ConnectorDimension.Assumed;
        _dimensions.Add(new ConnectorDimension(key, millimetres, source));
        return millimetres;
    }

    private void CheckCitations()
    {
        string[] known = [.. _dimensions.Select(dimension => dimension.Key)];
        if (_citations.SelectMany(citation => citation.Keys).Except(known).FirstOrDefault() is string stray)
            throw _entry.Fault(
                $"gives a source of {UserText.Quote(stray)}, which is no dimension.{UserText.DidYouMean(stray, known)}"
            );
    }

    /// <param name="Keys">The dimensions that it gives. With none, it gives all that no other source names.</param>
    private sealed record Citation(string Source, List<string> Keys);
}
