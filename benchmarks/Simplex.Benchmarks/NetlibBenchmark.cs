using System.IO.Compression;

namespace Simplex.Benchmarks;

/// <summary>Each solver in turn on each Netlib problem. <see cref="NetlibOptions"/> describes the arguments.</summary>
internal sealed class NetlibBenchmark : IBenchmark
{
    // How far a value may be from the reference, relatively, when one of the two is a rounded decimal.
    private const double RelativeTolerance = 1e-6;

    private static readonly string Folder = Path.Combine(Bench.Shared, "netlib");

    public string Name => "netlib";

    public string Title => "Netlib, whole process";

    public bool Run(string[] arguments)
    {
        if (NetlibOptions.Read(arguments) is not { } options)
            return false;

        if (!Directory.Exists(Folder))
        {
            Console.WriteLine("Skipped: the folder ../shared/netlib is absent.");
            return true;
        }

        var problems = ReadProblems(options.ProblemNames);
        if (problems.Count == 0)
        {
            Console.Error.WriteLine($"No Netlib problem is named {string.Join(" or ", options.ProblemNames)}.");
            return false;
        }

        var allResults = ChooseContenders(options).ConvertAll(contender => new ContenderResults(contender));
        using var scratch = new Scratch();
        foreach (var problem in problems)
        {
            // QSopt_ex cannot read gzip, so all are given the unpacked file.
            var path = scratch.PathOf("problem.mps");
            Unpack(problem, path);

            Console.Error.WriteLine(problem.Name);
            foreach (var entry in allResults)
                entry.Results.Add(Measure(entry.Contender, problem, path));
        }

        PrintSummary(allResults, problems.Count);
        PrintBaselineRatio(allResults);
        PrintEachProblem(allResults, problems);
        return allResults[0].RightCount == problems.Count;
    }

    /// <summary>The problems with these names, or all of them if there are no names.</summary>
    private static List<Problem> ReadProblems(IReadOnlyList<string> names) =>
        File.ReadLines(Path.Combine(Folder, "reference.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Select(cells => new Problem(Name: cells[0], Status: cells[4], Exact: cells[5], Decimal: cells[6]))
            .Where(problem => names.Count == 0 || names.Contains(Path.GetFileName(problem.Name)))
            .ToList();

    /// <summary>This build always comes first.</summary>
    private static List<Contender> ChooseContenders(NetlibOptions options)
    {
        List<Contender> contenders = [Contender.ThisBuild];
        if (options.Baseline is { } executable)
            contenders.Add(Contender.Baseline(executable));

        var peers = Contender.InstalledPeers();
        if (!options.IsAlone)
            contenders.AddRange(peers);
        return contenders;
    }

    private static void Unpack(Problem problem, string destination)
    {
        var source = Path.Combine(Folder, problem.Name + ".mps.gz");
        using var packed = new GZipStream(File.OpenRead(source), CompressionMode.Decompress);
        using var plain = File.Create(destination);
        packed.CopyTo(plain);
    }

    private static Result Measure(Contender contender, Problem problem, string path)
    {
        var answer = contender.Solve(path);
        return new Result(answer.Run.Seconds, answer.Run.Megabytes, FindFault(contender, answer, problem, path));
    }

    /// <summary>A word or two for what is wrong with an answer, or null if it is right.</summary>
    private static string? FindFault(Contender contender, Answer answer, Problem problem, string path)
    {
        if (answer.Status != problem.Status)
            return answer.Status;
        if (!answer.IsOptimal || IsOptimum(answer.Objective, problem, contender.IsExact))
            return null;

        // QSopt_ex leaves out the objective's constant, which is not counted against it.
        if (contender.Name == Contender.QSoptName)
        {
            var withConstant = answer.Objective + LinearProgram.Load(path).Objective.Constant;
            if (IsOptimum(withConstant, problem, contender.IsExact))
                return null;
        }

        return "wrong value";
    }

    private static bool IsOptimum(Fraction? objective, Problem problem, bool isExact)
    {
        if (objective is not { } value)
            return false;
        if (isExact && problem.Exact.Length > 0)
            return value == Contender.ParseExact(problem.Exact);

        var ratio = (double)(value / Fraction.Parse(problem.Decimal));
        return Math.Abs(ratio - 1) <= RelativeTolerance;
    }

    private static void PrintSummary(List<ContenderResults> allResults, int problemCount)
    {
        var qsopt = allResults.Find(entry => entry.Contender.Name == Contender.QSoptName);
        var rows = new List<string[]>();
        foreach (var entry in allResults)
        {
            var name = entry.Contender.Name + (entry.Contender.IsExact ? "" : " (floating)");
            var mean = entry.ShiftedGeometricMean;
            var ratio = qsopt is null ? "" : $"{mean / qsopt.ShiftedGeometricMean:F2}";
            var maxSeconds = entry.Results.Max(result => result.Seconds);
            var maxMegabytes = entry.Results.Max(result => result.Megabytes);
            rows.Add([name, $"{entry.RightCount}", $"{mean:F3}", ratio, $"{maxSeconds:F2}", $"{maxMegabytes:F0}"]);
        }

        string[] headings =
        [
            "Solver",
            $"Right, of {problemCount}",
            "Shifted geometric mean (s)",
            "Ratio to QSopt_ex",
            "Slowest (s)",
            "Most memory (MB)",
        ];
        Bench.Table(headings, rows);
    }

    private static void PrintBaselineRatio(List<ContenderResults> allResults)
    {
        var baseline = allResults.Find(entry => entry.Contender.Name == Contender.BaselineName);
        if (baseline is null)
            return;

        var ratio = allResults[0].ShiftedGeometricMean / baseline.ShiftedGeometricMean;
        Console.WriteLine($"Ratio of our shifted geometric mean to the baseline's: {ratio:F3} (below 1 is faster).");

        // A run that fails at once looks fast, so a ratio that includes one says little.
        var failures = baseline.Results.Count - baseline.RightCount;
        if (failures > 0)
            Console.WriteLine($"The baseline has no right answer for {failures} of the problems, whose times count.");
        Console.WriteLine();
    }

    private static void PrintEachProblem(List<ContenderResults> allResults, List<Problem> problems)
    {
        var rows = new List<string[]>();
        foreach (var (i, problem) in problems.Index())
            rows.Add([problem.Name, .. allResults.SelectMany(entry => entry.Results[i].Cells())]);

        var contenders = allResults.Select(entry => entry.Contender);
        Bench.Table(["Problem", .. Contender.Headings(contenders)], rows);
    }

    /// <summary>A line of reference.tsv. The exact optimum is empty where only the decimal one is known.</summary>
    private sealed record Problem(string Name, string Status, string Exact, string Decimal);

    private sealed record Result(double Seconds, double? Megabytes, string? Fault)
    {
        public string[] Cells()
        {
            var remark = Fault is null ? "" : $" ({Fault})";
            return [$"{Seconds:F3}{remark}", $"{Megabytes:F0}"];
        }
    }

    /// <summary>One contender's results, in the order of the problems.</summary>
    private sealed record ContenderResults(Contender Contender)
    {
        public List<Result> Results { get; } = [];

        public int RightCount => Results.Count(result => result.Fault is null);

        /// <summary>
        /// exp(mean of ln(1 + t)) − 1, for times t in seconds. The shift of one second keeps the quickest problems
        /// from deciding the mean.
        /// </summary>
        public double ShiftedGeometricMean => Math.Exp(Results.Average(result => Math.Log(1 + result.Seconds))) - 1;
    }
}
