using System.Text.Json.Nodes;

namespace RatRace.Tests;

public sealed class BuildTests : IDisposable
{
    private const string OwnCatalogue = """
        // A comment, and a trailing comma.
        { "laminates": [{ "id": "mine", "name": "O'Neil \"X\" <b>", "er": 3.1, "er_tolerance": 0.03, "loss_tangent": 0.002, "height_mm": 0.8 },],
          "fabs": [{ "id": "local", "name": "Local", "rules": { "min_edge_mm": 0.5 },
            "offers": [{ "substrate": "mine", "layers": 2, "finishes": ["silver"], "stack_ups": [{ "board_mm": 0.9, "height_mm": 0.81 }] }] }] }
        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    /// <summary>The rules are the fabs' published ones, typed here apart from the catalogue.</summary>
    [Theory]
    [InlineData("--fab jlcpcb", 2, 0.1, 0.3)]
    [InlineData("--fab jlcpcb --layers 4 --mask covered", 4, 0.1, 0.3)]
    [InlineData("--fab jlcpcb --substrate ro4350b --height 20mil", 2, 0.1, 0.3)]
    [InlineData("--fab pcbway --mask covered", 2, 0.15, 0.3)]
    [InlineData("--fab oshpark --connector none", 2, 0.1524, 0.381)]
    [InlineData("--fab oshpark --layers 4", 4, 0.1524, 0.381)]
    [InlineData("--fab aisler", 2, 0.2, 0.3)]
    [InlineData("--fab aisler --layers 4", 4, 0.125, 0.3)]
    [Trait("Speed", "Slow")]
    public void EachFabsBoardKeepsItsRules(string flags, int layers, double track, double edge)
    {
        JsonNode report = Draft($"--f1 2400-2484MHz --family plain {flags}").Json;
        Assert.True((bool)report["meets_limits"]!);
        Assert.Equal(
            (track, edge),
            ((double)report["rules"]!["min_width_mm"]!, (double)report["rules"]!["min_edge_mm"]!)
        );

        JsonNode job = JsonNode.Parse(File.ReadAllText(_scratch["out/gerber/coupler.gbrjob"]))!;
        Assert.Equal(layers, job["MaterialStackup"]!.AsArray().Count(layer => (string?)layer!["Type"] == "Copper"));
        var copperFiles = job["FilesAttributes"]!
            .AsArray()
            .Where(file => $"{file!["FileFunction"]}".StartsWith("Copper", StringComparison.Ordinal));
        Assert.Equal(layers, copperFiles.Count(file => File.Exists(_scratch[$"out/gerber/{file!["Path"]}"])));
        Assert.Contains(
            $"Plated,1,{layers},PTH",
            File.ReadAllText(_scratch["out/gerber/coupler.XLN"]),
            StringComparison.Ordinal
        );
    }

    /// <summary>The widest rules on two layers and on four, and lines under the mask.</summary>
    [SkippableTheory]
    [InlineData("--fab aisler")]
    [InlineData("--fab oshpark --layers 4 --mask covered")]
    [Trait("Speed", "Slow")]
    public void CheckBoardFindsThatTheFabsRulesAreKept(string flags)
    {
        Draft($"--f1 2400-2484MHz --family plain {flags}").Succeeded();
        Assert.Equal("no faults", Programs.CheckBoard(_scratch["out"]).Output.Trim());
    }

    [Theory]
    [InlineData("--fab aisler --height 1mm --board-thickness 0.8mm", "cannot hold")]
    [InlineData("--fab oshpark --min-width 0.1mm", "0.1524")]
    [InlineData("--fab jlpcb", "'jlcpcb'")]
    [InlineData("--layers 3", "2 or 4")]
    [InlineData("--height 1mm --board-thickness 0.8mm", "cannot hold")]
    public void WhatCannotBeMadeIsRefusedWithWhatCan(string flags, string remedy) =>
        Draft($"--f1 2.4GHz {flags}").Failed(2, remedy);

    [Theory]
    [InlineData("--substrate fr4 --height 1.6mm", "looks like a finished thickness")]
    [InlineData("--fab jlcpcb --height 1.6mm", "looks like a finished thickness")]
    [InlineData("--substrate ro4350b --height 0.65mm", "whose dielectric is 0.508")]
    [InlineData("--substrate ro4350b --height 1mm", "not known to be stocked")]
    [InlineData("--er 4.3", "er-tolerance 0.02")]
    [InlineData("--substrate ro4350b --height 20mil --connector 142-0701-801", "does not fit")]
    [InlineData("--substrate fr4 --connector 132289 --f1 10GHz", "poor above 8 GHz")]
    [InlineData("--substrate ro4350b --height 10mil", "costs far more")]
    [InlineData("--substrate ro4350b --height 10mil --f1 24GHz", null)]
    [InlineData("--fab jlcpcb --substrate ro4350b --connector 142-0701-881", null)]
    [InlineData("--fab jlcpcb --layers 4 --connector 142-0701-801 --f1 6GHz", null)]
    [InlineData("--substrate ro4350b --height 20mil", null)]
    [InlineData("--substrate fr4 --board-thickness 0.8mm", null)]
    [InlineData("--fab jlcpcb --layers 4", null)]
    [InlineData("--er 4.3 --er-tolerance 0.1 --height 0.8mm", null)]
    public void OnlyADoubtfulBuildIsWarnedOf(string flags, string? warning)
    {
        CheckedSpec spec = Typed.Spec(flags);
        Caution[] cautions =
        [
            .. FabCautions.OfOrder(spec),
            .. BuildCautions.OfLaminate(spec),
            .. BuildCautions.OfLaunch(spec),
        ];
        string[] warnings = [.. cautions.Select(caution => caution.Message)];
        if (warning is null)
            Assert.Empty(warnings);
        else
            Assert.Contains(warnings, text => text.Contains(warning, StringComparison.Ordinal));
    }

    [Fact]
    public void AUsersCatalogueGoesIntoTheDesignFileWhichThenStandsAlone()
    {
        string path = _scratch.Write("own.json", OwnCatalogue);
        JsonNode report = Draft($"--f1 2.4GHz --catalogue {path} --fab local --substrate mine").Json;
        Assert.Equal(
            (0.81, "silver"),
            ((double)report["substrate"]!["height_mm"]!, (string?)report["build"]!["finish"])
        );
        Assert.DoesNotContain("<b>", File.ReadAllText(_scratch["out/report.html"]), StringComparison.Ordinal);

        File.Delete(path);
        Programs.Ratrace("design", _scratch["out/design.toml"], "--out", _scratch["again"]).Succeeded();
        Assert.Equal(Scratch.Contents(_scratch["out"]), Scratch.Contents(_scratch["again"]));
    }

    [Fact]
    public void AUsersFabThatListsNoCopperHasItsRulesForAny()
    {
        CheckedSpec spec = Typed.Spec(
            "--fab local --substrate mine --copper 2oz",
            _scratch.Write("own.json", OwnCatalogue)
        );

        Assert.Equal((0.15, false), (spec.Rules.MinWidth, UnlistedParts.Of(spec).Any));
    }

    [Fact]
    public void EveryFabAndOfferIsListedWithTheDateOfItsSource()
    {
        string table = Programs.Ratrace("fabs").Succeeded().Output;

        var dates = Catalogue.BuiltIn.Fabs.SelectMany(fab =>
            fab.StackUps.Select(stackUp => stackUp.SourceDate).Append(fab.SourceDate)
        );
        Assert.All(dates, date => Assert.Contains(date ?? "no date", table, StringComparison.Ordinal));
    }

    [Fact]
    public void ABoardWithAUsersConnectorStandsAloneAndReopens()
    {
        string path = _scratch.Write("own.json", Typed.OwnConnector);
        Draft($"--f1 1.5GHz --catalogue {path} --connector el93 --substrate fr4 --height 2.33mm").Succeeded();
        Assert.DoesNotContain("Acme <b>", File.ReadAllText(_scratch["out/report.html"]), StringComparison.Ordinal);

        File.Delete(path);
        Programs.Ratrace("design", _scratch["out/design.toml"], "--out", _scratch["again"]).Succeeded();
        Assert.Equal(Scratch.Contents(_scratch["out"]), Scratch.Contents(_scratch["again"]));
        CouplerDesign saved = OutputFolder.Open(_scratch["out"]);
        Assert.Equal("EL-93", saved.Spec.Connector);
        Assert.Equal(
            "EL-93",
            saved.Check(new Substitution { Catalogue = _scratch.Write("other.json", OwnCatalogue) }).Spec.Connector
        );
    }

    [Theory]
    [InlineData("\"er\": 3.1,", "", "needs the number 'er'")]
    [InlineData("\"er\": 3.1", "\"er\": \"high\"", "a number as 'er'")]
    [InlineData("\"er\": 3.1", "\"er\": 0.1", "from 1 to 100")]
    [InlineData("min_edge_mm", "min_egde_mm", "Did you mean 'min_edge_mm'")]
    [InlineData("\"silver\"", "\"gold\"", "none of")]
    [InlineData("\"substrate\": \"mine\"", "\"substrate\": \"other\"", "no laminate")]
    [InlineData("\"layers\": 2", "\"layers\": 2, \"source_date\": \"10/11/2026\"", "a date like")]
    [InlineData("\"layers\": 2", "\"layers\": 2, \"copper\": [{ \"oz\": 35 }]", "a copper weight")]
    [InlineData("\"rules\"", "\"form\": { \"lacks\": [\"colour\"] }, \"rules\"", "none of material")]
    [InlineData("},],", "}}", "line 2")]
    [InlineData("\"er\": 3.1", "\"er\": null", "entry 1 in 'laminates' of the catalogue needs the number 'er'")]
    [InlineData("\"er\": 3.1", "\"er\": [3.1]", "has '[3.1]' in 'er', where it needs a number")]
    [InlineData("[\"silver\"]", "\"silver\"", "in 'finishes', where it needs a list")]
    [InlineData("[\"silver\"]", "[null]", "in 'finishes', where it needs a quoted text")]
    [InlineData("\"silver\"", "\"\\ud800\"", "broken")]
    [InlineData("\"fabs\":", "\"laminates\": [], \"fabs\":", "two lists called 'laminates'")]
    [InlineData("\"layers\": 2", "\"layers\": 2, \"provenance\": {}", "unknown key, 'provenance'")]
    [InlineData(
        "\"rules\"",
        "\"form\": 7, \"rules\"",
        "'form' of entry 1 in 'fabs' of the catalogue must be an object"
    )]
    public void AFaultInACatalogueIsNamed(string right, string wrong, string cause)
    {
        string path = _scratch.Write("own.json", OwnCatalogue.Replace(right, wrong, StringComparison.Ordinal));
        Draft($"--f1 2.4GHz --catalogue {path} --substrate mine").Failed(2, cause);
    }

    [Fact]
    public void EveryBuiltInEntryIsSoundAndSaysHowSureItIs()
    {
        Catalogue listed = Catalogue.With(Programs.Ratrace("fabs", "--json").Succeeded().Output);
        var entries = listed
            .Laminates.Select(laminate => laminate.Provenance)
            .Concat(listed.Fabs.SelectMany(fab => fab.Offers).Select(offer => offer.Provenance));
        Assert.All(entries, entry =>
            Assert.Matches("^(measured|published|second-hand): .{20}", $"{entry.Confidence}: {entry.Source}")
        );
    }

    private Ran Draft(string flags) =>
        Programs.Ratrace(["design", "--tune", "circuit", "--json", "--out", _scratch["out"], .. flags.Split(' ')]);
}
