namespace RatRace.Simulation;

/// <summary>A stack-up for the 3-D solver, with the top copper at z = 0. Four layers are taken to be symmetric, and of one dielectric.</summary>
/// <param name="Height">The dielectric under the lines.</param>
/// <param name="Thickness">From the top copper to the bottom; the same, on two layers.</param>
internal sealed record LayerHeights(double Height, double Thickness)
{
    public bool HasInnerPlanes => Thickness > Height;

    /// <summary>The z of each ground plane, from the one under the lines downwards.</summary>
    public double[] Planes
    {
        get
        {
            if (!HasInnerPlanes)
                return [-Height];
            return Thickness > 2 * Height ? [-Height, Height - Thickness, -Thickness] : [-Height, -Thickness];
        }
    }
}
