namespace Simplex.Benchmarks;

/// <summary>
/// How time and memory grow with size, on seeded transportation problems with a route from every source to every
/// sink.
/// </summary>
internal sealed class TransportBenchmark : IBenchmark
{
    // The number of sources, and of sinks. The third problem has ten times the variables of the first, and the last
    // has ten times its rows.
    private static readonly int[] Sides = [50, 100, 158, 316, 500];

    public string Name => "transport";

    public string Title => "Growth on transportation problems";

    public bool Run(string[] arguments)
    {
        List<Contender> contenders = [Contender.ThisBuild, .. Contender.InstalledPeers()];
        using var scratch = new Scratch();
        var rows = new List<string[]>();
        var agreed = true;

        foreach (var side in Sides)
        {
            Console.Error.WriteLine($"{side} by {side}");
            var path = scratch.PathOf("transport.mps");
            File.WriteAllLines(path, Mps(side));
            var answers = contenders.ConvertAll(contender => contender.Solve(path));

            agreed &= Agree(answers);
            rows.Add([$"{side} × {side}", $"{side * side:N0}", .. answers.SelectMany(Cells)]);
        }

        Bench.Table(["Sources × sinks", "Variables", .. Contender.Headings(contenders)], rows);
        if (agreed)
            Console.WriteLine("The solvers that finished agree on every optimum.");
        else
            Console.WriteLine("An optimum is missing, or the solvers disagree.");
        return agreed;
    }

    // The data are whole numbers, so the optimum is one too, and even a floating solver should print it exactly.
    private static bool Agree(List<Answer> answers)
    {
        var ours = answers[0];
        return ours.IsOptimal
            && answers.TrueForAll(answer => answer.Objective is null || answer.Objective == ours.Objective);
    }

    private static string[] Cells(Answer answer)
    {
        var time = answer.IsOptimal ? $"{answer.Run.Seconds:F2}" : answer.Status;
        return [time, $"{answer.Run.Megabytes:F0}"];
    }

    // Sources and sinks are random points in a square, and a route costs its length. There is a tenth more supply
    // than demand.
    private static IEnumerable<string> Mps(int side)
    {
        var random = new Random(side);
        var sources = RandomPoints(side, random);
        var sinks = RandomPoints(side, random);
        var demands = Enumerable.Range(0, side).Select(_ => random.Next(10, 100)).ToArray();
        var supplies = demands.Select(demand => demand + demand / 10).ToArray();
        random.Shuffle(supplies);

        yield return "NAME          TRANSPORT";
        yield return "ROWS";
        yield return " N  cost";
        for (var i = 0; i < side; i++)
            yield return $" L  s{i}";
        for (var j = 0; j < side; j++)
            yield return $" G  d{j}";

        yield return "COLUMNS";
        for (var i = 0; i < side; i++)
        {
            for (var j = 0; j < side; j++)
            {
                var route = $"x{i}_{j}";
                var cost = 1 + (int)double.Hypot(sources[i].X - sinks[j].X, sources[i].Y - sinks[j].Y);
                yield return DataLine(route, "cost", cost) + "   " + Entry($"s{i}", 1);
                yield return DataLine(route, $"d{j}", 1);
            }
        }

        yield return "RHS";
        for (var i = 0; i < side; i++)
            yield return DataLine("rhs", $"s{i}", supplies[i]);
        for (var j = 0; j < side; j++)
            yield return DataLine("rhs", $"d{j}", demands[j]);
        yield return "ENDATA";
    }

    private static List<(int X, int Y)> RandomPoints(int count, Random random) =>
        [.. Enumerable.Range(0, count).Select(_ => (random.Next(1000), random.Next(1000)))];

    // The widths put each field in the columns that fixed-format MPS gives it.
    private static string DataLine(string column, string row, int value) => $"    {column, -8}  {Entry(row, value)}";

    private static string Entry(string row, int value) => $"{row, -8}  {value, 12}";
}
