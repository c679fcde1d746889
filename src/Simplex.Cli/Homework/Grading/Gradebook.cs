using System.Globalization;
using CsvHelper;
using Simplex.Basics;
using Simplex.Homework.Setting;
using Simplex.Homework.Views;
using Simplex.Models;

namespace Simplex.Cli.Homework.Grading;

/// <summary>The marks as CSV, one row for each student.</summary>
internal static class Gradebook
{
    /// <summary>The text of the file. Its byte-order mark makes Excel read it as UTF-8, and a cell that could be taken for a formula gets a ' before it.</summary>
    public static string Write(Results results)
    {
        using var text = new StringWriter();
        text.Write('\uFEFF');
        using (
            var csv = CsvWriter.Create(text, new CsvWriterOptions { Injection = CsvInjection.Escape }, leaveOpen: true)
        )
        {
            var exercises = results.Master.Exercises;
            Row([
                "id",
                "name",
                "total",
                "out of",
                .. exercises.Select(exercise => $"exercise {exercise.Name}"),
                "status",
                "review",
                "notes",
                "file",
                "format",
            ]);
            foreach (var script in results.Scripts)
            {
                Row([
                    script.Student.Id,
                    script.Student.Name,
                    ExerciseViews.Points(script.Total),
                    ExerciseViews.Points(results.Master.Marks),
                    .. script.Standing == SubmissionStatus.Marked
                        ? script.Work.Select(part => ExerciseViews.Points(part.Feedback.Score))
                        : exercises.Select(_ => ""),
                    OptionCatalog.Word(script.Standing),
                    script.NeedsReview ? "yes" : "",
                    string.Join(' ', script.Notes.Select(note => note.Text)),
                    script.File,
                    HomeworkFormat.Version.ToString(CultureInfo.InvariantCulture),
                ]);
            }

            void Row(IEnumerable<string> cells)
            {
                // A spreadsheet that expects semicolons would otherwise start a new cell at one.
                foreach (var cell in cells)
                    csv.WriteField(
                        Excerpt.Of(cell, 4000),
                        cell.Contains(';') ? CsvQuoting.Always : CsvQuoting.WhenNeeded
                    );
                csv.EndRecord();
            }
        }

        return text.ToString();
    }
}
