namespace RatRace;

/// <summary>An edge-launch connector in the catalogue.</summary>
public sealed class EdgeConnector
{
    private readonly Connector _connector;

    internal EdgeConnector(Connector connector) => _connector = connector;

    /// <summary>What a spec calls it: its part number.</summary>
    public string Id => _connector.Part;

    /// <summary>Who makes it; empty if its entry does not say.</summary>
    public string Maker => _connector.Maker;

    /// <summary>The face that a cable mates with, such as <c>SMA</c> or <c>2.92 mm</c>.</summary>
    public string Interface => _connector.Interface;

    /// <summary>Whether screws hold it, and not solder.</summary>
    public bool IsClamped => _connector.IsClamped;

    /// <summary>The most that its launch serves, which may be less than its maker's rating.</summary>
    public Frequency HighestFrequency => Frequency.FromHertz(_connector.HighestHertz);

    /// <summary>Of the pin that lies on the feed.</summary>
    public Length PinWidth => Length.FromMillimetres(_connector.PinWidth);

    /// <summary>How far the pin reaches past the flange.</summary>
    public Length PinLength => Length.FromMillimetres(_connector.PinLength);

    /// <summary>Where its figures come from. <see cref="Catalogue.ToJson"/> has the source of each dimension.</summary>
    public string Source => _connector.Provenance.Source;
}
