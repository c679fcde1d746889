using System.Collections.Concurrent;
using Simplex.Cli.Export;
using Simplex.Formats.Files;
using Simplex.Homework.Assigning;
using Simplex.Homework.Grading;
using Simplex.Homework.Reviewing;
using Simplex.Homework.Uploading;
using Simplex.Models;

namespace Simplex.Cli.Homework;

/// <summary>Where the results of <c>grade</c> go, and the writing of them.</summary>
internal sealed class ResultFolder(string folder, string homework)
{
    private const string ReviewName = "review.html";
    private const string UploadPrefix = "upload-";

    // A class shares most of the lecturer's words, or has few versions of them.
    private readonly ConcurrentDictionary<string, string> renderedMarkdown = new();

    public string Folder => folder;

    public string GradebookPath => Path.Combine(folder, "gradebook.csv");

    public string SummaryPath => Path.Combine(folder, "summary.html");

    public string ReviewPath => Path.Combine(folder, ReviewName);

    public string FeedbackFolder => Path.Combine(folder, "feedback");

    public string FeedbackPath(StudentResult result) => Path.Combine(FeedbackFolder, FeedbackName(result));

    public string PathOf(MarksUpload marks) => UploadPath(marks.Column.System, "marks" + marks.Extension);

    public string PathOf(FeedbackUpload feedback) => UploadPath(feedback.System, "feedback.zip");

    /// <summary>The files for upload that are there now.</summary>
    public List<string> ExistingUploads()
    {
        string[] endings = ["marks.csv", "marks.xls", "feedback.zip"];
        var paths = Enum.GetValues<CourseSystem>().SelectMany(_ => endings, UploadPath);
        return [.. paths.Where(File.Exists)];
    }

    public void SavePages(
        Review review,
        MarksUpload? marks,
        string whereToSaveDecisions,
        bool withSolutions,
        TextWriter log
    )
    {
        var results = review.Results;
        SafeFile.Write(GradebookPath, Gradebook.Write(results));
        SavePage(SummaryPath, SummaryPage.Write(results, ReviewName, FeedbackAddress));
        SavePage(ReviewPath, new ReviewPage(review, FeedbackAddress, RenderMarkdown).Write(whereToSaveDecisions));
        ParallelWork.ForEach(results.Students, "Wrote the feedback for", log, result =>
        {
            var scaledMark = marks?.ScaledMarkSentence(results, result) ?? "";
            SavePage(
                FeedbackPath(result),
                FeedbackPage.Write(results, result, scaledMark, withSolutions, RenderMarkdown)
            );
        });
    }

    /// <summary>Saves the files for the course system. The pages must have been saved already.</summary>
    public void SaveUploads(Review review, MarksUpload? marks, FeedbackUpload? feedback)
    {
        if (marks is not null)
            SafeFile.Write(PathOf(marks), marks.Write(review));
        if (feedback is not null)
            SafeFile.Write(PathOf(feedback), feedback.Write(result => File.ReadAllText(FeedbackPath(result))));
    }

    private static void SavePage(string path, GradingPage page) =>
        SafeFile.Write(path, NotebookPage.Frame(page.Title, page.Body));

    private string RenderMarkdown(string markdown) =>
        renderedMarkdown.GetOrAdd(markdown, text => new MarkdownHtml().Write(text));

    private string UploadPath(CourseSystem system, string ending) =>
        Path.Combine(folder, $"{UploadPrefix}{OptionCatalog.Word(system)}-{ending}");

    /// <summary>The link from the summary or the review to a student's feedback.</summary>
    private string FeedbackAddress(StudentResult result) => "feedback/" + Uri.EscapeDataString(FeedbackName(result));

    private string FeedbackName(StudentResult result) => result.Student.FileStem(homework) + ".html";
}
