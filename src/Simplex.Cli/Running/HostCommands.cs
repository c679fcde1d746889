using System.Diagnostics;
using System.Globalization;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;
using Microsoft.DotNet.Interactive.Formatting;

namespace Simplex.Cli.Running;

/// <summary>What the dotnet-interactive tool adds to a kernel, and its libraries do not.</summary>
internal static class HostCommands
{
    public const string NoInput = "This cell asks for input, and simplex run has nobody to ask.";

    public static void AddTo(CompositeKernel kernel)
    {
        kernel.AddDirective(new KernelActionDirective("#!time"), MeasureTime);
        kernel.RegisterCommandHandler<RequestInput>(RefuseInput);
        kernel.SetDefaultTargetKernelNameForCommand(typeof(RequestInput), kernel.Name);
    }

    private static Task MeasureTime(KernelCommand command, KernelInvocationContext context)
    {
        var start = Stopwatch.GetTimestamp();
        context.OnComplete(finished =>
        {
            var milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            var text = string.Create(CultureInfo.InvariantCulture, $"Wall time: {milliseconds}ms");
            KernelInvocationContextExtensions.Display(finished, text, PlainTextFormatter.MimeType);
        });
        return Task.CompletedTask;
    }

    private static Task RefuseInput(RequestInput request, KernelInvocationContext context)
    {
        context.Fail(request, message: NoInput);
        return Task.CompletedTask;
    }
}
