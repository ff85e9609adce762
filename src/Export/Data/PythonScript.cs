using System.Text.Json.Nodes;

namespace RatRace.Export;

/// <summary>
/// Makes one self-contained script of several templates: HEAD.py, which has the imports and the constants, and then
/// common.py and each HEAD_PART.py without their own headings and imports.
/// </summary>
internal static class PythonScript
{
    /// <param name="parts">In order: each uses only those before it.</param>
    /// <param name="data">Takes the place of the head's string "@DATA@".</param>
    public static string Join(string head, IEnumerable<string> parts, JsonObject data)
    {
        string[] modules = ["common", .. parts.Select(part => $"{head}_{part}")];
        string script = Product.Template($"{head}.py") + string.Concat(modules.Select(Definitions));

        // The default encoder escapes apostrophes and all that is not ASCII, so nothing can end the raw string early.
        return script.Replace("\"@DATA@\"", $"r'{data.ToJsonString()}'", StringComparison.Ordinal);
    }

    /// <summary>All of a module from the two blank lines that end its imports.</summary>
    private static string Definitions(string module)
    {
        string source = Product.Template($"{module}.py");
        int endOfImports = source.IndexOf("\n\n\n", StringComparison.Ordinal);
        return source[(endOfImports + 1)..];
    }
}
