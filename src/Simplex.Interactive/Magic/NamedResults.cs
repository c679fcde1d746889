using System.Collections.Concurrent;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.ValueSharing;
using Simplex.Basics;
using Simplex.Interactive.Display;

namespace Simplex.Interactive.Magic;

/// <summary>The solutions that <c>--name</c> has kept: variables in C#, entries in the variable list, and sources for <c>#!set</c>.</summary>
internal sealed class NamedResults
{
    private readonly ConcurrentDictionary<string, Solution> solutions = new(StringComparer.Ordinal);
    private bool csharpIsReady;

    public void AddTo(Kernel kernel)
    {
        kernel.RegisterCommandHandler<RequestValueInfos>(List);
        kernel.RegisterCommandHandler<RequestValue>(Get);
    }

    public async Task Set(string name, Solution solution, Kernel kernel)
    {
        solutions[name] = solution;
        if (kernel.FindKernelByName("csharp") is not { } csharp)
            return;

        // SendValue overtakes the deferred preamble that gives C# our types; an empty submission lets it run first.
        if (!csharpIsReady)
            await csharp.SendAsync(new SubmitCode(";", csharp.Name));
        csharpIsReady = true;
        await csharp.SendAsync(new SendValue(name, solution, Summary(solution), csharp.Name));
    }

    private static FormattedValue Summary(Solution solution) =>
        new(PlainTextFormatter.MimeType, Formatters.Summary(solution));

    private Task List(RequestValueInfos command, KernelInvocationContext context)
    {
        var named = solutions.OrderBy(entry => entry.Key, StringComparer.Ordinal);
        context.Publish(
            new ValueInfosProduced(
                [.. named.Select(entry => new KernelValueInfo(entry.Key, Summary(entry.Value), typeof(Solution)))],
                command
            )
        );
        return Task.CompletedTask;
    }

    private Task Get(RequestValue command, KernelInvocationContext context)
    {
        if (solutions.TryGetValue(command.Name, out var solution))
            context.Publish(
                new ValueProduced(
                    solution,
                    command.Name,
                    FormattedValue.CreateSingleFromObject(solution, command.MimeType),
                    command
                )
            );
        else
            context.Fail(
                command,
                message: $"No result is named '{Excerpt.Of(command.Name)}'. Name one with #!simplex --name, and run that cell first."
            );
        return Task.CompletedTask;
    }
}
