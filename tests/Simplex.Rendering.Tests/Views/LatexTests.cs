using System.Diagnostics;
using Simplex.Solving;

namespace Simplex.Rendering.Tests;

public class LatexTests
{
    [Fact]
    public void A_tableau_has_stacked_fractions_subscripts_and_a_boxed_pivot()
    {
        var latex = LinearProgram.Parse(Catalogue.TwoProducts).Solve().Steps[1].ToLatex();

        Assert.All([@"${-}\frac{1}{2}$", "$s_{1}$", @"\fbox{$1$}"], part => Assert.Contains(part, latex));
    }

    [SkippableFact]
    public void Every_view_compiles_with_no_package_whatever_is_in_the_names()
    {
        var compiler = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "pdflatex.exe" : "pdflatex"))
            .FirstOrDefault(File.Exists);
        Places.Require(compiler is not null, "LaTeX is absent.");

        var (x, y) = (new Variable("unit_cost_%&"), Variable.Free(@"\stop{$#^~"));
        var awkward = LinearProgram
            .Maximize(x + y + new Variable("хлеб") + new Variable("é1") + new Variable("α"), "50%_z")
            .SubjectTo(
                (x + 2 * y <= 4).Named("R&D_%"),
                (x - y >= 0.5).Named("[*]"),
                (x + y).Between(1, 1e30).Named(string.Concat(Enumerable.Range(0xC0, 0xC0).Select(code => (char)code)))
            );
        const Sections Most =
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
            | Sections.Sensitivity;
        IDisplayable[] views =
        [
            awkward,
            new ExactVector(
                Enumerable
                    .Range(0x20, 0x400)
                    .Select(code => ((char)code).ToString())
                    .Chunk(16)
                    .Select(chunk => string.Concat(chunk)),
                Enumerable.Repeat(Fraction.One, 0x40)
            ),
            .. Enum.GetValues<TableauStyle>()
                .Select(style =>
                    awkward.Solve(
                        new()
                        {
                            Style = style,
                            Method = Method.BigM,
                            Numbers = (NumberFormat)((int)style % 3),
                            Show = Most,
                        }
                    )
                ),
            LinearProgram
                .Parse(Catalogue.Electronics)
                .Solve(new() { Method = Method.Revised, Show = Most | Solver.BasisSections | Sections.Bases }),
            LinearProgram.Parse("min x + y; x + y >= 2; x + y <= 1").Solve(new() { Method = Method.Dual }),
            LinearProgram.Parse("max x + y; x + y <= 1").Solve(),
            LinearProgram.Parse(Catalogue.Handout).ToTableau().Explain("x", "s1"),
        ];

        using var folder = new Scratch();
        File.WriteAllText(
            Path.Combine(folder.Folder, "handout.tex"),
            $"\\documentclass{{article}}\n\\begin{{document}}\n{string.Concat(views.Select(view => view.ToLatex()))}\nlast line\\typeout{{reached the end}}\n\\end{{document}}\n"
        );
        using var latex = Process.Start(
            new ProcessStartInfo(
                compiler,
                ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "handout.tex"]
            )
            {
                WorkingDirectory = folder.Folder,
                RedirectStandardOutput = true,
            }
        )!;
        var log = latex.StandardOutput.ReadToEnd();
        latex.WaitForExit();

        Assert.True(latex.ExitCode == 0 && log.Contains("reached the end"), log[Math.Max(0, log.Length - 1500)..]);
    }
}
