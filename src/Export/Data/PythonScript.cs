using System.Text.Json.Nodes;

namespace RatRace.Export;

/// <summary>
/// Makes one self-contained script of several templates: one's docstring, then startup.py, which has every import, and
/// then common.py and each part without their own docstrings and imports.
/// </summary>
internal static class PythonScript
{
    private const string EndOfDocstring = "\"\"\"\n";
    private const string EndOfImports = "\n\n\n";

    /// <param name="head">The part whose docstring becomes the script's.</param>
    /// <param name="parts">In order: each uses only those before it.</param>
    /// <param name="data">Takes the place of the string "@DATA@".</param>
    public static string Join(string head, IEnumerable<string> parts, JsonObject data)
    {
        string docstring = Split(head, EndOfDocstring).Before + EndOfDocstring;
        string startup = Split("startup", EndOfDocstring).After;
        var definitions = parts.Prepend("common").Select(part => "\n\n" + Split(part, EndOfImports).After);
        string script = docstring + startup + string.Concat(definitions);

        // The default encoder escapes apostrophes and all that is not ASCII, so nothing can end the raw string early.
        return script.Replace("\"@DATA@\"", $"r'{data.ToJsonString()}'", StringComparison.Ordinal);
    }

    /// <summary>A module's text on each side of the first such mark.</summary>
    private static (string Before, string After) Split(string module, string mark)
    {
        string[] sides = Product.Template($"{module}.py").Split(mark, count: 2);
        return (sides[0], sides[1]);
    }
}
