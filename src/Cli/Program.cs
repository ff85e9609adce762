using System.Runtime.InteropServices;
using RatRace.Cli;

using var console = new Utf8Console();
using var interruption = new CancellationTokenSource();

// The work stops at its next safe point. Dying at once could leave a folder half swapped.
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = true;
    interruption.Cancel();
}

using var onControlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
return App.Run(args, Terminal.ForConsole(), interruption.Token);
