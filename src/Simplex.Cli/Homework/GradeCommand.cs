using System.CommandLine;
using Simplex.Basics;
using Simplex.Cli.Export;
using Simplex.Formats.Files;
using Simplex.Homework.Assigning;
using Simplex.Homework.Exercises;
using Simplex.Homework.Grading;

namespace Simplex.Cli.Homework;

/// <summary>
/// <c>simplex grade</c>: turns a folder of submissions into a gradebook, a feedback page for each student, and a class
/// summary.
/// </summary>
internal sealed class GradeCommand : Command
{
    private const int MaxLogLineLength = 1000;

    private readonly Argument<string> masterArgument = PathArguments.One("MASTER", "The master that was assigned.");

    private readonly Argument<string> submissionsArgument = PathArguments.One(
        "SUBMISSIONS",
        "The folder of notebooks that were handed in, which may have folders inside."
    );

    private readonly RosterOptions rosterOptions = new();

    private readonly Option<string> outOption = PathArguments.Option(
        "--out",
        "DIR",
        "The folder for gradebook.csv, summary.html and feedback/.",
        isRequired: true
    );

    private readonly Option<bool> solutionsOption = new("--solutions")
    {
        Description = "Put a right answer on the feedback page wherever marks were lost.",
    };

    private readonly Option<string> timeLimitOption = TimeLimitOption.Create(
        "The most seconds to spend on one answer; 5 by default."
    );

    private readonly Option<bool> forceOption = new("--force") { Description = "Replace results that exist." };

    public GradeCommand()
        : base("grade", "Mark submissions. Answers are read as text, and nothing is executed.")
    {
        Add(masterArgument);
        Add(submissionsArgument);
        Add(rosterOptions.File);
        Add(rosterOptions.IdColumn);
        Add(outOption);
        Add(solutionsOption);
        Add(timeLimitOption);
        Add(forceOption);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var log = parsed.InvocationConfiguration.Error;
        var force = parsed.GetValue(forceOption);
        var timePerAnswer = TimeLimitOption.Read(parsed.GetValue(timeLimitOption), Question.TimeLimit);
        var master = Master.Load(parsed.GetRequiredValue(masterArgument));
        var roster = rosterOptions.Load(parsed);

        var paths = new ResultPaths(parsed.GetRequiredValue(outOption), master.Header.Name);
        var rosterPath = parsed.GetValue(rosterOptions.File);
        string[] inputs = rosterPath is null ? [master.Source] : [master.Source, rosterPath];
        OutputPaths.RefuseToOverwrite(paths.Folder, [paths.Gradebook, paths.Summary], force, inputs);

        string[] ownPaths = [.. inputs, paths.Gradebook, paths.Summary, paths.FeedbackFolder];
        var files = FindSubmissions(parsed.GetRequiredValue(submissionsArgument), ownPaths);
        var submissions = ParallelWork.Map(files, "Read", log, file =>
            Submission.Load(file.Path, file.RelativePath, master)
        );
        var results = Grader.Grade(master, roster, submissions, timePerAnswer, log);

        // Who is in the class, and so which feedback pages there are, is not known until the submissions are read.
        OutputPaths.RefuseToOverwrite(paths.Folder, results.Students.Select(paths.Feedback), force, inputs: []);
        Save(results, paths, parsed.GetValue(solutionsOption), log);

        LogNotes(results, log);
        var headline = SummaryPage.Headline(results);
        parsed.InvocationConfiguration.Output.WriteLine($"{headline}\n{paths.Gradebook}\n{paths.Summary}");
        return ExitStatus.Answer;
    }

    /// <summary>The files that were handed in, without this command's own inputs and results.</summary>
    private static List<FoundFile> FindSubmissions(string path, string[] ownPaths)
    {
        if (File.Exists(path))
            return [new FoundFile(path, Path.GetFileName(path))];
        if (!Directory.Exists(path))
            throw new SimplexException($"There is no folder '{path}'.");

        var files = Folders
            .Search(path)
            .Where(file => !IsOwn(file))
            .OrderBy(file => file.RelativePath, StringComparer.Ordinal)
            .ToList();
        if (files.Count == 0)
            throw new SimplexException($"{path}: There is no file in this folder.");
        return files;

        bool IsOwn(FoundFile file) => Array.Exists(ownPaths, own => Folders.IsInside(file.Path, own));
    }

    private static void Save(ClassResults results, ResultPaths paths, bool withSolutions, TextWriter log)
    {
        SafeFile.Write(paths.Gradebook, Gradebook.Write(results));
        SavePage(paths.Summary, SummaryPage.Write(results, paths.FeedbackAddress));
        ParallelWork.ForEach(results.Students, "Wrote the feedback for", log, result =>
        {
            var page = FeedbackPage.Write(results.Master, result, withSolutions, MarkdownHtml.Write);
            SavePage(paths.Feedback(result), page);
        });
    }

    private static void SavePage(string path, GradingPage page) =>
        SafeFile.Write(path, NotebookPage.Frame(page.Title, page.Body));

    private static void LogNotes(ClassResults results, TextWriter log)
    {
        foreach (var result in results.Students)
        {
            foreach (var note in result.Notes)
                log.WriteLine(Excerpt.Of($"{result.Student.Id}: {note.Text}", MaxLogLineLength));
        }

        foreach (var message in results.UnownedFiles)
            log.WriteLine(Excerpt.Of(message, MaxLogLineLength));
    }

    /// <summary>Where the results go.</summary>
    private sealed record ResultPaths(string Folder, string Homework)
    {
        public string Gradebook => Path.Combine(Folder, "gradebook.csv");

        public string Summary => Path.Combine(Folder, "summary.html");

        public string FeedbackFolder => Path.Combine(Folder, "feedback");

        public string Feedback(StudentResult result) => Path.Combine(FeedbackFolder, FeedbackName(result));

        /// <summary>The link from the summary to a student's feedback.</summary>
        public string FeedbackAddress(StudentResult result) => "feedback/" + Uri.EscapeDataString(FeedbackName(result));

        private string FeedbackName(StudentResult result) => result.Student.FileStem(Homework) + ".html";
    }
}
