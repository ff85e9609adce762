using System.Text.Json.Nodes;

namespace RatRace.Export;

/// <summary>A script that simulates one connector's launch in openEMS, from the bodies that our 3-D solver is given.</summary>
internal static class LaunchScript
{
    public const string Path = "em/openems_launch.py";

    /// <summary>Its sweep goes at least this far, where a soldered SMA's launch is no longer too good to compare.</summary>
    private const double LeastStop = 8e9;

    private const int FeedRows = 17;

    private static readonly string[] Parts =
    [
        "launch",
        "volume_bodies",
        "volume_axis",
        "volume_metal",
        "volume_ports",
        "launch_shapes",
        "launch_grid",
        "launch_metal",
        "launch_coax",
        "launch_model",
        "launch_response",
        "launch_report",
        "launch_main",
    ];

    /// <returns>Null without connectors.</returns>
    public static string? Write(CouplerDesign design)
    {
        if (design.Prediction.Launch is not Launch launch)
            return null;

        Board board = design.Board;
        LaunchSite site = LaunchBench.SiteOf(design.Checked, board.Ports[0].Width, board.Frame.Setback);
        return Write(design.Checked, site, LaunchBench.CopperOf(board), launch);
    }

    /// <param name="copper">Drawn for <see cref="BoardVolume.CouponPort"/>.</param>
    /// <param name="launch">What ratrace makes of it.</param>
    public static string Write(CheckedSpec spec, LaunchSite site, Launches copper, Launch launch)
    {
        var coupon = BoardVolume.Coupon(copper, site);
        JsonObject Mounted(bool hasSeam)
        {
            Mounting mounting = AssemblyTolerance.Of(spec).Mounted(error: default, hasSeam);

            // The script fills the coaxial line to suit its own grid, and places its own ports.
            return VolumeJson.Of(coupon.WithConnectors(site.Connector, mounting, filling: 1, station: 0));
        }

        double stop = Math.Max(site.Highest, LeastStop);
        JsonArray FeedRow(double frequency) =>
            [Json.Number(frequency, 0), Json.Number(site.Feed.At(frequency).Impedance)];
        var data = new JsonObject
        {
            ["name"] = spec.Values.Name,
            ["connector"] = site.Connector.Part,
            ["z0_ohm"] = site.Z0,
            ["stop_hz"] = stop,
            ["feed_ohm"] = Json.Array(Enumerable.Range(1, FeedRows).Select(row => stop * row / FeedRows), FeedRow),
            ["model"] = Json.Word(launch.Model),
            ["bands"] = Json.Array(spec.Bands, band => Of(band, launch)),
            ["mounted"] = Mounted(launch.HasSeam),
            ["without_seam"] = launch.HasSeam ? Mounted(hasSeam: false) : null,
        };
        return PythonScript.Join("launch", Parts, data);
    }

    /// <summary>With its return loss in each mounting, under that mounting's key.</summary>
    private static JsonObject Of(FrequencyRange band, Launch launch) =>
        new()
        {
            ["low_hz"] = band.Low.Hertz,
            ["high_hz"] = band.High.Hertz,
            ["return_loss_db"] = new JsonObject
            {
                ["mounted"] = Json.Number(launch.ReturnLossDb([band])),
                ["without_seam"] = Json.Number(launch.ReturnLossWithoutSeamDb([band])),
            },
        };
}
