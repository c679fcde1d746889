using System.Diagnostics;
using Simplex.Solving;

namespace Simplex.Rendering.Tests;

public class LatexTests
{
    private const Sections ManySections =
        Sections.Model
        | Sections.StandardForm
        | Sections.Steps
        | Sections.Vertices
        | Sections.Result
        | Sections.Check
        | Sections.MatrixForm
        | Sections.Equations
        | Sections.ReadBack
        | Sections.Moves
        | Sections.Redundant
        | Sections.Plot
        | Sections.Dual
        | Sections.Sensitivity
        | Sections.Ranges;

    [Fact]
    public void A_tableau_has_stacked_fractions_subscripts_and_a_boxed_pivot()
    {
        var latex = LinearProgram.Parse(Catalogue.TwoProducts).Solve().Steps[1].ToLatex();

        Assert.All([@"${-}\frac{1}{2}$", "$s_{1}$", @"\fbox{$1$}"], part => Assert.Contains(part, latex));
    }

    [SkippableFact]
    public void Every_view_compiles_with_no_package_whatever_is_in_the_names()
    {
        var compiler = FindCompiler();
        Places.Require(compiler is not null, "LaTeX is absent.");

        var awkward = ProblemWithAwkwardNames();
        var revised = new SolveOptions
        {
            Method = Method.Revised,
            Show = ManySections | Solver.BasisSections | Sections.Bases,
        };
        IDisplayable[] views =
        [
            awkward,
            VectorNamedInManyScripts(),
            .. Enum.GetValues<TableauStyle>().Select(style => awkward.Solve(BigMOptions(style))),
            LinearProgram.Parse(Catalogue.Electronics).Solve(revised),
            LinearProgram.Parse("min x + y; x + y >= 2; x + y <= 1").Solve(new() { Method = Method.Dual }),
            LinearProgram.Parse("max x + y; x + y <= 1").Solve(),
            LinearProgram
                .Parse(Catalogue.TwoProducts)
                .Solve(new() { AddVariable = "y: z = 5, c1 = 2", Change = "c1 + 7" }),
            LinearProgram.Parse(Catalogue.Handout).ToTableau().Explain("x", "s1"),
        ];

        var (exitCode, log) = Compile(compiler, string.Concat(views.Select(view => view.ToLatex())));

        var endOfLog = log[Math.Max(0, log.Length - 1500)..];
        Assert.True(exitCode == 0 && log.Contains("reached the end"), endOfLog);
    }

    private static string? FindCompiler()
    {
        var program = OperatingSystem.IsWindows() ? "pdflatex.exe" : "pdflatex";
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return folders.Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);
    }

    private static LinearProgram ProblemWithAwkwardNames()
    {
        var x = new Variable("unit_cost_%&");
        var y = Variable.Free(@"\stop{$#^~");
        var accentedLetters = string.Concat(Characters(first: 0xC0, count: 0xC0));
        return LinearProgram
            .Maximize(x + y + new Variable("хлеб") + new Variable("é1") + new Variable("α"), "50%_z")
            .SubjectTo(
                (x + 2 * y <= 4).Named("R&D_%"),
                (x - y >= 0.5).Named("[*]"),
                (x + y).Between(1, 1e30).Named(accentedLetters)
            );
    }

    private static ExactVector VectorNamedInManyScripts()
    {
        var names = Characters(first: 0x20, count: 0x400).Chunk(16).Select(chunk => new string(chunk)).ToList();
        return new ExactVector(names, Enumerable.Repeat(Fraction.One, names.Count));
    }

    private static IEnumerable<char> Characters(int first, int count) =>
        Enumerable.Range(first, count).Select(code => (char)code);

    /// <summary>The number format changes with the style, so that each format is used.</summary>
    private static SolveOptions BigMOptions(TableauStyle style) =>
        new()
        {
            Style = style,
            Method = Method.BigM,
            Numbers = (NumberFormat)((int)style % 3),
            Show = ManySections,
        };

    private static (int ExitCode, string Log) Compile(string compiler, string body)
    {
        var document = $$"""
            \documentclass{article}
            \begin{document}
            {{body}}
            last line\typeout{reached the end}
            \end{document}

            """;
        using var folder = new Scratch();
        File.WriteAllText(Path.Combine(folder.Folder, "handout.tex"), document);

        string[] arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "handout.tex"];
        var start = new ProcessStartInfo(compiler, arguments)
        {
            WorkingDirectory = folder.Folder,
            RedirectStandardOutput = true,
        };
        using var latex = Process.Start(start)!;
        var log = latex.StandardOutput.ReadToEnd();
        latex.WaitForExit();
        return (latex.ExitCode, log);
    }
}
