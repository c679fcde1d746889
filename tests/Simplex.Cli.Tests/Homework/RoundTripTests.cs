using System.Text;
using Simplex.Basics;
using Simplex.Homework.Assigning;
using Simplex.Rendering.Notebooks;

namespace Simplex.Tests.Homework;

public class RoundTripTests
{
    [Fact]
    public void A_graded_notebook_is_the_same_whatever_the_master_hides()
    {
        var otherText = Course.Text.Replace("<= 240", "<= 777\nclocks <= 50").Replace("SECRET-ANSWER", "x = 1");
        using var plain = new Course(1);
        using var other = new Course(1, otherText);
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
    [InlineData(
        "\n#!simplex-exercise solve --name last\nmax x + y; x + 2y <= 4\n#!csharp\nmax a + b\n2a + 4b <= 8",
        "This cell solves exercise last"
    )]
    [InlineData(
        "\n#!simplex-exercise solve --name last\nmax x + y; x + 2y <= 4\n#!csharp\n%%simplex\nmax a + b; 2a + 4b <= 8",
        "This cell solves exercise last"
    )]
    [InlineData(
        "\n#!simplex-exercise solve --name last\nmax x + y; x + 2y <= 4\n#!csharp\n#!time\nmax a + b\n2a + 4b <= 8",
        "This cell solves exercise last"
    )]
    [InlineData("\n#!simplex-task formulate\nmax x; x <= 4", "There is no magic #!simplex-task")]
    [InlineData("\n#!csharp\n%%simplex-task formulate\nmax x; x <= 4", "There is no magic %%simplex-task")]
    [InlineData("\n#!markdown\n%%simplex-exercise formulate\nmax x; x <= 4", "must start its line")]
    [InlineData("\n#!csharp\nvar a = 1;\n#simplex-exercise formulate\nmax x; x <= 4", "must start its line")]
    [InlineData("\n#!csharp\nvar a = 1;\n  #!simplex-exercise formulate\nmax x; x <= 4", "must start its line")]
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

    [Theory]
    [InlineData("# From last year\n#!Simplex-exercise")]
    [InlineData("/* From last year */\n#simplex-exercise")]
    [InlineData("%%Simplex_Exercise")]
    [InlineData("#! simplex-excercise")]
    public void A_loosely_typed_exercise_is_set_as_the_exact_one_is(string opening)
    {
        const string Rest = " formulate --name last\n> Words.\nmax 4242x; x <= 4";
        using var exact = new Course(1, $"{Course.Text}\n#!simplex-exercise{Rest}");
        using var loose = new Course(1, $"{Course.Text}\n#!csharp\n{opening}{Rest}");

        exact.Assign().Succeeded();
        loose.Assign().Succeeded();

        var handout = loose.Scratch.Read("out/week-3-s001.ipynb");
        Assert.Equal(exact.Scratch.Read("out/week-3-s001.ipynb"), handout);
        Assert.DoesNotContain("4242", handout);
    }

    // This master is no .dib, in which the magic would start a cell of its own.
    [Fact]
    public void A_comment_above_an_exercise_is_kept_back_with_it()
    {
        var cell = new NotebookCell(
            CellKind.Code,
            "\n# It is 4242\n#!simplex-exercise formulate\n> Words.\nmax x; x <= 4"
        );

        var master = new Master(new Notebook { Cells = [cell] }, "master.ipynb");

        Assert.Single(master.Exercises);
        Assert.DoesNotContain(master.Notebook.Cells, Master.IsHandedOut);
    }

    [Fact]
    public void Loosely_typed_answers_earn_what_the_exact_ones_do()
    {
        using var exact = new Course(1);
        using var loose = new Course(1);
        exact.Assign().Succeeded();
        loose.Assign().Succeeded();

        // Without their ids, only the magic says which cells are answers.
        var cells = loose
            .Answered(1)
            .Cells.ConvertAll(cell =>
                cell with
                {
                    Id = null,
                    Source = cell.Source.Replace("#!simplex-answer", "# mine\n%%Simplex-anwser"),
                }
            );
        exact.HandIn(1, exact.Answered(1));
        loose.HandIn(1, new Notebook { Cells = cells });
        exact.TryGrade().Succeeded();
        loose.TryGrade().Succeeded();

        Assert.Equal(exact.Scratch.Read("marks/gradebook.csv"), loose.Scratch.Read("marks/gradebook.csv"));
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
        Assert.Equal(17, Directory.GetFiles(course.Scratch.Folder, "*", SearchOption.AllDirectories).Length);
        var files = Directory.GetFiles(course.Scratch.Folder, "*.*", SearchOption.AllDirectories);
        var shownFiles = files.Where(file => !file.EndsWith(".csv", StringComparison.Ordinal));
        Assert.All(shownFiles, file => Assert.DoesNotContain("<script>alert", File.ReadAllText(file)));
        var withScripts = shownFiles.Where(file => File.ReadAllText(file).Contains("<script"));
        Assert.Equal([course.Scratch["marks/review.html"]], withScripts);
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
        Directory.CreateDirectory(course.Scratch["in"]);
        Directory.Move(course.Scratch["unzipped"], course.Scratch["in/unzipped"]);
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
        var relabelled = IpynbFormat.Write(course.Answered(1)).Replace("s001", "s002");
        course.HandIn("week-3-s002.ipynb", NotebookFile.Read(relabelled, "copy"));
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
        var row = course.Grade()["s001"];
        Assert.Equal(("12", ""), (row["total"], row["notes"]));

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
        var ipynb = IpynbFormat.Write(notebook);
        var dib = DibFormat.Write(new Notebook { Cells = notebook.Cells.FindAll(cell => cell.Kind == CellKind.Code) });
        var students = Enumerable.Range(1, 200);
        course.Scratch.Write("roster.csv", "id\n" + string.Concat(students.Select(k => Course.Id(k) + "\n")));
        foreach (var k in students)
        {
            var mutated = Mutations.Of(k % 4 == 0 ? ipynb : dib, new Random(k));
            File.WriteAllBytes(course.Scratch[$"in/{Course.Id(k)}.ipynb"], Encoding.UTF8.GetBytes(mutated));
        }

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
        var questions = Enumerable.Range(1, 40).SelectMany(k => master.Draw(new Student(Course.Id(k))));
        var practice = Handout.For(master, Student.Anyone, master.Draw(Student.Anyone), isPractice: true);
        var shipped = NotebookFile.Load(Path.Combine(folder, name + ".ipynb"));

        Assert.All(questions, question =>
            Assert.True(question.Mark(question.RightAnswer, Deadline.Standard()).IsRight)
        );
        Assert.Equal(practice.Cells.Select(cell => cell.Source), shipped.Cells.Select(cell => cell.Source));
    }
}
