using System.CommandLine;

namespace RatRace.Cli;

/// <summary>The flags that name a coupon's measurements.</summary>
internal sealed class CouponInput(ToolCommand command)
{
    private readonly Option<string> _thru = command.Flag(
        "thru",
        "A 2-port file of the short line of the panel's coupon"
    );
    private readonly Option<string> _line = command.Flag(
        "line",
        "The same of its long line. The two give the laminate's er and loss"
    );
    private readonly Option<string> _extraLength = command.Flag(
        "extra-length",
        "The line's length less the thru's, as measured [100 mm]"
    );

    /// <returns>Null if none of the flags was given.</returns>
    public CouponFit? Read(ParseResult parsed, CouplerDesign design, CancellationToken cancellation)
    {
        MeasuredNetwork TwoPort(string path) => TouchstoneFile.Read(path, design.Spec.Z0Ohms, [1, 2], cancellation);
        Length? extraLength = ToolCommand.Read(parsed, _extraLength, Length.Parse);
        return (parsed.GetValue(_thru), parsed.GetValue(_line)) switch
        {
            (null, null) when extraLength is null => null,
            (string thru, string line) => CouponFit.Of(design, TwoPort(thru), TwoPort(line), extraLength),
            _ => throw new InvalidInputException(
                InvalidInputKind.Measurement,
                "A coupon needs both of its lines. Give them like --thru thru.s2p --line line.s2p."
            ),
        };
    }
}
