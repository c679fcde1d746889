namespace Simplex.Benchmarks;

/// <summary>How time and memory grow with size, on seeded transportation problems with a route from every source to every sink.</summary>
internal sealed class TransportBenchmark : IBenchmark
{
    public string Name => "transport";

    public string Title => "Growth on transportation problems";

    public bool Run(string[] arguments)
    {
        var contenders = Contender.Installed();
        using var scratch = new Scratch();
        var (rows, agreed) = (new List<string[]>(), true);

        // The third has ten times the variables of the first, and the last has ten times its rows.
        foreach (var side in (int[])[50, 100, 158, 316, 500])
        {
            Console.Error.WriteLine($"{side} by {side}");
            var path = scratch.PathOf("transport.mps");
            File.WriteAllLines(path, Mps(side));
            var answers = contenders.ConvertAll(contender => contender.Solve(path));

            // The data are whole numbers, so the optimum is one too, and even a floating solver should print it exactly.
            agreed &=
                answers[0].Status == "optimal"
                && answers.TrueForAll(answer => answer.Objective is null || answer.Objective == answers[0].Objective);
            rows.Add([$"{side} × {side}", $"{side * side:N0}", .. answers.SelectMany(Cells)]);
        }

        Bench.Table(
            [
                "Sources × sinks",
                "Variables",
                .. contenders.SelectMany(contender => (string[])[$"{contender.Name} (s)", "MB"]),
            ],
            rows
        );
        Console.WriteLine(
            agreed
                ? "The solvers that finished agree on every optimum."
                : "An optimum is missing, or the solvers disagree."
        );
        return agreed;
    }

    private static string[] Cells(Answer answer) =>
        [answer.Status == "optimal" ? $"{answer.Run.Seconds:F2}" : answer.Status, $"{answer.Run.Megabytes:F0}"];

    // Sources and sinks are random points in a square, and a route costs its length. There is a tenth more supply than demand.
    private static IEnumerable<string> Mps(int side)
    {
        var random = new Random(side);
        var places = Enumerable.Range(0, 2 * side).Select(_ => (X: random.Next(1000), Y: random.Next(1000))).ToList();
        var demands = Enumerable.Range(0, side).Select(_ => random.Next(10, 100)).ToArray();
        var supplies = demands.Select(demand => demand + demand / 10).ToArray();
        random.Shuffle(supplies);

        var all = Enumerable.Range(0, side);
        IEnumerable<string>[] sections =
        [
            ["NAME          TRANSPORT", "ROWS", " N  cost"],
            all.Select(i => $" L  s{i}"),
            all.Select(j => $" G  d{j}"),
            ["COLUMNS"],
            all.SelectMany(i =>
                all.SelectMany(j =>
                    (string[])
                        [
                            $"{Field($"x{i}_{j}", "cost", 1 + (int)double.Hypot(places[i].X - places[side + j].X, places[i].Y - places[side + j].Y))}   {$"s{i}", -8}  {1, 12}",
                            Field($"x{i}_{j}", $"d{j}", 1),
                        ]
                )
            ),
            ["RHS"],
            all.Select(i => Field("rhs", $"s{i}", supplies[i])),
            all.Select(j => Field("rhs", $"d{j}", demands[j])),
            ["ENDATA"],
        ];
        return sections.SelectMany(section => section);

        static string Field(string column, string row, int value) => $"    {column, -8}  {row, -8}  {value, 12}";
    }
}
