using System.Text.Json.Serialization;

namespace RatRace.Materials;

/// <summary>What a fab's order form calls each of its fields. A field that it lacks is null.</summary>
/// <param name="Lacks">Those fields, by their keys in a catalogue.</param>
internal sealed record OrderForm(
    string? Material = "Material",
    string? Layers = "Layers",
    string? Size = "Size",
    string? Thickness = "Finished thickness",
    string? Finish = "Finish",
    string? Copper = "Outer copper",
    string? StackUp = "Stack-up",
    string? Drill = "Smallest hole",
    string? Remarks = "Remarks",
    string[]? Lacks = null
) : IJsonOnDeserialized
{
    public string? Material { get; } = Label(Material, "material", Lacks);
    public string? Layers { get; } = Label(Layers, "layers", Lacks);
    public string? Size { get; } = Label(Size, "size", Lacks);
    public string? Thickness { get; } = Label(Thickness, "thickness", Lacks);
    public string? Finish { get; } = Label(Finish, "finish", Lacks);
    public string? Copper { get; } = Label(Copper, "copper", Lacks);
    public string? StackUp { get; } = Label(StackUp, "stack_up", Lacks);
    public string? Drill { get; } = Label(Drill, "drill", Lacks);
    public string? Remarks { get; } = Label(Remarks, "remarks", Lacks);

    public void OnDeserialized()
    {
        string[] fields = [.. CatalogueTypes.Default.OrderForm.Properties.Select(key => key.Name).Except(["lacks"])];
        if (Lacks?.Except(fields).FirstOrDefault() is string unknown)
            throw CatalogueJson.Fault(
                $"a form lacks {UserText.Quote(unknown)}, which is none of {string.Join(", ", fields)}."
            );
    }

    private static string? Label(string? label, string key, string[]? lacks) =>
        lacks is not null && lacks.Contains(key) ? null : label;
}
