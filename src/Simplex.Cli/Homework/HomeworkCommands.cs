using System.CommandLine;
using System.Globalization;
using Simplex.Basics;
using Simplex.Cli.Homework.Grading;
using Simplex.Models;

namespace Simplex.Cli.Homework;

/// <summary>The commands compare, generate, assign and grade, and what they have in common.</summary>
internal static class HomeworkCommands
{
    public static IEnumerable<Command> Create(Func<Stream> input) =>
        [CompareCommand.Create(input), GenerateCommand.Create(), AssignCommand.Create(), GradeCommand.Create()];

    public static Argument<string> PathArgument(string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        argument.Validators.Add(result =>
        {
            if (
                result.Tokens is [{ Value: var word }]
                && (string.IsNullOrWhiteSpace(word) || (word is ['-', _, ..] && !Path.Exists(word)))
            )
                result.AddError(
                    string.IsNullOrWhiteSpace(word)
                        ? $"{name} needs a path."
                        : $"There is no option '{Excerpt.Of(word)}'."
                );
        });
        return argument;
    }

    public static TimeSpan Seconds(string? text, TimeSpan usual) =>
        text is null
            ? usual
            : OptionCatalog.All.First(spec => spec.Name == "--time-limit").Apply(SolveOptions.Default, text).TimeLimit;

    /// <summary>Refuses, before anything is written, to replace what is being read, or without --force anything at all.</summary>
    public static void RefuseToOverwrite(
        string folder,
        IEnumerable<string> files,
        bool force,
        params IEnumerable<string?> sources
    )
    {
        if (File.Exists(folder))
            throw new SimplexException($"{folder} is a file, and --out needs a folder.");

        var existing = files.Where(Path.Exists).ToList();
        foreach (var file in existing)
            Solving.ModelFiles.RefuseToReplace(file, sources.OfType<string>());
        if (existing.Count > 0 && !force)
            throw new SimplexException(
                $"{existing[0]} exists{(existing.Count > 1 ? $", and so do {existing.Count - 1} more of the files to be written" : "")}. Nothing was written. Name another folder, or add --force to replace them."
            );
    }

    /// <summary>Does the same work for each item, on every core, and reports each tenth of it.</summary>
    public static TResult[] ForEach<T, TResult>(
        IReadOnlyList<T> items,
        string verb,
        TextWriter log,
        Func<T, TResult> work
    )
    {
        var (results, faults, gate, done) = (new TResult[items.Count], new Exception?[items.Count], new Lock(), 0);
        Parallel.For(
            0,
            items.Count,
            new ParallelOptions { MaxDegreeOfParallelism = Math.Min(8, Environment.ProcessorCount) },
            (k, loop) =>
            {
                try
                {
                    results[k] = work(items[k]);
                }
                catch (Exception fault) when (ExitStatus.Of(fault) is not null)
                {
                    faults[k] = fault;
                    loop.Break();
                    return;
                }

                lock (gate)
                {
                    if (++done == items.Count || done % Math.Max(10, items.Count / 10) == 0)
                        log.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{verb} {done} of {items.Count}"));
                }
            }
        );

        // Breaking lets every earlier item finish, so the fault reported is the same on every run.
        return faults.FirstOrDefault(fault => fault is not null) is { } first ? throw first : results;
    }
}
