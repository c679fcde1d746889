using System.Globalization;
using static Simplex.Core.Tests.Files.Samples;

namespace Simplex.Core.Tests.Files;

/// <summary>Files that other tools wrote, and problems on which other solvers have failed.</summary>
public class OutsideFileTests
{
    private static List<(string Path, string[] Fields)> Listed(string folder, string index)
    {
        var files = File.ReadLines(Places.Shared(folder, index))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Select(fields => (Places.Shared(folder, fields[0]), fields))
            .ToList();
        Assert.NotEmpty(files);
        return files;
    }

    private static Outcome Solve(string path, string status)
    {
        var solution = LinearProgram.Load(path).Solve(new() { Relax = true });
        Assert.Equal((status, true), (solution.Status.ToString().ToLowerInvariant(), solution.Verified));
        return solution.Outcome;
    }

    [SkippableFact]
    public void Every_reported_problem_gives_its_exact_answer() =>
        Assert.All(Listed("reports", "expected.tsv"), file =>
            Assert.Equal(file.Fields[2], (Solve(file.Path, file.Fields[1]) as Optimal)?.Value.ToString() ?? "")
        );

    [SkippableFact]
    public void Every_other_tool_s_file_gives_its_relaxed_optimum() =>
        Assert.All(Listed("formats", "index.tsv"), file =>
        {
            // The index is from floating solvers. This file's decimals are rounded, and read exactly they contradict
            // each other by less than those solvers' tolerance: QSopt_ex and glpsol --xcheck also find it infeasible.
            var status = file.Fields[0] == "highs-2122.lp" ? "infeasible" : file.Fields[5];
            if (Solve(file.Path, status) is Optimal optimal)
            {
                // The expected values are floating, with eight or more digits.
                var expected = double.Parse(file.Fields[6], CultureInfo.InvariantCulture);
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
        Assert.All(
            Listed("formats", "index.tsv")
                .Concat(Listed("reports", "expected.tsv"))
                .Select(file => file.Path)
                .Concat(netlib),
            path =>
            {
                var model = LinearProgram.Load(path);
                Assert.All(Enum.GetValues<ModelFormat>(), format =>
                    AssertSame(model, LinearProgram.Parse(model.Export(format)))
                );
            }
        );
    }

    [SkippableFact]
    public void Every_such_file_with_a_closing_word_is_refused_when_cut_in_its_second_half()
    {
        // highs-2585 has no mark of a file before its Bounds, and is a whole textbook problem up to there.
        var files = Listed("formats", "index.tsv")
            .Where(file => file.Fields[4] != "lp_solve-lp" && file.Fields[0] != "highs-2585.lp")
            .Concat(Listed("reports", "expected.tsv"));
        Assert.All(files, file =>
        {
            var text = File.ReadAllText(file.Path).TrimEnd();
            Assert.All([50, 63, 75, 88, 99], percent => Refusal(text[..(text.Length * percent / 100)]));
        });
    }

    [SkippableFact]
    public void No_such_file_draws_a_doubt_about_its_format() =>
        Assert.All(Listed("formats", "index.tsv").Concat(Listed("reports", "expected.tsv")), file =>
            Assert.DoesNotContain(LinearProgram.Load(file.Path).Notes, note =>
                note.Message.Contains("notation") || note.Message.Contains("algebra")
            )
        );
}
