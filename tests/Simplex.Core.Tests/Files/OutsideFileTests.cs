using System.Globalization;
using static Simplex.Core.Tests.Files.Samples;

namespace Simplex.Core.Tests.Files;

/// <summary>Files that other tools wrote, and problems on which other solvers have failed.</summary>
public class OutsideFileTests
{
    /// <summary>A problem from a bug report, with its exact optimum, which is empty where it has none.</summary>
    private sealed record ReportedProblem(string Path, string Status, string Optimum);

    /// <summary>A file that another tool wrote, with what floating-point solvers find for its relaxation.</summary>
    private sealed record ToolFile(string Path, string Name, string Format, string Status, string Optimum);

    private static IEnumerable<ReportedProblem> ReportedProblems() =>
        ReadTable("reports", "expected.tsv")
            .Select(fields => new ReportedProblem(
                Path: Places.Shared("reports", fields[0]),
                Status: fields[1],
                Optimum: fields[2]
            ));

    private static IEnumerable<ToolFile> ToolFiles() =>
        ReadTable("formats", "index.tsv")
            .Select(fields => new ToolFile(
                Path: Places.Shared("formats", fields[0]),
                Name: fields[0],
                Format: fields[4],
                Status: fields[5],
                Optimum: fields[6]
            ));

    private static IEnumerable<string> ReportedPaths() => ReportedProblems().Select(problem => problem.Path);

    private static IEnumerable<string> AllPaths() => ToolFiles().Select(file => file.Path).Concat(ReportedPaths());

    private static List<string[]> ReadTable(string folder, string name)
    {
        var linesAfterHeader = File.ReadLines(Places.Shared(folder, name)).Skip(1);
        var rows = linesAfterHeader.Select(line => line.Split('\t')).ToList();
        Assert.NotEmpty(rows);
        return rows;
    }

    private static Outcome Solve(string path, string status)
    {
        var solution = LinearProgram.Load(path).Solve(new() { Relax = true });
        Assert.Equal((status, true), (solution.Status.ToString().ToLowerInvariant(), solution.Verified));
        return solution.Outcome;
    }

    [SkippableFact]
    public void Every_reported_problem_gives_its_exact_answer() => Assert.All(ReportedProblems(), problem =>
        {
            var optimal = Solve(problem.Path, problem.Status) as Optimal;
            Assert.Equal(problem.Optimum, optimal?.Value.ToString() ?? "");
        });

    [SkippableFact]
    public void Every_other_tool_s_file_gives_its_relaxed_optimum() => Assert.All(ToolFiles(), file =>
        {
            // The index is from floating solvers. This file's decimals are rounded, and read exactly they contradict
            // each other by less than those solvers' tolerance: QSopt_ex and glpsol --xcheck also find it infeasible.
            var status = file.Name == "highs-2122.lp" ? "infeasible" : file.Status;
            if (Solve(file.Path, status) is Optimal optimal)
            {
                // The expected values are floating, with eight or more digits.
                var expected = double.Parse(file.Optimum, CultureInfo.InvariantCulture);
                Assert.Equal(expected, (double)optimal.Value, 1e-8 * Math.Max(1, Math.Abs(expected)));
            }
        });

    [SkippableFact]
    public void Every_such_file_is_the_same_model_after_writing_and_reading_back()
    {
        string[] netlib =
        [
            Places.Shared("netlib", "feasible", "forplan.mps.gz"),
            Places.Shared("netlib", "feasible", "e226.mps.gz"),
        ];
        Assert.All(AllPaths().Concat(netlib), path =>
        {
            var model = LinearProgram.Load(path);
            Assert.All(Enum.GetValues<ModelFormat>(), format =>
                AssertSame(model, LinearProgram.Parse(model.Export(format)))
            );
        });
    }

    [SkippableFact]
    public void Every_such_file_with_a_closing_word_is_refused_when_cut_in_its_second_half()
    {
        // highs-2585 has no mark of a file before its Bounds, and is a whole textbook problem up to there.
        var files = ToolFiles().Where(file => file.Format != "lp_solve-lp" && file.Name != "highs-2585.lp");
        var paths = files.Select(file => file.Path).Concat(ReportedPaths());
        Assert.All(paths, path =>
        {
            var text = File.ReadAllText(path).TrimEnd();
            Assert.All([50, 63, 75, 88, 99], percent => Refusal(text[..(text.Length * percent / 100)]));
        });
    }

    [SkippableFact]
    public void No_such_file_draws_a_doubt_about_its_format() =>
        Assert.All(AllPaths(), path =>
            Assert.DoesNotContain(LinearProgram.Load(path).Notes, note =>
                note.Message.Contains("notation") || note.Message.Contains("algebra")
            )
        );
}
