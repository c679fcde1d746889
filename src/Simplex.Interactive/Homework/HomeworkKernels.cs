using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;
using Simplex.Homework.Setting;
using Simplex.Interactive.Display;
using Simplex.Interactive.Editor;
using Simplex.Interactive.Magic;
using Simplex.Models;

namespace Simplex.Interactive.Homework;

/// <summary>The magics for exercises and answers.</summary>
internal static class HomeworkKernels
{
    /// <summary>Called once for each kernel, when the extension loads.</summary>
    public static void Load(CompositeKernel kernel)
    {
        var desk = new HomeworkState();
        var options = ExerciseOptions.Specs.Select(spec => (spec.Name, spec.Help)).ToList();
        (string, string)[] answerOptions =
        [
            ("--name", "The exercise that this answers; the one run last by default."),
            ("--stamp", "Written by simplex assign. Leave it as it is."),
        ];
        HomeworkKernel[] magics =
        [
            new(HomeworkFormat.HeaderMagic, "Say which homework this notebook is.", [], desk.Open),
            new(
                HomeworkFormat.ExerciseMagic,
                $"Set an exercise: {string.Join(", ", OptionCatalog.Words<ExerciseKind>())}.",
                options,
                desk.Set
            ),
            new(HomeworkFormat.AnswerMagic, "Answer an exercise.", answerOptions, desk.Answer),
            new(
                HomeworkFormat.AssertMagic,
                "Fail this cell unless an answer is right, for nbgrader.",
                options,
                desk.Assert
            ),
        ];
        foreach (var magic in magics)
            kernel.Add(magic);

        // The host sends no command for a magic with nothing under it, and an assertion that is never made would pass.
        var seen = new ConditionalWeakTable<KernelCommand, object>();
        kernel.AddMiddleware(
            async (command, context, next) =>
            {
                if (command is not SubmitCode && command.Parent is SubmitCode cell && seen.TryAdd(cell, cell))
                {
                    foreach (var magic in magics)
                        await magic.RunEmptyUses(cell.Code, context);
                }

                await next(command, context);
            }
        );
    }

    /// <summary>A subkernel that hands its part of a cell to the desk.</summary>
    private sealed class HomeworkKernel : Kernel, IKernelCommandHandler<SubmitCode>
    {
        private readonly string magic;
        private readonly Action<MagicCell, KernelInvocationContext> run;

        public HomeworkKernel(
            string magic,
            string description,
            IEnumerable<(string Name, string Help)> options,
            Action<MagicCell, KernelInvocationContext> run
        )
            : base(magic[2..])
        {
            (this.magic, this.run) = (magic, run);
            KernelInfo.DisplayName = Name;
            KernelInfo.LanguageName = "Simplex";
            KernelInfo.Description = KernelSpecifierDirective.Description = description;
            foreach (var (name, help) in options)
                KernelSpecifierDirective.Parameters.Add(new KernelDirectiveParameter(name, help));

            // An editor's request that no kernel takes is an error. The host completes the magic's own line, and the rest has no help.
            RegisterCommandHandler<RequestDiagnostics>((_, _) => Task.CompletedTask);
            KernelInfo.SupportedKernelCommands.Add(new KernelCommandInfo(nameof(RequestCompletions)));
            KernelInfo.SupportedKernelCommands.Add(new KernelCommandInfo(nameof(RequestHoverText)));
            AddMiddleware(
                (command, context, next) =>
                    command is LanguageServiceCommand part
                    && (part.Parent as LanguageServiceCommand ?? part) is var request
                    && !new Caret(request.Code, request.LinePosition).IsOnAnotherMagic
                        ? Task.CompletedTask
                        : next(command, context)
            );
        }

        public Task HandleAsync(SubmitCode command, KernelInvocationContext context) =>
            Run([MagicCell.Of(command, magic)], context);

        public Task RunEmptyUses(string code, KernelInvocationContext context) =>
            Run(MagicCell.All(code, magic).Where(use => string.IsNullOrWhiteSpace(use.Body)), context);

        private Task Run(IEnumerable<MagicCell> uses, KernelInvocationContext context) =>
            context.Guard(() =>
            {
                try
                {
                    foreach (var use in uses)
                        run(use, context);
                    return Task.CompletedTask;
                }
                catch (NewerFormatException newer)
                {
                    throw new SimplexException(newer.Message);
                }
            });
    }
}
