using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Simplex.Homework.Grading;
using Simplex.Rendering.Notebooks;

namespace Simplex.Homework.Uploading;

/// <summary>
/// The feedback pages in one zip, each named so that the course system gives it to its student. The names come from
/// those in the system's download.
/// </summary>
internal sealed class FeedbackUpload
{
    /// <summary>The one cell of feedback that has to be a notebook.</summary>
    public const string NotebookComment = "// Your feedback is below. Do not run this cell.";

    // A fixed time makes the same zip on every run.
    private static readonly DateTimeOffset EntryTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly List<(StudentResult Result, Sender Sender)> files;
    private readonly string homework;

    private FeedbackUpload(List<(StudentResult, Sender)> files, CourseSystem system, string homework)
    {
        this.files = files;
        this.homework = homework;
        System = system;
    }

    public CourseSystem System { get; }

    /// <summary>The feedback of those whose marks are final, or null if none of it can be uploaded in bulk.</summary>
    public static FeedbackUpload? Of(ClassResults results)
    {
        var files = new List<(StudentResult Result, Sender Sender)>();
        foreach (var result in results.Students.Where(results.IsFinal))
        {
            if (Sender.InPath(result.File) is { System: not CourseSystem.Blackboard } sender)
                files.Add((result, sender));
        }

        if (files.Count == 0)
            return null;

        var system = files.CountBy(file => file.Sender.System).MaxBy(count => count.Value).Key;
        files.RemoveAll(file => file.Sender.System != system);
        return new FeedbackUpload(files, system, results.Master.Header.Name);
    }

    /// <summary>The zip. <paramref name="pageOf"/> gives a student's whole page of HTML.</summary>
    public byte[] Write(Func<StudentResult, string> pageOf)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (result, sender) in files)
            {
                var entry = zip.CreateEntry(NameFor(result, sender), CompressionLevel.Fastest);
                entry.LastWriteTime = EntryTime;
                var page = System == CourseSystem.Canvas ? AsNotebook(pageOf(result)) : pageOf(result);
                using var stream = entry.Open();
                stream.Write(Encoding.UTF8.GetBytes(page));
            }
        }

        return bytes.ToArray();
    }

    private string NameFor(StudentResult result, Sender sender)
    {
        // Moodle takes the number between the first two underscores, so the name before it may have none.
        if (System == CourseSystem.Moodle)
            return $"{sender.Name.Replace('_', ' ')}_{sender.Ids[0]}_assignsubmission_file_{homework}-feedback.html";
        if (System == CourseSystem.Canvas)
            return $"{sender.Prefix}_feedback.ipynb";

        var isFolder = result.File.Contains(sender.Prefix + "/", StringComparison.Ordinal);
        return isFolder ? $"{sender.Prefix}/{homework}-feedback.html" : $"{sender.Prefix} - {homework}-feedback.html";
    }

    // Canvas gives a comment's file the name of the student's own, which ends in .ipynb, so it has to open as that.
    private static string AsNotebook(string page)
    {
        var start = page.IndexOf("<main>", StringComparison.Ordinal) + "<main>".Length;
        var content = page[start..page.LastIndexOf("</main>", StringComparison.Ordinal)];
        var output = new JsonObject
        {
            ["data"] = new JsonObject
            {
                ["text/html"] = $"<div class=\"tex2jax_ignore mathjax_ignore\">{content}</div>",
            },
            ["metadata"] = new JsonObject(),
            ["output_type"] = "display_data",
        };
        var cell = new NotebookCell(CellKind.Code, NotebookComment) { Outputs = [output] };
        return IpynbFormat.Write(new Notebook { Cells = [cell] });
    }
}
