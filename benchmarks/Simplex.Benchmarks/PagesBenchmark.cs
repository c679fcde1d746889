namespace Simplex.Benchmarks;

/// <summary>
/// Whole runs of <c>simplex run</c>. With --baseline and another build's executable, the two take turns.
/// </summary>
internal sealed class PagesBenchmark : IBenchmark
{
    private const int Runs = 5;
    private const string Cell = "#!simplex\nmax 3x + 4y\nx + y <= 4\n";

    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(5);

    public string Name => "pages";

    public string Title => "Running notebooks and writing their pages";

    public bool Run(string[] arguments)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("plain.dib"), "#!markdown\n# Words\n" + Cell);
        File.WriteAllText(scratch.PathOf("formula.dib"), "#!markdown\n# Words\n$x_1 \\le 4$\n" + Cell);
        (string Title, string Path)[] inputs =
        [
            ("One cell", scratch.PathOf("plain.dib")),
            ("One cell and a formula", scratch.PathOf("formula.dib")),
            ("All of notebooks/", Path.Combine(Bench.Root, "notebooks")),
        ];
        string[] tools = arguments is ["--baseline", var other] ? [Bench.Tool, other] : [Bench.Tool];

        var rows = new List<string[]>();
        foreach (var (title, path) in inputs)
        {
            var rounds = new List<ProcessRun[]>();
            for (var round = 0; round < Runs; round++)
                rounds.Add([.. tools.Select(tool => Export(tool, path))]);

            // The command prints the path of the index once it has written one.
            if (rounds.SelectMany(runs => runs).Any(run => string.IsNullOrEmpty(run.Output)))
                return false;

            var medians = tools.Select((_, k) => Bench.Median(rounds.Select(runs => runs[k].Seconds)));
            rows.Add([title, .. medians.Select(seconds => $"{seconds:F2} s")]);
        }

        string[] headings = ["Notebooks", "This build", "Baseline"];
        Bench.Table(headings[..(tools.Length + 1)], rows);
        return true;
    }

    private static ProcessRun Export(string tool, string path)
    {
        using var output = new Scratch();
        return ProcessRun.Of(tool, ["run", path, "--out", output.Folder], Limit);
    }
}
