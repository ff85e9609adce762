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

// SIGXFSZ would kill the run at a limit on a file's size. Ignored, it lets the write fail and be explained.
const PosixSignal FileTooLarge = (PosixSignal)25;
using var onFileTooLarge = OperatingSystem.IsWindows()
    ? null
    : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);
return App.Run(args, Terminal.ForConsole(), interruption.Token);
