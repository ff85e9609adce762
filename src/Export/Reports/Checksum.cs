using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RatRace.Export;

/// <summary>
/// Ties a report's copper and figures to its Touchstone file, so that an edit to either shows. It is taken of their
/// values, since version control and editors change line ends, indents and the order of keys.
/// </summary>
internal static class Checksum
{
    public const string Key = "checksum";

    /// <summary>What a board is opened from. Saved folders rely on this list, so it never changes.</summary>
    private static readonly string[] Covered = ["options", "layout", "board", "launch", "solver", "tolerances"];

    public static string Of(JsonObject report, string touchstone)
    {
        var ofReport = Covered.SelectMany(key => Values(key, report[key]));
        var dataLines = touchstone.Split('\n').Select(line => line.Split('!')[0]);
        var ofResponse = dataLines.SelectMany(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        string text = string.Join(' ', ofReport.Concat(ofResponse));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }

    private static IEnumerable<string> Values(string path, JsonNode? node) =>
        node switch
        {
            JsonObject members => members
                .OrderBy(member => member.Key, StringComparer.Ordinal)
                .SelectMany(member => Values($"{path}.{member.Key}", member.Value)),
            JsonArray items => items.SelectMany((item, index) => Values($"{path}.{index}", item)),
            null => [],
            _ when node.GetValueKind() == JsonValueKind.Number => [$"{path}={double.Parse(node.ToJsonString()) + 0.0}"],
            _ => [$"{path}={node}"],
        };
}
