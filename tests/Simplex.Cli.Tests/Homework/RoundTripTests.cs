using Simplex.Basics;
using Simplex.Homework.Assigning;
using Simplex.Homework.Grading;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Notebooks;

namespace Simplex.Tests.Homework;

public class RoundTripTests
{
    [Fact]
    public void Thirty_students_hand_in_right_wrong_and_broken_work_and_each_gets_their_own_mark_and_message()
    {
        using var course = new Course(30);
        Assert.Contains("30 of 30", course.Assign().Succeeded().Error);
        Assert.Equal(
            30,
            Enumerable.Range(1, 30).Select(k => course.Questions(k)[0].Problem.ToString()).Distinct().Count()
        );
        var trap = course.Scratch["executed.txt"];

        foreach (var k in Enumerable.Range(1, 8))
            course.HandIn(k, course.Answered(k));
        Change(9, "corner", _ => "x1 = 100, x2 = 0, z = 0");
        Change(10, "corner", _ => "unbounded");
        Change(11, "shop", question => $"max {question.Problem.Costs[0]} p + 5c\n4p + 3c <= 240");
        Change(12, "shop", question =>
            $"min -{question.Problem.Costs[0]} b - 5a\n3a + 4b <= 240\nb + a/2 <= {question.Problem.Constraints[0].Upper}/2"
        );
        Change(13, "shop", _ => "max x*y");
        Change(14, "by-hand", question => string.Join("\n\n", question.RightAnswer.Split("\n\n")[..2]));
        Change(15, "by-hand", question => string.Join("\n\n", question.RightAnswer.Split("\n\n")[..2]));
        Change(16, "prices", question => question.RightAnswer.Replace("= ", "= -"));
        Change(17, "by-hand", _ => new string('9', 1_000_000));
        File.Copy(course.Scratch["out/week-3-s018.ipynb"], course.Scratch["in/week-3-s018.ipynb"]);
        course.Scratch.Write("in/week-3-s019.ipynb", "");
        course.Scratch.Write("in/week-3-s020.ipynb", course.Scratch.Read("out/week-3-s020.ipynb")[..500]);
        using (var huge = File.Create(course.Scratch["in/week-3-s021.ipynb"]))
            huge.SetLength(Submission.MaxBytes + 1);
        course.HandIn("my homework FINAL.ipynb", course.Answered(22));
        Edit(23, cells => cells.Reverse());
        course.HandIn(24, course.Answered(24));
        course.HandIn("week-3-s024 (1).ipynb", course.Answered(24, _ => "#"));
        course.HandIn(25, course.Answered(1));
        Edit(26, cells =>
            cells.InsertRange(
                0,
                [
                    new(CellKind.Code, $"System.IO.File.WriteAllText(@\"{trap}\", \"\");"),
                    new(CellKind.Code, "#!simplex-exercise solve --name corner --marks 100\nmax x; x <= 1"),
                ]
            )
        );
        Edit(27, cells => cells.RemoveAll(cell => cell.Id == "answer-2"));
        Change(28, "corner", _ => course.Questions(2)[0].RightAnswer);
        course.HandIn("Student 29_4711_assignsubmission_file_/work.dib", course.Answered(29));
        course.Scratch.Write("in/notes.txt", "Not a notebook.");

        var book = course.Grade();

        Assert.Equal(30, book.Count);
        Assert.False(File.Exists(trap));
        foreach (var k in (int[])[1, 2, 3, 4, 5, 6, 7, 8, 12, 26, 29])
            Expect(k, "10", "", page: "10 of 10 marks");
        Expect(9, "8.4", "", page: "is not feasible. It breaks");
        Expect(10, "8", "", page: "The problem is not unbounded");
        Expect(
            11,
            "9",
            "",
            page: $"allows 60 players and no clocks, which needs 120 of the {course.Questions(11)[1].Problem.Constraints[0].Upper} battery cells"
        );
        Expect(
            13,
            "7",
            "shop could not be read in full",
            review: true,
            page: "Line 2, column 5: The product of x and y is not linear"
        );
        Expect(14, "8", "", page: "Stopped early. The objective row still has");
        Expect(16, "9", "", page: "has the wrong sign");
        Expect(17, "6", "by-hand could not be read in full", review: true, page: "longer than the limit");
        Expect(18, "0", "", page: "Not answered");
        Expect(19, "0", "The file is empty", review: true);
        Expect(20, "0", "cut short or damaged", review: true);
        Expect(21, "0", "larger than the limit of 32 MB", review: true);
        Expect(22, "10", "renamed to my homework FINAL.ipynb");
        Expect(23, "10", "in another order");
        Expect(24, "10", "2 notebooks were handed in. week-3-s024.ipynb counts", review: true);
        Expect(25, null, "This is the notebook that was made for s001", review: true);
        Expect(27, "7", "The answer cell of shop is missing");
        Expect(28, "8.4", "the same as that of s002, for whose numbers it is right", review: true);
        Expect(30, "0", "Nothing was handed in");
        Assert.All(new[] { "exercise corner", "exercise shop", "exercise by-hand" }, column =>
            Assert.NotEqual(book["s001"][column], book["s025"][column])
        );
        Assert.DoesNotContain("s001", course.Page("feedback/week-3-s025.html"));
        Assert.Equal(
            ("2", "2", "4", "1", "marked", "1"),
            (
                book["s011"]["exercise corner"],
                book["s011"]["exercise shop"],
                book["s011"]["exercise by-hand"],
                book["s011"]["exercise prices"],
                book["s011"]["status"],
                book["s011"]["format"]
            )
        );

        var summary = course.Page("summary.html");
        Assert.Contains("26 marked, 3 unreadable, 1 missing", summary);
        Assert.Matches(@"Stopped early\s*2\s*by-hand", summary);
        Assert.Contains("notes.txt: This is not a notebook", summary);

        void Change(int k, string name, Func<Question, string> answer) =>
            course.HandIn(k, course.Answered(k, question => question.Options.Name == name ? answer(question) : null));

        void Edit(int k, Action<List<NotebookCell>> edit)
        {
            var notebook = course.Answered(k);
            edit(notebook.Cells);
            course.HandIn(k, notebook);
        }

        void Expect(int k, string total, string note, bool review = false, string page = "")
        {
            var row = book[Course.Id(k)];
            Assert.Equal(
                (k, total ?? row["total"], review ? "yes" : "", note.Length == 0),
                (k, row["total"], row["review"], row["notes"].Length == 0)
            );
            Assert.Contains(note, row["notes"]);
            Assert.Contains(page, course.Page($"feedback/week-3-{Course.Id(k)}.html"));
        }
    }

    [Fact]
    public void A_graded_notebook_is_the_same_whatever_the_master_hides()
    {
        using Course plain = new(1),
            other = new(1, Course.Text.Replace("<= 240", "<= 777\nclocks <= 50").Replace("SECRET-ANSWER", "x = 1"));
        var master = NotebookFile.Load(other.Scratch["master.dib"]);
        master.Metadata["answers"] = "SECRET-METADATA";
        var cells = master.Cells.ConvertAll(cell =>
            cell with
            {
                Metadata = new() { ["note"] = "SECRET-CELL" },
                Outputs = [new() { ["output_type"] = "stream", ["text"] = "SECRET-OUTPUT" }],
            }
        );
        other.Scratch.Write(
            "master.dib",
            IpynbFormat.Write(new Notebook { Cells = cells, Metadata = master.Metadata })
        );

        plain.Assign().Succeeded();
        other.Assign().Succeeded();

        var notebook = plain.Scratch.Read("out/week-3-s001.ipynb");
        Assert.Equal(notebook, other.Scratch.Read("out/week-3-s001.ipynb"));
        Assert.DoesNotContain("SECRET", notebook);
        Assert.DoesNotContain("key:", notebook);
    }

    [Theory]
    [InlineData(
        "\n#!simplex-exercise solve --name last\nmax x + y; x + 2y <= 4\n#!simplex\nmax a + b; 2a + 4b <= 8",
        "This cell solves exercise last"
    )]
    [InlineData("\n#!simplex-excercise formulate\nmax x; x <= 4", "There is no magic #!simplex-excercise")]
    [InlineData("\n#!csharp\n  #!simplex-exercise formulate\nmax x; x <= 4", "must start its line")]
    [InlineData("\n#!simplex-exercise solve --name SHOP\nmax x; x <= 4", "Two exercises are both named")]
    [InlineData("\n#!simplex-exercise solve\n> Words.\nmax x*x", "cell 9: Line 3")]
    public void A_master_that_would_leak_or_confuse_is_refused_and_nothing_is_written(string more, string said)
    {
        using var course = new Course(2, Course.Text + more);

        var result = course.Assign();

        Assert.Equal(2, result.Status);
        Assert.Contains(said, result.Error);
        Assert.False(Directory.Exists(course.Scratch["out"]));
    }

    [Fact]
    public void Neither_command_overwrites_without_being_told_to()
    {
        using var course = new Course(2);
        course.Scratch.Write("out/week-3-s002.ipynb", "work");
        course.Scratch.Write("marks/gradebook.csv", "work");

        Assert.Contains("--force", course.Assign().Error);
        Assert.Equal(["week-3-s002.ipynb"], Directory.GetFiles(course.Scratch["out"]).Select(Path.GetFileName));
        course.Assign("--force").Succeeded();
        course.HandIn(2, course.Answered(2));
        Assert.Equal((2, "work"), (course.TryGrade().Status, course.Scratch.Read("marks/gradebook.csv")));
        Assert.Equal("10", course.Grade()["s002"]["total"]);
    }

    [Fact]
    public void Names_and_ids_stay_text_in_files_pages_and_the_gradebook()
    {
        using var course = new Course(0);
        course.Scratch.Write(
            "roster.csv",
            "id;name\n../x;=1+1\n..\\x;<script>alert(1)</script>\n@SUM(1);\"a;=2\"\nCON;$x$ *y*\n"
        );
        course.Assign().Succeeded();
        foreach (var file in Directory.GetFiles(course.Scratch["out"]))
            File.Copy(file, course.Scratch["in/" + Path.GetFileName(file)]);

        var book = course.Grade();

        Assert.Equal(["../x", "..\\x", "'@SUM(1)", "CON"], book.Keys);
        Assert.Equal("'=1+1", book["../x"]["name"]);
        Assert.All(book.Values, row => Assert.Equal(("marked", ""), (row["status"], row["notes"])));
        Assert.Contains("\"a;=2\"", course.Scratch.Read("marks/gradebook.csv"));
        Assert.Equal(4, Directory.GetFiles(course.Scratch["marks/feedback"]).Length);
        Assert.Equal(16, Directory.GetFiles(course.Scratch.Folder, "*", SearchOption.AllDirectories).Length);
        Assert.All(
            Directory
                .GetFiles(course.Scratch.Folder, "*.*", SearchOption.AllDirectories)
                .Where(file => !file.EndsWith(".csv", StringComparison.Ordinal)),
            file => Assert.DoesNotContain("<script", File.ReadAllText(file))
        );
    }

    [Fact]
    public void Without_a_roster_one_notebook_serves_all_and_files_are_known_by_their_names()
    {
        using var course = new Course(0);
        Tool.Run("assign", course.Scratch["master.dib"], "--out", course.Scratch["out"]).Succeeded();
        course.HandIn("s001.ipynb", course.Answered(0));
        course.HandIn(
            "s002/week-3.ipynb",
            course.Answered(0, question => question.Options.Name == "shop" ? "#" : null)
        );

        Assert.Equal(
            [("s001", "10", ""), ("s002", "7", "")],
            course.Grade(withRoster: false).Values.Select(row => (row["id"], row["total"], row["notes"]))
        );

        Directory.Move(course.Scratch["in"], course.Scratch["unzipped"]);
        Directory.Move(
            course.Scratch["unzipped"],
            Path.Combine(Directory.CreateDirectory(course.Scratch["in"]).FullName, "unzipped")
        );
        Assert.Equal(["s001", "s002"], course.Grade(withRoster: false).Keys);
    }

    [Fact]
    public void No_edit_to_a_notebook_gets_a_student_other_numbers_unnoticed()
    {
        using var course = new Course(6);
        course.Assign().Succeeded();
        Tool.Run("assign", course.Scratch["master.dib"], "--out", course.Scratch["out"]).Succeeded();
        course.HandIn(1, course.Answered(1));
        course.HandIn(6, course.Answered(6));
        course.HandIn(
            "week-3-s002.ipynb",
            NotebookFile.Read(IpynbFormat.Write(course.Answered(1)).Replace("s001", "s002"), "copy")
        );
        course.HandIn("s003/week-3-s001.ipynb", course.Answered(1));
        course.HandIn(4, course.Answered(0));
        course.HandIn("anonymous.ipynb", course.Answered(6, _ => "#"));

        var book = course.Grade();

        Assert.Equal(("10", ""), (book["s001"]["total"], book["s001"]["review"]));
        Assert.Contains("comes from the notebook of s001", book["s002"]["notes"]);
        Assert.Contains("made for s001", book["s003"]["notes"]);
        Assert.Contains("does not match this student's numbers", book["s004"]["notes"]);
        Assert.All(new[] { "s002", "s003", "s004" }, id =>
            Assert.True(book[id]["review"] == "yes" && book[id]["exercise corner"] != "2")
        );
        Assert.Equal(("10", "yes"), (book["s006"]["total"], book["s006"]["review"]));
    }

    [Fact]
    public void A_master_whose_numbers_changed_after_it_was_assigned_is_noticed()
    {
        using var course = new Course(1);
        course.Assign().Succeeded();
        course.HandIn(1, course.Answered(1));

        course.Scratch.Write(
            "master.dib",
            Course.Text.Replace("Players sell", "Music players sell").Replace("--marks 3", "--marks 5")
        );
        Assert.Equal(("12", ""), course.Grade()["s001"] is var row ? (row["total"], row["notes"]) : default);

        course.Scratch.Write("master.dib", Course.Text.Replace("SECRET-SEED", "another"));
        Assert.Contains("the master has changed", course.Grade()["s001"]["notes"]);
    }

    [Fact]
    public void An_answer_that_runs_out_of_time_is_flagged_and_the_run_goes_on()
    {
        using var course = new Course(
            1,
            Course.Text + "\n#!simplex-exercise formulate --name whole\nmax x + y + z; x + y + z <= 9; int x, y, z"
        );
        course.Assign().Succeeded();
        course.HandIn(1, course.Answered(1));

        course.TryGrade("--time-limit", "0.000001").Succeeded();

        Assert.Contains("could not be checked in the time allowed", course.Page("feedback/week-3-s001.html"));
        Assert.Equal("yes", Course.Gradebook(course.Scratch["marks/gradebook.csv"])["s001"]["review"]);
    }

    [Fact]
    public void Mutated_submissions_are_each_marked_or_reported()
    {
        using var course = new Course(1);
        course.Assign().Succeeded();
        var notebook = course.Answered(1);
        string[] forms =
        [
            IpynbFormat.Write(notebook),
            DibFormat.Write(new Notebook { Cells = notebook.Cells.FindAll(cell => cell.Kind == CellKind.Code) }),
        ];
        course.Scratch.Write(
            "roster.csv",
            "id\n" + string.Concat(Enumerable.Range(1, 200).Select(k => Course.Id(k) + "\n"))
        );
        foreach (var k in Enumerable.Range(1, 200))
            File.WriteAllBytes(
                course.Scratch[$"in/{Course.Id(k)}.ipynb"],
                System.Text.Encoding.UTF8.GetBytes(Mutations.Of(forms[Math.Min(1, k % 4)], new Random(k)))
            );

        var book = course.Grade();

        Assert.Equal(200, book.Count);
        Assert.All(book.Values, row => Assert.True(row["status"] == "marked" || row["notes"].Length > 0));
    }

    [Theory]
    [InlineData("lecture-a")]
    [InlineData("lecture-b")]
    [InlineData("lecture-c")]
    [InlineData("duality")]
    public void Each_set_that_we_ship_suits_a_whole_class_and_its_practice_notebook_is_what_its_master_gives(
        string name
    )
    {
        var folder = Path.Combine(Places.Root, "notebooks", "homework");
        var master = Master.Load(Path.Combine(folder, "masters", name + "-master.ipynb"));

        Assert.All(Enumerable.Range(1, 40).SelectMany(k => master.Draw(new Student(Course.Id(k)))), question =>
            Assert.True(question.Mark(question.RightAnswer, Deadline.Standard()).IsRight)
        );
        Assert.Equal(
            Handout
                .For(master, Student.Anyone, master.Draw(Student.Anyone), isPractice: true)
                .Cells.Select(cell => cell.Source),
            NotebookFile.Load(Path.Combine(folder, name + ".ipynb")).Cells.Select(cell => cell.Source)
        );
    }
}
