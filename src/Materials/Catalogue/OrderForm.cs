namespace RatRace.Materials;

/// <summary>What a fab's order form calls each of its fields. A field that it lacks is null.</summary>
internal sealed record OrderForm(
    string? Material = "Material",
    string? Layers = "Layers",
    string? Size = "Size",
    string? Thickness = "Finished thickness",
    string? Finish = "Finish",
    string? Copper = "Outer copper",
    string? StackUp = "Stack-up",
    string? Remarks = "Remarks"
);
