using System.Text.RegularExpressions;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cli.Tests.Lectures;

/// <summary>What a student who has only the notebooks, and a lecturer who projects them, may rely on.</summary>
public partial class TeachingTests
{
    private const string Glossary = "glossary.ipynb";

    /// <summary>What fits on one slide, beside a formula.</summary>
    private const int MaxWordsOnSlide = 75;

    /// <summary>Words that outputs use, and that mean nothing to a newcomer.</summary>
    private static readonly string[] Terms =
    [
        "artificial variable",
        "basic variable",
        "basis",
        "binding",
        "certificate",
        "degenerate",
        "feasible",
        "feasible region",
        "gradient",
        "infeasible",
        "level line",
        "non-basic",
        "objective row",
        "optimal",
        "pivot",
        "ratio",
        "ray",
        "reduced cost",
        "redundant",
        "row operation",
        "slack",
        "surplus",
        "tableau",
        "unbounded",
        "vertex",
    ];

    public static TheoryData<string> Lectures => [Lecture.A, Lecture.B, Lecture.C];

    public static TheoryData<string> Decks => [Lecture.A, Lecture.B, Lecture.C, Lecture.TwoPhase, Lecture.Sensitivity];

    public static TheoryData<string> Shipped =>
        [
            .. Directory
                .GetFiles(Lecture.Folder, "*.ipynb", SearchOption.AllDirectories)
                .Where(path => !path.Contains(".ipynb_checkpoints"))
                .Select(path => Path.GetRelativePath(Lecture.Folder, path)),
        ];

    [Theory]
    [MemberData(nameof(Lectures))]
    public async Task A_word_is_defined_before_an_output_uses_it(string name)
    {
        var lecture = await Lecture.Run(name);

        List<string> defined = [];
        List<string> early = [];
        foreach (var cell in lecture.Cells.Where(cell => Lecture.SlideType(cell) != "notes"))
        {
            defined.AddRange(BoldWords(cell));
            var shown = Lecture.ShownBy(cell);
            var undefined = Terms.Where(term => Uses(shown, term) && !defined.Exists(bold => Defines(bold, term)));
            early.AddRange(undefined.Select(term => $"{cell.Id} uses '{term}'"));
        }

        Assert.True(early.Count == 0, string.Join("\n", early));
    }

    [Theory]
    [MemberData(nameof(Decks))]
    public void The_glossary_has_every_word_that_is_defined(string name)
    {
        var entries = string.Join('\n', Lecture.Load(Glossary).Cells.Select(cell => cell.Source));
        var emphasised = Emphasis().Matches(entries).Select(match => match.Groups["words"].Value).ToList();
        var taught = Lecture.Load(name).Cells.Where(cell => Lecture.SlideType(cell) != "skip").SelectMany(BoldWords);

        // A verb or a plural is listed under its stem: "enters" under "entering variable".
        var missing = taught.Where(word => !emphasised.Exists(entry => Uses(entry, Stem(word)))).ToList();

        Assert.True(missing.Count == 0, string.Join(", ", missing));
    }

    [Theory]
    [MemberData(nameof(Lectures))]
    public async Task The_cells_show_the_same_when_they_are_run_backwards(string name)
    {
        using var scratch = new Scratch();
        var forwards = await Lecture.Run(name);
        var code = Lecture.Load(name).Cells.FindAll(cell => cell.Kind == CellKind.Code);
        NotebookFile.Save(new Notebook { Cells = [code[0], .. code.Skip(1).Reverse()] }, scratch["backwards.ipynb"]);

        var backwards = await Lecture.RunFile(scratch["backwards.ipynb"]);

        Assert.All(backwards.Cells, cell =>
            Assert.Equal(Lecture.ShownBy(forwards.Cell(cell.Id)), Lecture.ShownBy(cell))
        );
    }

    [Theory]
    [MemberData(nameof(Decks))]
    public void CSharp_is_only_in_an_optional_last_section(string name)
    {
        var cells = Lecture.Load(name).Cells;
        var lesson = cells.TakeWhile(cell => !Opens(cell, "## Optional")).ToList();
        var code = lesson.Where(cell => cell.Kind == CellKind.Code && cell.Source != Notebook.LoadLine);

        Assert.All(code, cell => Assert.Matches(@"^#!simplex(?!.*--name)", cell.Source));
        Assert.All(cells.Skip(lesson.Count), cell => Assert.Equal("skip", Lecture.SlideType(cell)));
        Assert.DoesNotContain(cells.Skip(lesson.Count + 1), cell => Opens(cell, "## "));
    }

    [Theory]
    [MemberData(nameof(Decks))]
    public void Each_cell_has_its_place_in_the_slides_and_each_text_fits_one(string name)
    {
        foreach (var cell in Lecture.Load(name).Cells)
        {
            var type = Lecture.SlideType(cell);
            Assert.Contains(type, (string[])["slide", "subslide", "fragment", "skip", "notes"]);
            Assert.Equal(Opens(cell, "<details>"), type == "notes");
            if (cell.Source == Notebook.LoadLine)
                Assert.Equal("skip", type);
            if (cell.Kind != CellKind.Markdown || type is "skip" or "notes")
                continue;

            var words = Word().Count(FormulaOrAddress().Replace(cell.Source, ""));
            Assert.True(words <= MaxWordsOnSlide, $"The cell {cell.Id} has {words} words.");
            Assert.DoesNotMatch(@"(?i)\b(slips?|the source)\b", cell.Source);
        }
    }

    /// <summary>The stored outputs are read here. Another test holds them equal to those of a fresh run.</summary>
    [Theory]
    [MemberData(nameof(Shipped))]
    public void No_shipped_cell_shows_a_warning(string name)
    {
        foreach (var cell in Lecture.Load(name).Cells.Where(cell => cell.Kind == CellKind.Code))
        {
            Assert.DoesNotMatch(@"(?i)\bwarning\b|the problem you meant", Lecture.ShownBy(cell));
            Assert.DoesNotContain(cell.Outputs, output => output.TextAt("name") == "stderr");
        }
    }

    [Theory]
    [MemberData(nameof(Shipped))]
    public void Every_link_to_a_notebook_leads_to_one(string name)
    {
        var folder = Path.GetDirectoryName(Path.Combine(Lecture.Folder, name));
        var links = Lecture.Load(name).Cells.SelectMany(cell => NotebookLink().Matches(cell.Source));

        Assert.All(links, link =>
            Assert.True(File.Exists(Path.Combine(folder, link.Groups["path"].Value)), link.Value)
        );
    }

    [Theory]
    [MemberData(nameof(Decks))]
    public void The_glossary_is_linked(string name) =>
        Assert.Contains(Lecture.Load(name).Cells, cell => cell.Source.Contains($"](../{Glossary})"));

    private static bool Opens(NotebookCell cell, string text) => cell.Source.StartsWith(text, StringComparison.Ordinal);

    private static IEnumerable<string> BoldWords(NotebookCell cell) =>
        Bold().Matches(cell.Source).Select(match => match.Groups["words"].Value);

    private static bool Uses(string text, string term) =>
        Regex.IsMatch(text, $@"(?<![\w-]){Regex.Escape(term)}", RegexOptions.IgnoreCase);

    private static bool Defines(string bold, string term) =>
        Regex.IsMatch(bold, $"^{Regex.Escape(term)}(s| variable)?$", RegexOptions.IgnoreCase);

    private static string Stem(string word) => Regex.Replace(word, "(?<!s|i|u)e?s$", "");

    [GeneratedRegex(@"\*\*(?<words>[^*]+)\*\*")]
    private static partial Regex Bold();

    [GeneratedRegex(@"(\*\*?)(?<words>[^*\n]+)\1")]
    private static partial Regex Emphasis();

    [GeneratedRegex(@"\$\$.*?\$\$|\$.*?\$|\]\(.*?\)", RegexOptions.Singleline)]
    private static partial Regex FormulaOrAddress();

    [GeneratedRegex(@"\p{L}[\p{L}'-]*")]
    private static partial Regex Word();

    [GeneratedRegex(@"\]\((?<path>[^):]+\.ipynb)\)")]
    private static partial Regex NotebookLink();
}
