using System.CommandLine;
using Simplex.Basics;
using Simplex.Cli.Running;
using Simplex.Formats.Files;
using Simplex.Homework.Exercises;

namespace Simplex.Cli.Homework.Grading;

/// <summary><c>simplex grade</c>: a folder of submissions to a gradebook, a feedback page for each student and a class summary.</summary>
internal static class GradeCommand
{
    public static Command Create()
    {
        var path = HomeworkCommands.PathArgument("MASTER", "The master that was assigned.");
        var handedIn = HomeworkCommands.PathArgument(
            "SUBMISSIONS",
            "The folder of notebooks that were handed in, which may have folders inside."
        );
        var (roster, column) = (Roster.PathOption(), Roster.ColumnOption());
        var folder = PathArguments.Option("--out", "DIR", "The folder for gradebook.csv, summary.html and feedback/.");
        var solutions = new Option<bool>("--solutions")
        {
            Description = "Put a right answer on the feedback page wherever marks were lost.",
        };
        var limit = new Option<string>("--time-limit")
        {
            HelpName = "SECONDS",
            Description = "The most seconds to spend on one answer; 5 by default.",
        };
        var force = new Option<bool>("--force") { Description = "Replace results that exist." };
        folder.Required = true;
        var command = new Command("grade", "Mark submissions. Answers are read as text, and nothing is executed.")
        {
            path,
            handedIn,
            roster,
            column,
            folder,
            solutions,
            limit,
            force,
        };
        command.SetAction(parsed =>
        {
            var (log, destination, time) = (
                parsed.InvocationConfiguration.Error,
                parsed.GetRequiredValue(folder),
                HomeworkCommands.Seconds(parsed.GetValue(limit), Question.TimeLimit)
            );
            var (gradebook, summary) = (
                Path.Combine(destination, "gradebook.csv"),
                Path.Combine(destination, "summary.html")
            );
            var master = Master.Load(parsed.GetRequiredValue(path));
            var students = Roster.Load(parsed.GetValue(roster), parsed.GetValue(column), log);
            string?[] sources = [master.Source, parsed.GetValue(roster)];
            HomeworkCommands.RefuseToOverwrite(destination, [gradebook, summary], parsed.GetValue(force), sources);

            var files = Find(
                parsed.GetRequiredValue(handedIn),
                [.. sources.OfType<string>(), gradebook, summary, Path.Combine(destination, "feedback")]
            );
            var results = new Grader(
                master,
                students,
                HomeworkCommands.ForEach(files, "Read", log, file => Submission.Load(file.Path, file.Name, master)),
                time,
                log
            ).Grade();

            HomeworkCommands.RefuseToOverwrite(destination, results.Scripts.Select(PageOf), parsed.GetValue(force));
            SafeFile.Write(gradebook, Gradebook.Write(results));
            SafeFile.Write(
                summary,
                SummaryPage.Write(results, script =>
                    "feedback/" + Uri.EscapeDataString(Path.GetFileName(PageOf(script)))
                )
            );
            HomeworkCommands.ForEach(results.Scripts, "Wrote the feedback for", log, script =>
            {
                SafeFile.Write(PageOf(script), FeedbackPage.Write(master, script, parsed.GetValue(solutions)));
                return script;
            });

            foreach (
                var line in results
                    .Scripts.SelectMany(script => script.Notes.Select(note => $"{script.Student.Id}: {note.Text}"))
                    .Concat(results.Strays)
            )
                log.WriteLine(Excerpt.Of(line, 1000));
            parsed.InvocationConfiguration.Output.WriteLine($"{SummaryPage.Headline(results)}\n{gradebook}\n{summary}");
            return ExitStatus.Answer;

            string PageOf(StudentResult script) =>
                Path.Combine(destination, "feedback", script.Student.FileStem(master.Header.Name) + ".html");
        });
        return command;
    }

    /// <summary>The files that were handed in, each with its path inside the folder, without our own inputs and results.</summary>
    private static List<(string Path, string Name)> Find(string folder, string[] ours)
    {
        if (File.Exists(folder))
            return [(folder, Path.GetFileName(folder))];
        if (!Directory.Exists(folder))
            throw new SimplexException($"There is no folder '{folder}'.");

        var files = NotebookFinder
            .Files(folder)
            .Where(file => !Array.Exists(ours, own => NotebookFinder.IsInside(file, own)))
            .Select(file =>
                (Path: file, Name: Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/'))
            )
            .OrderBy(file => file.Name, StringComparer.Ordinal)
            .ToList();
        return files.Count > 0 ? files : throw new SimplexException($"{folder}: There is no file in this folder.");
    }
}
