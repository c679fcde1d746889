using Simplex.Basics;
using Simplex.Cli.Export;
using Simplex.Homework.Exercises;
using Simplex.Homework.Views;
using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Cli.Homework.Grading;

/// <summary>The class at a glance: the commonest slips, each exercise, what needs a person, and a link to each student's feedback.</summary>
internal static class SummaryPage
{
    private const int MaxSlips = 12;

    public static string Write(Results results, Func<StudentResult, string> feedbackAddress)
    {
        var (master, scripts, strays) = results;
        var marked = scripts.Where(script => script.Standing == SubmissionStatus.Marked).ToList();
        var slips = marked
            .SelectMany(script =>
                script.Work.SelectMany(part =>
                    part.Feedback.Marking.Slips.Select(slip => new Seen(slip, script.Student, part.Feedback))
                )
            )
            .ToList();
        List<Phrase> attention =
        [
            .. scripts.Where(script => script.NeedsReview).Select(Attention),
            .. strays.Select(Phrase.Of),
        ];

        var title = $"{master.Header.Name}: class summary";
        var body = HtmlWriter.Write(
            Stack.Of(
                new Paragraph(Phrase.Of(Headline(results)), Tone.Verdict),
                slips.Count == 0 ? null : Stack.Section("The commonest slips", Commonest(slips)),
                marked.Count == 0 ? null : Stack.Section("Exercises", Exercises(master, marked, slips)),
                attention.Count == 0 ? null : Stack.Section("To look at", new Bullets(attention))
            )
        );

        var rows = scripts.Select(script =>
            $"<tr><td><a href=\"{HtmlWriter.Escape(feedbackAddress(script))}\">{HtmlWriter.Escape(script.Student.Title)}</a></td><td>{ExerciseViews.Points(script.Total)}</td>"
            + $"<td>{HtmlWriter.Escape(string.Join(' ', script.Notes.Select(note => note.Text)))}</td></tr>\n"
        );
        return NotebookPage.Frame(
            title,
            $"<div class=\"nb-prose\"><h1>{HtmlWriter.Escape(title)}</h1></div>\n{body}\n<div class=\"nb-prose\"><h2>Students</h2>"
                + $"<table><tr><th>student</th><th>marks</th><th>notes</th></tr>\n{string.Concat(rows)}</table></div>"
        );
    }

    /// <summary>The counts and the mean, in a line.</summary>
    public static string Headline(Results results)
    {
        var counts = results
            .Scripts.GroupBy(script => script.Standing)
            .OrderBy(group => group.Key)
            .Select(group => $"{group.Count()} {OptionCatalog.Word(group.Key)}");
        List<Fraction> totals =
        [
            .. results
                .Scripts.Where(script => script.Standing == SubmissionStatus.Marked)
                .Select(script => script.Total),
        ];
        var mean =
            totals.Count == 0 ? "" : $" The mean is {Mean(totals)} of {ExerciseViews.Points(results.Master.Marks)}.";
        return $"{string.Join(", ", counts.DefaultIfEmpty("Nobody was marked"))}; {results.Scripts.Count(script => script.NeedsReview) + results.Strays.Count} to look at.{mean}";
    }

    private static string Mean(List<Fraction> values) => ExerciseViews.Points(values.Total() / values.Count);

    private static Phrase Attention(StudentResult script) =>
        $"{Algebra.Bold($"{script.Student.Title}.")} {string.Join(' ', script.Notes.Where(note => note.NeedsReview).Select(note => note.Text))}";

    private static IEnumerable<(IGrouping<Slip, Seen> Cases, int Students)> Ranked(IEnumerable<Seen> slips) =>
        slips
            .GroupBy(seen => seen.Slip)
            .Select(cases => (Cases: cases, Students: cases.DistinctBy(seen => seen.Student).Count()))
            .OrderByDescending(slip => slip.Students)
            .ThenBy(slip => slip.Cases.Key);

    private static Stack Commonest(List<Seen> slips)
    {
        var ranked = Ranked(slips).Take(MaxSlips).ToList();
        var table = Grid.Table(
            "The commonest slips",
            [$"slip", $"students", $"in"],
            ranked.Select(slip =>
                (Phrase[])
                    [
                        Phrase.Of(SlipNames.Of(slip.Cases.Key)),
                        $"{slip.Students}",
                        Phrase.Of(
                            string.Join(", ", slip.Cases.Select(seen => seen.Feedback.Question.Options.Name).Distinct())
                        ),
                    ]
            ),
            2
        );
        var examples = ranked
            .Select(slip => slip.Cases.First())
            .Select(seen =>
                ExerciseViews.Say(seen.Feedback.Marking.Findings.First(finding => finding.Slip == seen.Slip))
            );
        return Stack.Of(table, new Fold($"An example of each", new Bullets([.. examples])));
    }

    private static Grid Exercises(Master master, List<StudentResult> marked, List<Seen> slips) =>
        Grid.Table(
            "Exercises",
            [$"exercise", $"kind", $"mean", $"out of", $"right", $"partly", $"wrong", $"blank", $"commonest slip"],
            master.Exercises.Select(
                (exercise, k) =>
                {
                    var all = marked.ConvertAll(script => script.Work[k].Feedback);
                    var (right, blank, none) = (
                        all.Count(each => each.Marking.IsRight),
                        all.Count(each => each.Marking.IsBlank),
                        all.Count(each => each.Marking.Credit.IsZero)
                    );
                    var commonest = Ranked(slips.Where(seen => seen.Feedback.Question.Options.Name == exercise.Name))
                        .Select(slip => $"{SlipNames.Of(slip.Cases.Key)} ({slip.Students})")
                        .FirstOrDefault("");
                    return (Phrase[])
                        [
                            Phrase.Of(exercise.Name!),
                            Phrase.Of(OptionCatalog.Word(exercise.Kind)),
                            Phrase.Of(Mean(all.ConvertAll(each => each.Score))),
                            Phrase.Of(ExerciseViews.Points(exercise.Marks)),
                            $"{right}",
                            $"{all.Count - right - none}",
                            $"{none - blank}",
                            $"{blank}",
                            Phrase.Of(commonest),
                        ];
                }
            ),
            1,
            8
        );

    private sealed record Seen(Slip Slip, Student Student, Feedback Feedback);
}
