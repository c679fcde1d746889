using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;
using Simplex.Basics;
using Simplex.Formats;
using Simplex.Interactive.Charts;
using Simplex.Interactive.Display;
using Simplex.Interactive.Editor;
using Simplex.Solving;

namespace Simplex.Interactive.Magic;

/// <summary>The subkernel behind <c>#!simplex</c>: it reads a cell, solves it and shows the solution.</summary>
internal sealed class SimplexKernel : Kernel, IKernelCommandHandler<SubmitCode>
{
    public const string KernelName = "simplex";
    public const string Magic = "#!" + KernelName;

    private readonly NamedResults results = new();

    public SimplexKernel()
        : base(KernelName)
    {
        KernelInfo.DisplayName = "simplex - Linear program";
        KernelInfo.LanguageName = "Simplex";
        KernelInfo.Description = KernelSpecifierDirective.Description =
            "Solve the linear program typed below, exactly and step by step.";

        // No parameter is declared a flag, because the host throws when a word follows one.
        foreach (var spec in MagicOptions.Specs)
            KernelSpecifierDirective.Parameters.Add(new KernelDirectiveParameter(spec.Name, HelpGuide.Describe(spec)));

        // The host takes a comment such as "#i think" for a directive, and throws on it. It skips one that lacks a required parameter.
        foreach (var name in new[] { "#i", "#r" })
            AddDirective(
                new KernelActionDirective(name)
                {
                    Hidden = true,
                    Parameters = { new("--never-given") { Required = true } },
                },
                (_, _) => Task.CompletedTask
            );

        results.AddTo(this);
        EditorServices.AddTo(this);
    }

    public Task HandleAsync(SubmitCode command, KernelInvocationContext context) =>
        context.Guard(async () =>
        {
            var cell = MagicCell.Of(command, Magic);
            var (options, name) = MagicOptions.Read(cell);
            var solution = Solve(cell.Body, options, context);
            if (name is not null)
                await results.Set(name, solution, this);

            if (
                options is not { Show: Sections.Chart, Add: null, Vary: null }
                || solution.Status == Status.Limit
                || solution.Problem.Notes.Count > 0
            )
                context.Show(solution);
            if (solution.Outcome is LimitReached limit)
                throw new LimitException(limit.Reason);
            if (options.Show.HasFlag(Sections.Chart))
                ChartSupport.Show(solution, context);
        });

    /// <summary>
    /// Checks a cell's magic lines ahead of the command that the host makes of them. The host would call a magic with nothing under it
    /// a success, and would refuse an unknown option without naming the right ones.
    /// </summary>
    public static Task CheckMagicLines(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation next
    )
    {
        try
        {
            foreach (
                var use in command is not SubmitCode && command.Parent is SubmitCode cell
                    ? MagicCell.All(cell.Code, Magic)
                    : []
            )
            {
                if (string.IsNullOrWhiteSpace(use.Body))
                    throw new SimplexException(
                        "There is no problem under #!simplex. Type it on the lines below, or write 'load' and a file name there. #!simplex-help shows an example."
                    );
                MagicOptions.Read(use);
            }
        }
        catch (SimplexException fault)
        {
            context.Fail(context.Command, message: fault.Message);
            return Task.CompletedTask;
        }

        return next(command, context);
    }

    private static Solution Solve(string body, SolveOptions options, KernelInvocationContext context)
    {
        using var stop = StopButton.Watch(context.CancellationToken);
        using var progress = new ProgressLine(context);
        var problem = ModelReader.ReadCell(body, Directory.GetCurrentDirectory());
        return Solver.Solve(problem, options, new Deadline(options.TimeLimit, progress.Report, stop.Token));
    }
}
