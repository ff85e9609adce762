using System.Text;

namespace RatRace.Cli;

/// <summary>
/// Makes the output UTF-8 until it is disposed. On Windows that sets the code page of the console itself, which outlives
/// this program and would garble what later ones print.
/// </summary>
internal sealed class Utf8Console : IDisposable
{
    private readonly Encoding _earlier = Console.OutputEncoding;

    public Utf8Console() => Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    public void Dispose() => Console.OutputEncoding = _earlier;
}
