namespace RatRace.Tests;

public class SettingTests
{
    [Theory]
    [InlineData("2:1", 3.0103)]
    [InlineData("1 : 4", -6.0206)]
    [InlineData("50:50", 0)]
    [InlineData("3 dB", 3)]
    public void ASplitMayBeARatioOfPowers(string text, double decibels) =>
        Assert.Equal(decibels, Combine($"split={text}").SplitDb, 1e-4);

    [Theory]
    [InlineData("±0.05")]
    [InlineData("+/- 0,05")]
    [InlineData("+-2%")]
    [InlineData("2 %")]
    public void AToleranceMayHaveASignOrBeAPercentage(string text) =>
        Assert.Equal(0.05, Combine($"er-tolerance={text}", "er=2.5").ErTolerance);

    [Theory]
    [InlineData("return-loss=-20dB", "20")]
    [InlineData("isolation=−25 dB", "25")]
    [InlineData("max-loss=-0.5", "0.5")]
    [InlineData("layers=4L", "4")]
    [InlineData("layers=4-layer", "4")]
    [InlineData("layers=2 Layers", "2")]
    [InlineData("loss-tangent=2%", "0.02")]
    [InlineData("height=0.062”", "1.5748 mm")]
    [InlineData("height=1/32''", "0.79375 mm")]
    [InlineData("max-size=2”x3”", "50.8 mm x 76.2 mm")]
    [InlineData("height=\u200B20\u202Fmil\u00A0", "0.508 mm")]
    [InlineData("z0=70,7", "70.7")]
    [InlineData("z0=50,00", "50")]
    [InlineData("f2=433,92 MHz", "0.43392 GHz")]
    public void AValueIsReadAsADatasheetOrAnOrderFormHasIt(string setting, string value)
    {
        SpecOption option = SpecOptions.Find(setting.Split('=')[0])!;
        Assert.Equal(value, FormattableString.Invariant($"{option.ValueIn(Combine(setting))}"));
    }

    [Fact]
    public void APercentageIsOfTheFinalValueInAnyOrder()
    {
        string[] settings = ["height-tolerance=10%", "er-tolerance=±1%", "substrate=ro4350b", "height=20mil"];
        double er = CheckedSpec.Of(Combine(settings[2..])).Values.Er!.Value;
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++)
        {
            random.Shuffle(settings);
            DesignSpec spec = Combine(settings);
            Assert.Equal(Length.FromMils(2), spec.HeightTolerance);
            Assert.Equal(er / 100, spec.ErTolerance!.Value, 1e-9);
        }
    }

    [Fact]
    public void APercentageIsOfTheHeightThatAFabsStackUpGives()
    {
        DesignSpec spec = Combine("height-tolerance=10%", "layers=4", "fab=jlcpcb");
        double height = CheckedSpec.Of(spec).Substrate.Height;
        Assert.InRange(height, 0.05, 0.3);
        Assert.Equal(height / 10, spec.HeightTolerance!.Value.Millimetres, 1e-9);
    }

    [Fact]
    public void TheLaterOfTwoSettingsHolds() =>
        Assert.Equal(0.03, Combine("er-tolerance=10%", "er-tolerance=0.03").ErTolerance);

    [Theory]
    [InlineData("split=1:0", "positive")]
    [InlineData("return-loss=2:1", "not a level")]
    [InlineData("er=±0.05", "not a plain number")]
    [InlineData("etch-tolerance=10%", "25um")]
    [InlineData("edge-tolerance=10%", "0.2mm")]
    [InlineData("height-tolerance=-5%", "must be from 0")]
    public void AShorthandIsRefusedWhereItMeansNothing(string setting, string cause)
    {
        var error = Assert.Throws<InvalidInputException>(() => Combine(setting));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    private static DesignSpec Combine(params string[] settings)
    {
        var pairs = settings.Append("f1=2.4G").Select(setting => setting.Split('='));
        return Setting.Combine([.. pairs.Select(pair => new Setting(SpecOptions.Find(pair[0])!, pair[1]))]);
    }
}
