using System.CommandLine;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Homework;

/// <summary><c>simplex assign</c>: a master and a roster to one notebook for each student.</summary>
internal static class AssignCommand
{
    public static Command Create()
    {
        var path = HomeworkCommands.PathArgument("MASTER", "The notebook with the #!simplex-exercise cells.");
        var (roster, column) = (Roster.PathOption(), Roster.ColumnOption());
        var folder = PathArguments.Option("--out", "DIR", "The folder for the students' notebooks.");
        var practice = new Option<bool>("--practice")
        {
            Description = "Make notebooks that mark themselves at once, and so hold the answers.",
        };
        var force = new Option<bool>("--force") { Description = "Replace notebooks that exist." };
        folder.Required = true;
        var command = new Command(
            "assign",
            "Make a notebook for each student, with their own numbers. Without a roster, make one for all."
        )
        {
            path,
            roster,
            column,
            folder,
            practice,
            force,
        };
        command.SetAction(parsed =>
        {
            var (log, destination, isPractice) = (
                parsed.InvocationConfiguration.Error,
                parsed.GetRequiredValue(folder),
                parsed.GetValue(practice)
            );
            var master = Master.Load(parsed.GetRequiredValue(path));
            var students = Roster.Load(parsed.GetValue(roster), parsed.GetValue(column), log) ?? [Student.Anyone];
            var files = students.ConvertAll(student =>
                Path.Combine(destination, student.FileStem(master.Header.Name) + ".ipynb")
            );
            HomeworkCommands.RefuseToOverwrite(destination, files, parsed.GetValue(force), master.Source);
            if (!isPractice)
                Handout.RefuseGiveaways(master);

            // Everything that can be refused comes before the first file is written.
            var questions = HomeworkCommands.ForEach(students, "Drew the numbers for", log, master.Draw);
            foreach (var (k, student) in students.Index())
                NotebookFile.Save(Handout.For(master, student, questions[k], isPractice), files[k]);

            foreach (var (k, exercise) in master.Exercises.Index())
            {
                if (
                    questions.DistinctBy(own => own[k].Stamp("", "")).Count() is var versions
                    && versions < students.Count
                )
                    log.WriteLine(
                        versions == 1
                            ? $"note: Exercise {exercise.Name} is the same for everyone."
                            : $"note: Exercise {exercise.Name} has {versions} versions among {students.Count} students."
                    );
            }

            parsed.InvocationConfiguration.Output.WriteLine(
                files.Count == 1
                    ? files[0]
                    : $"{files.Count} {(isPractice ? "practice" : "graded")} notebooks are in {destination}"
            );
            return ExitStatus.Answer;
        });
        return command;
    }
}
