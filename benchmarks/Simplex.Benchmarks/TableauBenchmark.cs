using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace Simplex.Benchmarks;

/// <summary>
/// The tableau engine, recording every step, beside SymPy's exact linprog on the same dense problems. Both are warm,
/// and only the solve is timed.
/// </summary>
internal sealed class TableauBenchmark : IBenchmark
{
    private const int ProblemsPerSize = 5;
    private const int Repeats = 5;
    private const int WarmUpMilliseconds = 400;

    // SymPy minimises. It prints its version, and then seconds and the maximum for each problem.
    private const string SymPyProgram = """
        import json, sys, time
        import sympy
        from sympy.solvers.simplex import linprog
        print(sympy.__version__)
        linprog([-1, -2], [[1, 3], [2, 1]], [4, 5])
        for c, a, b in json.load(open(sys.argv[1])):
            c, a, b = -sympy.Matrix([c]), sympy.Matrix(a), sympy.Matrix(b)
            start = time.perf_counter()
            value, _ = linprog(c, a, b)
            print(time.perf_counter() - start, -value)
        """;

    private static readonly int[] Sizes = [20, 40];

    public string Name => "tableau";

    public string Title => "The tableau engine beside SymPy";

    public bool Run(string[] arguments)
    {
        using var scratch = new Scratch();
        var rows = new List<string[]>();
        var agreed = true;
        string? sympyVersion = null;
        foreach (var size in Sizes)
        {
            var problems = Enumerable.Range(1, ProblemsPerSize).Select(seed => RandomProblem(size, seed)).ToList();
            var ours = problems.ConvertAll(Measure);
            var meanPivots = ours.Average(run => run.Pivots);
            var meanMilliseconds = 1000 * ours.Average(run => run.Seconds);
            string[] ourCells = [$"{size} × {size}", $"{meanPivots:F1}", $"{meanMilliseconds:F2}"];

            if (RunSymPy(problems, scratch) is not { } sympy)
            {
                rows.Add([.. ourCells, "", "", ""]);
                continue;
            }

            agreed &= sympy.Runs.Select(run => run.Optimum).SequenceEqual(ours.Select(run => run.Optimum));
            sympyVersion = sympy.Version;
            rows.Add([.. ourCells, .. ComparisonCells(ours, sympy.Runs)]);
        }

        PrintResults(rows, sympyVersion, agreed);
        return agreed;
    }

    private static DenseProblem RandomProblem(int size, int seed)
    {
        var random = new Random(seed);
        var costs = RandomNumbers(1, 100);
        var matrix = Enumerable.Range(0, size).Select(_ => RandomNumbers(1, 100)).ToArray();
        var rightHandSide = RandomNumbers(1000, 2000);
        return new DenseProblem(costs, matrix, rightHandSide);

        int[] RandomNumbers(int min, int limit) => [.. Enumerable.Range(0, size).Select(_ => random.Next(min, limit))];
    }

    private static OurRun Measure(DenseProblem data)
    {
        var problem = LinearProgram.FromArrays(Sense.Maximize, Exact(data.C), [.. data.A.Select(Exact)], Exact(data.B));
        var options = new SolveOptions { Method = Method.Primal };
        var solution = problem.Solve(options);

        var warmUp = Stopwatch.StartNew();
        while (warmUp.ElapsedMilliseconds < WarmUpMilliseconds)
            problem.Solve(options);

        var seconds = new double[Repeats];
        for (var k = 0; k < Repeats; k++)
        {
            var clock = Stopwatch.StartNew();
            problem.Solve(options);
            seconds[k] = clock.Elapsed.TotalSeconds;
        }

        return new OurRun(Bench.Median(seconds), solution.PivotCount, solution.Objective);
    }

    private static Fraction[] Exact(int[] numbers) => [.. numbers.Select(number => (Fraction)number)];

    /// <summary>Returns null if Python is absent or does not solve every problem.</summary>
    private static SymPyResults? RunSymPy(List<DenseProblem> problems, Scratch scratch)
    {
        var python = Bench.Find("python3") ?? Bench.Find("python");
        if (python is null)
            return null;

        var path = scratch.PathOf("problems.json");
        var arrays = problems.Select(problem => new object[] { problem.C, problem.A, problem.B });
        File.WriteAllText(path, JsonSerializer.Serialize(arrays));

        var output = ProcessRun.Of(python, ["-c", SymPyProgram, path], TimeSpan.FromMinutes(10)).Output ?? "";
        var lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (lines.Length != problems.Count + 1)
            return null;

        return new SymPyResults(Version: lines[0], Runs: [.. lines.Skip(1).Select(ReadSymPyRun)]);
    }

    private static SymPyRun ReadSymPyRun(string line)
    {
        var fields = line.Split(' ');
        return new SymPyRun(double.Parse(fields[0], CultureInfo.InvariantCulture), Fraction.Parse(fields[1]));
    }

    private static string[] ComparisonCells(List<OurRun> ours, List<SymPyRun> theirs)
    {
        var meanMilliseconds = 1000 * theirs.Average(run => run.Seconds);
        var speedUp = theirs.Sum(run => run.Seconds) / ours.Sum(run => run.Seconds);
        var minSpeedUp = theirs.Zip(ours, (peer, own) => peer.Seconds / own.Seconds).Min();
        return [$"{meanMilliseconds:F0}", $"{speedUp:F0}", $"{minSpeedUp:F0}"];
    }

    private static void PrintResults(List<string[]> rows, string? sympyVersion, bool agreed)
    {
        string[] headings =
        [
            $"Size (mean of {ProblemsPerSize})",
            "Pivots",
            "simplex (ms)",
            "SymPy (ms)",
            "Times faster",
            "Least on one problem",
        ];
        Bench.Table(headings, rows);

        if (sympyVersion is null)
            Console.WriteLine("SymPy is left out: Python could not run its linprog.");
        else if (agreed)
            Console.WriteLine($"SymPy {sympyVersion} agrees on every optimum.");
        else
            Console.WriteLine("The optima differ.");
    }

    /// <summary>Maximise C·x subject to Ax ≤ B and x ≥ 0.</summary>
    private sealed record DenseProblem(int[] C, int[][] A, int[] B);

    private sealed record OurRun(double Seconds, int Pivots, Fraction Optimum);

    private sealed record SymPyRun(double Seconds, Fraction Optimum);

    private sealed record SymPyResults(string Version, List<SymPyRun> Runs);
}
