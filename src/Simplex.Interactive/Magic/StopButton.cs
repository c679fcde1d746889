using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.Win32.SafeHandles;

namespace Simplex.Interactive.Magic;

/// <summary>Makes Jupyter's Stop button cancel a solve and keep the kernel. Left to itself, the host exits on SIGINT and ignores the Windows event.</summary>
internal static class StopButton
{
    private static readonly Lock Gate = new();
    private static CancellationTokenSource pressed = new();
    private static int otherCellsRunning;

    /// <summary>A token that is cancelled by the next press of Stop, or by the host.</summary>
    public static CancellationTokenSource Watch(CancellationToken host)
    {
        lock (Gate)
            return CancellationTokenSource.CreateLinkedTokenSource(host, pressed.Token);
    }

    public static void AddTo(CompositeKernel kernel)
    {
        // Anywhere but under `dotnet-interactive jupyter`, Ctrl+C must keep its meaning.
        if (Environment.GetCommandLineArgs() is not [_, "jupyter", ..])
            return;

        kernel.AddMiddleware(CountOtherCells);
        if (OperatingSystem.IsWindows())
            ListenToEvent(kernel);
        else
            kernel.RegisterForDisposal(PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal));
    }

    private static void Press()
    {
        CancellationTokenSource current;
        lock (Gate)
            (current, pressed) = (pressed, new CancellationTokenSource());
        current.Cancel();
    }

    // The runtime gives each SIGINT a background thread, on which it calls every handler, the newest first, whatever
    // they set. So the only way to keep the signal from the host's handlers is to hold that thread. A C# cell cannot
    // be cancelled, and there the signal goes through: ending the kernel is the one way out of an endless loop.
    private static void OnSignal(PosixSignalContext signal)
    {
        Press();
        if (Volatile.Read(ref otherCellsRunning) == 0)
            Thread.Sleep(Timeout.Infinite);
    }

    private static void ListenToEvent(Kernel kernel)
    {
        if (
            !nint.TryParse(
                Environment.GetEnvironmentVariable("JPY_INTERRUPT_EVENT"),
                CultureInfo.InvariantCulture,
                out var handle
            )
        )
            return;

        var interrupt = new AutoResetEvent(false) { SafeWaitHandle = new SafeWaitHandle(handle, ownsHandle: false) };
        var wait = ThreadPool.RegisterWaitForSingleObject(
            interrupt,
            (_, _) => Press(),
            null,
            Timeout.Infinite,
            executeOnlyOnce: false
        );
        kernel.RegisterForDisposal(() => wait.Unregister(null));
    }

    private static async Task CountOtherCells(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation next
    )
    {
        var isOurs = command.TargetKernelName?.StartsWith(SimplexKernel.KernelName, StringComparison.Ordinal) == true;
        var count = command is SubmitCode && !isOurs ? 1 : 0;
        Interlocked.Add(ref otherCellsRunning, count);
        try
        {
            await next(command, context);
        }
        finally
        {
            Interlocked.Add(ref otherCellsRunning, -count);
        }
    }
}
