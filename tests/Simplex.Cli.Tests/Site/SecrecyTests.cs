using System.Text.Json.Nodes;
using Simplex.Cli;
using Simplex.Cli.Site;
using Simplex.Homework.Assigning;
using Simplex.Models;
using Simplex.Rendering.Notebooks;
using Simplex.Tests.Homework;
using static Simplex.Tests.Site.Lecturer;

namespace Simplex.Tests.Site;

public sealed class SecrecyTests : IDisposable
{
    private readonly Lecturer lecturer = new();

    public SecrecyTests() => lecturer.Write("a.ipynb", Code("#!simplex\nmax x\nx <= 1"));

    public void Dispose() => lecturer.Dispose();

    [Theory]
    [InlineData("#!simplex-exercise solve\nmax x # SECRET")]
    [InlineData("var a = 1;\n  #!Simplex_Exercise solve\nmax x # SECRET")]
    [InlineData("#!simplex-excercise solve\nmax x # SECRET")]
    [InlineData("#!simplex-assert solve --name q1\nmax x # SECRET")]
    [InlineData("#!simplex-answer\n// BEGIN SOLUTION\n// SECRET\n// END SOLUTION")]
    [InlineData("#!simplex-homework\nname: w\nseed: SECRET")]
    [InlineData("#!simplex-homework\nname: w\nstudent: SECRET")]
    [InlineData("#!simplex-answer solve --name q --stamp v1-0\n# SECRET\nx = 3\ny = ")]
    [InlineData("#!simplex-answer pivot --name q\n# SECRET\n x | b\n 2 | 4\n\n 1 | 2")]
    [InlineData("#!simplex-answer pivot --name q\n# SECRET\n x | b\n 2 | 4\n x | b\n 1 | 2")]
    public void A_master_or_a_student_s_notebook_is_left_out_with_the_file_that_only_it_loads(string cell)
    {
        lecturer.Write("lectures/week-1.ipynb", Code("#!simplex\nload hidden.lp"), Code(cell));
        lecturer.Scratch.Write("course/lectures/hidden.lp", "SECRET");

        lecturer.Publish();

        Assert.Equal(["a.ipynb"], lecturer.Files);
        Assert.DoesNotContain("SECRET", lecturer.AllText);
        Assert.Contains("week-1.ipynb: it ", lecturer.Remarks);
        Assert.Contains("hidden.lp", lecturer.Remarks);
    }

    [Theory]
    [InlineData("classic")]
    [InlineData("cost-row")]
    [InlineData("matrix")]
    public void A_handout_for_everybody_is_published_until_any_one_answer_is_typed_in(string style)
    {
        using var course = new Course(students: 1, Course.Text.Replace("--rule dantzig", $"--style {style}"));
        Tool.Run("assign", course.Scratch["master.dib"], "--out", lecturer.Scratch["course"]).Succeeded();
        var handout = NotebookFile.Load(lecturer.Scratch["course/week-3.ipynb"]);
        var master = Master.Load(course.Scratch["master.dib"]);
        foreach (var (k, question) in master.Draw(Student.Anyone).Index())
        {
            var cells = handout.Cells.Select(cell =>
                cell.Id == $"answer-{k + 1}" ? Code($"{cell.Source.Split('\n')[0]}\n{question.RightAnswer}") : cell
            );
            lecturer.Write($"in/{k}.ipynb", [.. cells]);
        }

        lecturer.Publish();

        Assert.Equal(["a.ipynb", "week-3.ipynb"], lecturer.Files);
        Assert.Equal(4, lecturer.Remarks.Split("it has an answer typed in").Length - 1);
    }

    [Fact]
    public void Lecturer_only_cells_go_with_their_files_and_with_outputs_that_could_repeat_them()
    {
        var output = new JsonObject { ["output_type"] = "stream", ["text"] = "SECRET" };
        lecturer.Scratch.Write("course/hidden.lp", "SECRET");
        lecturer.Write(
            "a.ipynb",
            Prose("# Title <!-- SECRET -->\n`<!-- an example -->`") with
            {
                Metadata = new() { ["note"] = "SECRET" },
            },
            Code("#!simplex --name p\n# lecturer only\nload hidden.lp"),
            Prose("SECRET") with
            {
                Metadata = new() { ["tags"] = new JsonArray("solution") },
            },
            Code("p") with
            {
                Outputs = [output],
            }
        );

        lecturer.Publish();

        Assert.DoesNotContain("SECRET", lecturer.AllText);
        Assert.Equal(["# Title \n`<!-- an example -->`", "p"], lecturer.Published("a.ipynb").Select(c => c.Source));
        Assert.Contains("cells 2, 3 of", lecturer.Remarks);
    }

    [Theory]
    [InlineData("list.csv", "id,name\ns1,SECRET\n")]
    [InlineData("list.txt", "First name;Surname;Group\nSECRET;One;A\n")]
    [InlineData("data.csv", "id,name,total,out of\ns1,SECRET,3,10\n")]
    [InlineData("notes.csv", "Nom;Prénom;Note\nSECRET;Zoé;12\n")]
    [InlineData("notes.csv", "Étudiant;Devoir 1\nSECRET;12\n")]
    [InlineData("noten.csv", "Name;Punkte;Note\nSECRET;12;1,3\n")]
    [InlineData("notas.csv", "Nombre;Calificación\nSECRET;7\n")]
    [InlineData("notas.csv", "Nome;Nota\nSECRET;7\n")]
    [InlineData("voti.csv", "Matricola;Esame\nSECRET;28\n")]
    [InlineData("cijfers.csv", "Naam;Cijfer\nSECRET;7\n")]
    [InlineData("hinded.csv", "Nimi;Hinne\nSECRET;5\n")]
    [InlineData("notes.txt", "#!simplex-exercise solve\nSECRET")]
    [InlineData("work.zip", "SECRET")]
    public void A_private_file_is_left_out_even_where_a_published_notebook_names_it(string name, string text)
    {
        lecturer.Scratch.Write($"course/{name}", text);
        lecturer.Write("a.ipynb", Prose($"[here]({name})"), Code($"File.ReadAllText(\"{name}\")"));

        lecturer.Publish();

        Assert.Equal(["a.ipynb"], lecturer.Files);
        Assert.Contains($"a.ipynb names {name}, which is not on the site", lecturer.Remarks);
    }

    [Theory]
    [InlineData("Nom;Coût;Note\nblé;3;bio\n")]
    [InlineData("name,grade,cost\nore,0.4,12\n")]
    public void A_table_of_foods_or_ores_is_published(string text)
    {
        lecturer.Scratch.Write("course/data.csv", text);
        lecturer.Write("a.ipynb", Prose("[here](data.csv)"));

        lecturer.Publish();

        Assert.Equal(["a.ipynb", "data.csv"], lecturer.Files);
    }

    [Theory]
    [InlineData("Solution", "", true)]
    [InlineData("Lecturer Only", "", true)]
    [InlineData("LECTURER_ONLY", "", true)]
    [InlineData("", "**Lecturer only**", true)]
    [InlineData("", "### Lecturer only", true)]
    [InlineData("", "> __Lecturer-only:__ the answer", true)]
    [InlineData("", "<details><summary>For instructors only</summary>", true)]
    [InlineData("basic-solution", "Teachers only work mornings.", false)]
    [InlineData("", "The lecturer only has four hours.", false)]
    [InlineData("", "<details>\n<summary>Note for the lecturer: a sign</summary>", false)]
    public void The_site_and_a_handout_keep_back_the_same_cells(string tag, string opening, bool isKeptBack)
    {
        var cell = Prose($"{opening}\n\nMARKED") with { Metadata = new() { ["tags"] = new JsonArray(tag) } };
        lecturer.Write("a.ipynb", Prose("# A"), cell);
        lecturer.Write("../master.ipynb", cell, Code("#!simplex-exercise solve\nmax x\nx <= 1"));

        lecturer.Publish();
        Tool.Run("assign", lecturer.Scratch["master.ipynb"], "--out", lecturer.Scratch["out"]).Succeeded();

        Assert.Equal(isKeptBack, !lecturer.AllText.Contains("MARKED"));
        Assert.Equal(isKeptBack, lecturer.Remarks.Contains("Left out cell 2 of"));
        Assert.Equal(isKeptBack, !lecturer.Scratch.Read("out/homework.ipynb").Contains("MARKED"));
    }

    [Theory]
    [InlineData("primal", "max 3x + 2y\nx + y <= 4\nx <= 3")]
    [InlineData("primal --basis x,s1", "max 3x + 2y\nx + y <= 4\n3x <= 7")]
    [InlineData("big-m", "min 2x + 3y\n0.5x + y >= 4\nx + 2y <= 10")]
    [InlineData("two-phase", "min 2x + 3y\n0.5x + y >= 4\nx + 2y <= 10")]
    [InlineData("dual", "min 2x + 3y\nx + y >= 4\nx + 2y <= 10")]
    public void A_pivot_that_is_typed_over_the_given_tableau_is_an_answer(string method, string model)
    {
        foreach (var style in Enum.GetValues<TableauStyle>().Select(OptionCatalog.Word))
        {
            var exercise = Code($"#!simplex-exercise pivot --style {style} --method {method}\n{model}");
            var master = new Master(new Notebook { Cells = [exercise] }, "master");
            var questions = master.Draw(Student.Anyone);
            var pivoted = questions[0].RightAnswer.Split("\n\n")[1];
            foreach (var isPractice in new[] { false, true })
            {
                var handout = Handout.For(master, Student.Anyone, questions, isPractice);
                Assert.Null(PrivateNotebooks.WhyWithheld(handout));

                handout.Cells[^1] = Code($"{handout.Cells[^1].Source.Split('\n')[0]}\n{pivoted}");
                Assert.Equal("it has an answer typed in.", PrivateNotebooks.WhyWithheld(handout));
            }
        }
    }

    [Fact]
    public void Nothing_stays_from_an_earlier_run_but_what_the_site_never_owned()
    {
        lecturer.Write("old/b.ipynb", Prose("# SECRET"));
        lecturer.Scratch.Write("site/.git/HEAD", "mine");
        lecturer.Publish();
        lecturer.Scratch.Write("site/syllabus.html", "mine");
        lecturer.Write("old/b.ipynb", Prose("# SECRET"), Code("#!simplex-exercise solve\nmax x"));

        lecturer.Publish();

        Assert.DoesNotContain("SECRET", lecturer.AllText);
        Assert.DoesNotContain("old", lecturer.Scratch.Read("site/api/contents/all.json"));
        Assert.Equal("mine", lecturer.Scratch.Read("site/.git/HEAD"));
        Assert.Equal("mine", lecturer.Scratch.Read("site/syllabus.html"));
    }

    [Fact]
    public void Of_the_shipped_notebooks_exactly_the_masters_are_left_out()
    {
        var shipped = Path.Combine(Places.Root, "notebooks");
        var forStudents = Folders.Search(shipped).Select(file => file.RelativePath).Where(p => !p.Contains("masters/"));

        lecturer.Publish(shipped);

        Assert.Equal(forStudents.Order(), lecturer.Files);
    }
}
