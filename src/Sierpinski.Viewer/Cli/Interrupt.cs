using System.Runtime.InteropServices;

namespace Sierpinski.Viewer.Cli;

/// <summary>Turns Ctrl+C, or a request to terminate, into cancellation, so that a half-written file is cleared away.</summary>
internal static class Interrupt
{
    /// <summary>Work that has not stopped by then is ended the usual way.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private static readonly CancellationTokenSource Source = new();

    // Held for the life of the process: a collected registration stops listening.
    private static readonly List<PosixSignalRegistration> Registrations = [];

    public static CancellationToken Listen()
    {
        foreach (var signal in (PosixSignal[])[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP])
            Registrations.Add(PosixSignalRegistration.Create(signal, Handle));
        return Source.Token;
    }

    private static void Handle(PosixSignalContext context)
    {
        // A second Ctrl+C does not wait.
        if (Source.IsCancellationRequested)
            return;
        Source.Cancel();
        Thread.Sleep(Patience);
    }
}
