using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.ValueSharing;
using Simplex.Cells.Display;
using Simplex.Cells.Magics;

namespace Simplex.Interactive.Magic;

/// <summary>Offers named results as variables in C#, entries in the variable list, and sources for #!set.</summary>
internal sealed class ResultSharing(Kernel kernel, NamedResults results)
{
    private bool isCSharpReady;

    public void RegisterHandlers()
    {
        kernel.RegisterCommandHandler<RequestValueInfos>(PublishList);
        kernel.RegisterCommandHandler<RequestValue>(PublishValue);
    }

    public async Task SendToCSharp(string name, Solution solution)
    {
        if (kernel.FindKernelByName(SimplexExtension.CSharpKernelName) is not { } csharp)
            return;

        // SendValue overtakes the deferred preamble that gives C# our types. An empty submission lets it run first.
        if (!isCSharpReady)
            await csharp.SendAsync(new SubmitCode(";", csharp.Name));
        isCSharpReady = true;

        await csharp.SendAsync(new SendValue(name, solution, Summary(solution), csharp.Name));
    }

    private static FormattedValue Summary(Solution solution) =>
        new(PlainTextFormatter.MimeType, ValueFormatter.Summary(solution));

    private Task PublishList(RequestValueInfos request, KernelInvocationContext context)
    {
        var entries = results
            .All.Select(result => new KernelValueInfo(result.Name, Summary(result.Solution), typeof(Solution)))
            .ToArray();
        context.Publish(new ValueInfosProduced(entries, request));
        return Task.CompletedTask;
    }

    private Task PublishValue(RequestValue request, KernelInvocationContext context)
    {
        if (results.Find(request.Name) is { } solution)
        {
            var formatted = FormattedValue.CreateSingleFromObject(solution, request.MimeType);
            context.Publish(new ValueProduced(solution, request.Name, formatted, request));
        }
        else
        {
            context.Fail(request, message: NamedResults.NotFoundMessage(request.Name));
        }

        return Task.CompletedTask;
    }
}
