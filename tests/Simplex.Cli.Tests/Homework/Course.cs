using AngleSharp.Html.Parser;
using CsvHelper;
using Simplex.Homework.Assigning;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Notebooks;

namespace Simplex.Tests.Homework;

/// <summary>
/// A scratch folder with a master and a roster, in which notebooks are assigned, answered and graded. The students are
/// numbered from 1, and 0 stands for the notebook that is made for everyone.
/// </summary>
internal sealed class Course : IDisposable
{
    public const string Text = """
        #!markdown
        # Week 3
        <!-- SECRET-COMMENT -->

        #!simplex-homework
        name: week-3
        seed: SECRET-SEED

        #!simplex-exercise solve --name corner --marks 2
        generate --variables 2 --constraints 2

        #!simplex-exercise formulate --name shop --marks 3
        let cells = 90..110
        let price = 7..9
        > Players sell at {{price}} and clocks at 5. There are {{cells}} cells. <!-- SECRET-HINT -->
        max {{price}} players + 5 clocks  # SECRET-MODEL
        battery_cells: 2 players + clocks <= {{cells}}
        buttons: 4 players + 3 clocks <= 240

        #!simplex-answer
        SECRET-ANSWER

        #!csharp
        // lecturer only
        var SECRET_CODE = 1;

        #!simplex-exercise pivot --name by-hand --marks 4 --rule dantzig
        generate --variables 2 --constraints 2

        #!simplex-exercise sensitivity --name prices --ask prices
        generate --variables 2 --constraints 2
        """;

    public Course(int students, string master = Text)
    {
        Scratch.Write("master.dib", master);
        var rows = Enumerable.Range(1, students).Select(k => $"{Id(k)},Student {k}\n");
        Scratch.Write("roster.csv", "id,name\n" + string.Concat(rows));
        Directory.CreateDirectory(Scratch["in"]);
    }

    public Scratch Scratch { get; } = new();

    public static string Id(int k) => $"s{k:000}";

    /// <summary>The rows of a gradebook by id, each by heading.</summary>
    public static Dictionary<string, Dictionary<string, string>> Gradebook(string path)
    {
        using var reader = CsvReader.FromFile(path, new CsvReaderOptions { Separator = ',' });
        var rows = new Dictionary<string, Dictionary<string, string>>();
        while (reader.Read())
            rows.Add(reader.Current.GetString(0), new(reader.Current.ToDictionary()));
        return rows;
    }

    public ToolResult Assign(params string[] more) =>
        Tool.Run([
            "assign",
            Scratch["master.dib"],
            "--roster",
            Scratch["roster.csv"],
            "--out",
            Scratch["out"],
            .. more,
        ]);

    public ToolResult TryGrade(params string[] more) =>
        Tool.Run(["grade", Scratch["master.dib"], Scratch["in"], "--out", Scratch["marks"], .. more]);

    public Dictionary<string, Dictionary<string, string>> Grade(bool withRoster = true)
    {
        TryGrade(withRoster ? ["--force", "--roster", Scratch["roster.csv"]] : ["--force"]).Succeeded();
        return Gradebook(Scratch["marks/gradebook.csv"]);
    }

    public Question[] Questions(int k) =>
        Master.Load(Scratch["master.dib"]).Draw(k == 0 ? Student.Anyone : new Student(Id(k)));

    /// <summary>A notebook with the right answers, except where <paramref name="instead"/> gives another.</summary>
    public Notebook Answered(int k, Func<Question, string> instead = null)
    {
        var notebook = NotebookFile.Load(Scratch[k == 0 ? "out/week-3.ipynb" : $"out/week-3-{Id(k)}.ipynb"]);
        foreach (var question in Questions(k))
        {
            var index = notebook.Cells.FindIndex(cell => cell.Source.Contains($"--name {question.Options.Name} "));
            var firstLine = notebook.Cells[index].Source.Split('\n')[0];
            var answer = instead?.Invoke(question) ?? question.RightAnswer;
            notebook.Cells[index] = notebook.Cells[index] with { Source = $"{firstLine}\n{answer}" };
        }

        return notebook;
    }

    public void HandIn(int k, Notebook notebook) => HandIn($"week-3-{Id(k)}.ipynb", notebook);

    public void HandIn(string name, Notebook notebook) => NotebookFile.Save(notebook, Scratch["in/" + name]);

    /// <summary>The words of a page under marks/.</summary>
    public string Page(string name) => new HtmlParser().ParseDocument(Scratch.Read("marks/" + name)).Body.TextContent;

    public void Dispose() => Scratch.Dispose();
}
