using Simplex.Homework.Exercises;
using Simplex.Homework.Grading;
using Simplex.Rendering.Notebooks;

namespace Simplex.Tests.Homework;

/// <summary>One homework, from assigning to the summary, for a class in which nearly everything goes wrong.</summary>
public sealed class WholeClassTests : IDisposable
{
    private const int ClassSize = 30;

    private readonly Course course = new(ClassSize);
    private Dictionary<string, Dictionary<string, string>> gradebook;

    /// <summary>A file that exists only if a student's code was executed.</summary>
    private string ExecutionMarker => course.Scratch["executed.txt"];

    public void Dispose() => course.Dispose();

    [Fact]
    public void Thirty_students_hand_in_right_wrong_and_broken_work_and_each_gets_their_own_mark_and_message()
    {
        Assert.Contains("30 of 30", course.Assign().Succeeded().Error);
        var firstProblems = Enumerable.Range(1, ClassSize).Select(k => course.Questions(k)[0].Problem.ToString());
        Assert.Equal(ClassSize, firstProblems.Distinct().Count());

        HandInAnswers();
        HandInBrokenFiles();
        HandInAlteredNotebooks();
        gradebook = course.Grade();

        Assert.Equal(ClassSize, gradebook.Count);
        Assert.False(File.Exists(ExecutionMarker));
        CheckAnswers();
        CheckBrokenFiles();
        CheckAlteredNotebooks();
        CheckSummary();
    }

    private void HandInAnswers()
    {
        foreach (var k in Enumerable.Range(1, 8))
            course.HandIn(k, course.Answered(k));
        HandInWithAnswer(9, "corner", _ => "x1 = 100, x2 = 0, z = 0");
        HandInWithAnswer(10, "corner", _ => "unbounded");
        HandInWithAnswer(11, "shop", question => $"max {question.Problem.Costs[0]} p + 5c\n4p + 3c <= 240");
        HandInWithAnswer(12, "shop", SameModelInOtherWords);
        HandInWithAnswer(13, "shop", _ => "max x*y");
        HandInWithAnswer(14, "by-hand", FirstTwoTableaux);
        HandInWithAnswer(15, "by-hand", FirstTwoTableaux);
        HandInWithAnswer(16, "prices", question => question.RightAnswer.Replace("= ", "= -"));
        HandInWithAnswer(17, "by-hand", _ => new string('9', 1_000_000));
        File.Copy(course.Scratch["out/week-3-s018.ipynb"], course.Scratch["in/week-3-s018.ipynb"]);
    }

    private void CheckAnswers()
    {
        int[] withFullMarks = [1, 2, 3, 4, 5, 6, 7, 8, 12];
        foreach (var k in withFullMarks)
            Expect(k, "10", page: "10 of 10 marks");
        Expect(9, "8.4", page: "is not feasible. It breaks");
        Expect(10, "8", page: "The problem is not unbounded");

        var cells = course.Questions(11)[1].Problem.Constraints[0].Upper;
        Expect(11, "9", page: $"allows 60 players and no clocks, which needs 120 of the {cells} battery cells");
        string[] columns =
        [
            "exercise corner",
            "exercise shop",
            "exercise by-hand",
            "exercise prices",
            "status",
            "format",
        ];
        Assert.Equal(["2", "2", "4", "1", "marked", "1"], columns.Select(column => gradebook["s011"][column]));

        const string NotLinear = "Line 2, column 5: The product of x and y is not linear";
        Expect(13, "7", "shop could not be read in full", review: true, page: NotLinear);
        Expect(14, "8", page: "Stopped early. The objective row still has");
        Expect(16, "9", page: "has the wrong sign");
        Expect(17, "6", "by-hand could not be read in full", review: true, page: "longer than the limit");
        Expect(18, "0", page: "Not answered");
    }

    private void HandInBrokenFiles()
    {
        course.Scratch.Write("in/week-3-s019.ipynb", "");
        course.Scratch.Write("in/week-3-s020.ipynb", course.Scratch.Read("out/week-3-s020.ipynb")[..500]);
        using (var huge = File.Create(course.Scratch["in/week-3-s021.ipynb"]))
            huge.SetLength(Submission.MaxBytes + 1);
        course.Scratch.Write("in/notes.txt", "Not a notebook.");
    }

    private void CheckBrokenFiles()
    {
        Expect(19, "0", "The file is empty", review: true);
        Expect(20, "0", "cut short or damaged", review: true);
        Expect(21, "0", "larger than the limit of 32 MB", review: true);
        Expect(30, "0", "Nothing was handed in");
    }

    private void HandInAlteredNotebooks()
    {
        NotebookCell[] addedCells =
        [
            new(CellKind.Code, $"System.IO.File.WriteAllText(@\"{ExecutionMarker}\", \"\");"),
            new(CellKind.Code, "#!simplex-exercise solve --name corner --marks 100\nmax x; x <= 1"),
        ];

        course.HandIn("my homework FINAL.ipynb", course.Answered(22));
        HandInEdited(23, cells => cells.Reverse());
        course.HandIn(24, course.Answered(24));
        course.HandIn("week-3-s024 (1).ipynb", course.Answered(24, _ => "#"));
        course.HandIn(25, course.Answered(1));
        HandInEdited(26, cells => cells.InsertRange(0, addedCells));
        HandInEdited(27, cells => cells.RemoveAll(cell => cell.Id == "answer-2"));
        HandInWithAnswer(28, "corner", _ => course.Questions(2)[0].RightAnswer);
        course.HandIn("Student 29_4711_assignsubmission_file_/work.dib", course.Answered(29));
    }

    private void CheckAlteredNotebooks()
    {
        Expect(22, "10", "renamed to my homework FINAL.ipynb");
        Expect(23, "10", "in another order");
        Expect(24, "10", "2 notebooks were handed in. week-3-s024.ipynb counts", review: true);
        Expect(25, total: null, "This is the notebook that was made for s001", review: true);
        Expect(26, "10", page: "10 of 10 marks");
        Expect(27, "7", "The answer cell of shop is missing");
        Expect(28, "8.4", "the same as that of s002, for whose numbers it is right", review: true);
        Expect(29, "10", page: "10 of 10 marks");

        string[] columns = ["exercise corner", "exercise shop", "exercise by-hand"];
        Assert.All(columns, column => Assert.NotEqual(gradebook["s001"][column], gradebook["s025"][column]));
        Assert.DoesNotContain("s001", course.Page("feedback/week-3-s025.html"));
    }

    private void CheckSummary()
    {
        var summary = course.Page("summary.html");
        Assert.Contains("26 marked, 3 unreadable, 1 missing", summary);
        Assert.Matches(@"Stopped early\s*2\s*by-hand", summary);
        Assert.Contains("notes.txt: This is not a notebook", summary);
    }

    private static string SameModelInOtherWords(Question shop)
    {
        var price = shop.Problem.Costs[0];
        var cells = shop.Problem.Constraints[0].Upper;
        return $"min -{price} b - 5a\n3a + 4b <= 240\nb + a/2 <= {cells}/2";
    }

    private static string FirstTwoTableaux(Question question) =>
        string.Join("\n\n", question.RightAnswer.Split("\n\n")[..2]);

    /// <summary>Hands in a notebook with this answer to one exercise, and right answers to the rest.</summary>
    private void HandInWithAnswer(int k, string exercise, Func<Question, string> answer)
    {
        var notebook = course.Answered(k, question => question.Options.Name == exercise ? answer(question) : null);
        course.HandIn(k, notebook);
    }

    private void HandInEdited(int k, Action<List<NotebookCell>> edit)
    {
        var notebook = course.Answered(k);
        edit(notebook.Cells);
        course.HandIn(k, notebook);
    }

    /// <summary>Checks a row and a feedback page. A null total is not checked, and no note means none.</summary>
    private void Expect(int k, string total, string note = "", bool review = false, string page = "")
    {
        var row = gradebook[Course.Id(k)];
        var expected = (k, Total: total ?? row["total"], Review: review ? "yes" : "", HasNotes: note.Length > 0);
        var actual = (k, Total: row["total"], Review: row["review"], HasNotes: row["notes"].Length > 0);
        Assert.Equal(expected, actual);
        Assert.Contains(note, row["notes"]);
        Assert.Contains(page, course.Page($"feedback/week-3-{Course.Id(k)}.html"));
    }
}
