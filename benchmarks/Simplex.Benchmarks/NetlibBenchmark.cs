using System.IO.Compression;

namespace Simplex.Benchmarks;

/// <summary>Each solver in turn on each Netlib problem. Arguments narrow the run to the problems so named; --alone leaves out the peers.</summary>
internal sealed class NetlibBenchmark : IBenchmark
{
    public string Name => "netlib";

    public string Title => "Netlib, whole process";

    public bool Run(string[] arguments)
    {
        var folder = Path.Combine(Bench.Shared, "netlib");
        if (!Directory.Exists(folder))
        {
            Console.WriteLine("Skipped: the folder ../shared/netlib is absent.");
            return true;
        }

        var names = arguments.Where(argument => argument != "--alone").ToList();
        var problems = File.ReadLines(Path.Combine(folder, "reference.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .Select(cells => new Reference(cells[0], cells[4], cells[5], cells[6]))
            .Where(problem => names.Count == 0 || names.Contains(Path.GetFileName(problem.Name)))
            .ToList();
        if (problems.Count == 0)
        {
            Console.Error.WriteLine($"No Netlib problem is named {string.Join(" or ", names)}.");
            return false;
        }

        var contenders = Contender.Installed().Take(arguments.Contains("--alone") ? 1 : int.MaxValue).ToList();
        using var scratch = new Scratch();
        var results = problems.ConvertAll(problem =>
        {
            // QSopt_ex cannot read gzip, so all are given the unpacked file.
            var path = scratch.PathOf("problem.mps");
            using (
                var packed = new GZipStream(
                    File.OpenRead(Path.Combine(folder, problem.Name + ".mps.gz")),
                    CompressionMode.Decompress
                )
            )
            using (var plain = File.Create(path))
                packed.CopyTo(plain);

            Console.Error.WriteLine(problem.Name);
            return contenders.ConvertAll(contender => Judge(contender, problem, path));
        });

        Summarize(contenders, results);
        Bench.Table(
            ["Problem", .. contenders.SelectMany(contender => (string[])[$"{contender.Name} (s)", "MB"])],
            problems.Zip(results, (problem, row) => (string[])[problem.Name, .. row.SelectMany(result => result.Cells)])
        );
        return results.TrueForAll(row => row[0].Fault is null);
    }

    private static void Summarize(List<Contender> contenders, List<List<Result>> results)
    {
        var means = contenders
            .Select((_, k) => Math.Exp(results.Average(row => Math.Log(1 + row[k].Seconds))) - 1)
            .ToList();
        var peer = contenders.FindIndex(contender => contender.Name == "QSopt_ex");
        Bench.Table(
            [
                "Solver",
                $"Right, of {results.Count}",
                "Shifted geometric mean (s)",
                "Ratio to QSopt_ex",
                "Slowest (s)",
                "Most memory (MB)",
            ],
            contenders.Select(
                (contender, k) =>
                    (string[])
                        [
                            contender.Name + (contender.IsExact ? "" : " (floating)"),
                            $"{results.Count(row => row[k].Fault is null)}",
                            $"{means[k]:F3}",
                            peer < 0 ? "" : $"{means[k] / means[peer]:F2}",
                            $"{results.Max(row => row[k].Seconds):F2}",
                            $"{results.Max(row => row[k].Megabytes):F0}",
                        ]
            )
        );
    }

    private static Result Judge(Contender contender, Reference reference, string path)
    {
        var answer = contender.Solve(path);
        var fault =
            answer.Status != reference.Status ? answer.Status
            : answer.Status != "optimal" || Matches(answer.Objective) ? null
            // QSopt_ex leaves out the objective's constant, which is not counted against it.
            : contender.Name == "QSopt_ex" && Matches(answer.Objective + LinearProgram.Load(path).Objective.Constant)
                ? null
            : "wrong value";
        return new(answer.Run.Seconds, answer.Run.Megabytes, fault);

        bool Matches(Fraction? objective) =>
            objective is { } value
            && (
                contender.IsExact && reference.Exact.Length > 0
                    ? value == Contender.Exact(reference.Exact)
                    : Math.Abs((double)(value / Fraction.Parse(reference.Decimal)) - 1) <= 1e-6
            );
    }

    private sealed record Reference(string Name, string Status, string Exact, string Decimal);

    private sealed record Result(double Seconds, double? Megabytes, string? Fault)
    {
        public string[] Cells => [$"{Seconds:F3}" + (Fault is null ? "" : $" ({Fault})"), $"{Megabytes:F0}"];
    }
}
