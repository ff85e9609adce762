using System.Text;

namespace RatRace.Export;

/// <summary>The data section of an ISO 10303-21 file as it is built: numbered entities, which refer to each other by number.</summary>
internal sealed class StepText
{
    private readonly TextLines _lines = new();
    private int _count;

    /// <returns>What other entities call it, such as "#12".</returns>
    public string Add(string entity)
    {
        string reference = $"#{++_count}";
        _lines.Add($"{reference}={entity};");
        return reference;
    }

    public string Point(Point at, double z) => Add($"CARTESIAN_POINT('',{Triple(at, z)})");

    /// <summary>It need not be of unit length.</summary>
    public string Direction(Point across, double z) => Add($"DIRECTION('',{Triple(across, z)})");

    /// <summary>A frame of reference, by its origin and its z and x axes.</summary>
    public string Placement(string origin, string zAxis, string xAxis) =>
        Add($"AXIS2_PLACEMENT_3D('',{origin},{zAxis},{xAxis})");

    public static string List(IEnumerable<string> references) => $"({string.Join(',', references)})";

    public static string Flag(bool value) => value ? ".T." : ".F.";

    /// <summary>A real must have its decimal point. Twelve places keep a slanting edge's far end on its line.</summary>
    public static string Real(double value) => (Math.Round(value, 12) + 0.0).ToString("0.0###########");

    /// <summary>A string is ASCII, with its quotes and backslashes doubled, and any other character as hexadecimal.</summary>
    public static string Quoted(string text)
    {
        static string Spelled(Rune letter) =>
            letter.Value switch
            {
                '\'' => "''",
                '\\' => @"\\",
                >= ' ' and <= '~' => letter.ToString(),
                _ when letter.IsBmp => $@"\X2\{letter.Value:X4}\X0\",
                _ => $@"\X4\{letter.Value:X8}\X0\",
            };
        return $"'{string.Concat(text.EnumerateRunes().Select(Spelled))}'";
    }

    public override string ToString() => _lines.ToString();

    private static string Triple(Point point, double z) => $"({Real(point.X)},{Real(point.Y)},{Real(z)})";
}
