using System.Diagnostics;
using System.Globalization;

namespace Simplex.Benchmarks;

/// <summary>
/// What a student waits for on opening a notebook: from Jupyter starting the kernel to the first tableau. Each build
/// is set up by its own <c>simplex lab</c>, under a home folder of its own.
/// </summary>
internal sealed class KernelBenchmark : IBenchmark
{
    // One more round comes first and is not counted, since it fills the caches of the disk and of #r.
    private const int Rounds = 5;

    // Prints the seconds until the kernel answers, until the #r cell ends and until the tableaux arrive.
    private const string ClientProgram = """
        import time
        from jupyter_client.manager import KernelManager
        start = time.perf_counter()
        times = []
        def mark():
            times.append(time.perf_counter() - start)
        def watch(message):
            if 'pivot"' in message["content"].get("data", {}).get("text/html", "") and len(times) == 2:
                mark()
        manager = KernelManager(kernel_name=".net-simplex")
        manager.start_kernel()
        client = manager.client()
        try:
            client.start_channels()
            client.wait_for_ready(120)
            mark()
            client.execute_interactive('#r "nuget: Simplex.Interactive, *-*"', timeout=300, output_hook=watch)
            mark()
            cell = "#!simplex\nmax z = 3x1 + 5x2\nx1 + 2x2 <= 14\n3x1 + 2x2 <= 24"
            client.execute_interactive(cell, timeout=300, output_hook=watch)
        finally:
            client.stop_channels()
            manager.shutdown_kernel()
        del client, manager
        print("seconds", *times)
        """;

    public string Name => "kernel";

    public string Title => "From starting the kernel to the first tableau";

    public bool Run(string[] arguments)
    {
        if (arguments is not ([] or ["--baseline", _]))
        {
            Console.Error.WriteLine("kernel takes only --baseline PATH, the simplex executable of another build.");
            return false;
        }

        if (FindPythonWithJupyter() is not { } python)
        {
            Console.WriteLine("This benchmark is left out: no Python has jupyter_client.");
            return true;
        }

        using var scratch = new Scratch();
        List<Build> builds = [new("This build", Bench.Tool, scratch.PathOf("ours"))];
        if (arguments is [_, var baseline])
            builds.Add(new Build("Baseline", Path.GetFullPath(baseline), scratch.PathOf("baseline")));
        if (!builds.TrueForAll(build => RunAtHome(build, build.Tool, "lab", "--no-launch", "course") is not null))
            return false;

        // The builds take turns, so that both meet the same state of the machine.
        for (var round = 0; round <= Rounds; round++)
        {
            Console.Error.WriteLine($"Round {round} of {Rounds}");
            if (!builds.TrueForAll(build => Measure(build, python)))
                return false;
        }

        PrintTable(builds);
        return true;
    }

    private static string? FindPythonWithJupyter()
    {
        // A system's Jupyter may belong to another Python than the first on the PATH.
        var besideJupyter = Path.Combine(Path.GetDirectoryName(Bench.Find("jupyter")) ?? "", "python3");
        string?[] candidates = [besideJupyter, Bench.Find("python3"), Bench.Find("python")];
        return Array.Find(candidates, python => File.Exists(python) && HasJupyter(python));

        static bool HasJupyter(string python) =>
            ProcessRun.Of(python, ["-c", "import jupyter_client; print(1)"], TimeSpan.FromMinutes(1)).Output?.Trim()
            == "1";
    }

    private static bool Measure(Build build, string python)
    {
        var words = RunAtHome(build, python, "-c", ClientProgram)?.Split("seconds")[^1].Trim().Split(' ');
        if (words is not { Length: 3 })
        {
            Console.Error.WriteLine($"{build.Name} showed no tableau.");
            return false;
        }

        build.Times.Add(Array.ConvertAll(words, word => double.Parse(word, CultureInfo.InvariantCulture)));
        return true;
    }

    /// <summary>Returns what a program printed, or null if it failed.</summary>
    private static string? RunAtHome(Build build, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Directory.CreateDirectory(build.Home).FullName,
            RedirectStandardOutput = true,
        };
        foreach (var name in new[] { "HOME", "USERPROFILE", "DOTNET_CLI_HOME" })
            start.Environment[name] = build.Home;
        foreach (var name in new[] { "NUGET_PACKAGES", "SIMPLEX_HOME", "JUPYTER_DATA_DIR" })
            start.Environment[name] = Path.Combine(build.Home, name);

        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : null;
    }

    private static void PrintTable(List<Build> builds)
    {
        var rows = builds.ConvertAll<string[]>(build =>
            [
                build.Name,
                $"{build.Median(0):F2}",
                $"{build.Median(1):F2}",
                $"{build.Median(2):F2}",
                $"{build.Median(2) / builds[^1].Median(2):F2}",
            ]
        );
        Bench.Table(["Build", "Kernel answers, s", "`#r` ends, s", "First tableau, s", "Ratio to the last"], rows);
    }

    private sealed record Build(string Name, string Tool, string Home)
    {
        public List<double[]> Times { get; } = [];

        public double Median(int stage) => Bench.Median(Times.Skip(1).Select(round => round[stage]));
    }
}
