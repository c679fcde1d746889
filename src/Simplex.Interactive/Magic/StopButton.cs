using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.Win32.SafeHandles;

namespace Simplex.Interactive.Magic;

/// <summary>
/// Makes Jupyter's Stop button cancel a solve and keep the kernel. Jupyter sends the signal SIGINT, or on Windows sets
/// an event. Left to itself, the host exits on the signal and ignores the event.
/// </summary>
internal static class StopButton
{
    private static readonly Lock Gate = new();
    private static CancellationTokenSource nextPress = new();
    private static int otherCellsRunning;

    /// <summary>A source whose token is cancelled by the next press of Stop, or by the host.</summary>
    public static CancellationTokenSource Watch(CancellationToken hostCancellation)
    {
        lock (Gate)
            return CancellationTokenSource.CreateLinkedTokenSource(hostCancellation, nextPress.Token);
    }

    public static void AddTo(CompositeKernel kernel)
    {
        // Anywhere but under `dotnet-interactive jupyter`, Ctrl+C must keep its meaning.
        var subcommand = Environment.GetCommandLineArgs().ElementAtOrDefault(1);
        if (subcommand != "jupyter")
            return;

        kernel.AddMiddleware(CountOtherCells);
        if (OperatingSystem.IsWindows())
            ListenToEvent(kernel);
        else
            kernel.RegisterForDisposal(PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal));
    }

    private static void Press()
    {
        CancellationTokenSource thisPress;
        lock (Gate)
        {
            thisPress = nextPress;
            nextPress = new CancellationTokenSource();
        }

        thisPress.Cancel();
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
        var handleText = Environment.GetEnvironmentVariable("JPY_INTERRUPT_EVENT");
        if (!nint.TryParse(handleText, CultureInfo.InvariantCulture, out var handle))
            return;

        var interrupt = new AutoResetEvent(initialState: false)
        {
            SafeWaitHandle = new SafeWaitHandle(handle, ownsHandle: false),
        };
        var registration = ThreadPool.RegisterWaitForSingleObject(
            interrupt,
            (_, _) => Press(),
            state: null,
            Timeout.Infinite,
            executeOnlyOnce: false
        );
        kernel.RegisterForDisposal(() => registration.Unregister(waitObject: null));
    }

    // The name of each of our subkernels starts with that of the first.
    private static async Task CountOtherCells(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation next
    )
    {
        var target = command.TargetKernelName ?? "";
        var isOurs = target.StartsWith(SimplexKernel.KernelName, StringComparison.Ordinal);
        if (isOurs || command is not SubmitCode)
        {
            await next(command, context);
            return;
        }

        Interlocked.Increment(ref otherCellsRunning);
        try
        {
            await next(command, context);
        }
        finally
        {
            Interlocked.Decrement(ref otherCellsRunning);
        }
    }
}
