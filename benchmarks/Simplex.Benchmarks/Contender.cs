using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Simplex.Benchmarks;

/// <summary>A solver that is run as a process of its own.</summary>
internal sealed partial record Contender(string Name, bool IsExact, Func<string, Answer> Solve)
{
    public const string BaselineName = "baseline";
    public const string QSoptName = "QSopt_ex";

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(20);

    /// <summary>The <c>simplex</c> executable that was built with this program.</summary>
    public static Contender ThisBuild { get; } = new("simplex", IsExact: true, path => RunSimplex(Bench.Tool, path));

    /// <summary>The <c>simplex</c> executable of another build.</summary>
    public static Contender Baseline(string executable) =>
        new(BaselineName, IsExact: true, path => RunSimplex(executable, path));

    /// <summary>The other solvers that are on the PATH. A note is printed for each that is not.</summary>
    public static List<Contender> InstalledPeers()
    {
        var peers = new List<Contender>();
        if (Bench.Find("esolver") is { } esolver)
            peers.Add(new Contender(QSoptName, IsExact: true, path => RunQSopt(esolver, path)));
        else
            Console.WriteLine("QSopt_ex is left out: `esolver` is not on the PATH.\n");

        if (Bench.Find("clp") is { } clp)
            peers.Add(new Contender("Clp", IsExact: false, path => RunClp(clp, path)));
        else
            Console.WriteLine("Clp is left out: `clp` is not on the PATH.\n");

        return peers;
    }

    /// <summary>The headings of a table's columns: the time and the memory of each contender.</summary>
    public static IEnumerable<string> Headings(IEnumerable<Contender> contenders)
    {
        foreach (var contender in contenders)
        {
            yield return $"{contender.Name} (s)";
            yield return "MB";
        }
    }

    /// <summary>Reads a whole number or a quotient of two, of any length.</summary>
    public static Fraction ParseExact(string text)
    {
        var parts = text.Split('/').Select(part => BigInteger.Parse(part, CultureInfo.InvariantCulture)).ToArray();
        return parts.Length == 2 ? new Fraction(parts[0], parts[1]) : parts[0];
    }

    private static Answer RunSimplex(string program, string path)
    {
        var run = ProcessRun.Of(program, ["solve", path, "--format", "json"], TimeLimit);

        // A baseline may be any file, so its output need not be a JSON object.
        if (run.Output is null || !run.Output.StartsWith('{'))
            return Failure(run);

        using var json = JsonDocument.Parse(run.Output);
        var result = json.RootElement;
        var isVerified = result.TryGetProperty("verified", out var verified) && verified.GetBoolean();
        if (!isVerified)
            return new Answer(run, "unverified");

        var status = result.GetProperty("status").GetString()!;
        if (result.TryGetProperty("objective", out var objective) && objective.GetString() is { } text)
            return new Answer(run, status, ParseExact(text));

        return new Answer(run, status);
    }

    private static Answer RunQSopt(string program, string path)
    {
        var solutionFile = path + ".sol";
        File.Delete(solutionFile);
        var run = ProcessRun.Of(program, ["-O", solutionFile, path], TimeLimit);
        if (run.Output is null || !File.Exists(solutionFile))
            return Failure(run);

        var text = File.ReadAllText(solutionFile);
        var optimum = QSoptValue().Match(text);
        if (optimum.Success)
            return new Answer(run, "optimal", ParseExact(optimum.Groups[1].Value));
        if (text.Contains("INFEASIBLE", StringComparison.Ordinal))
            return new Answer(run, "infeasible");

        return Failure(run);
    }

    private static Answer RunClp(string program, string path)
    {
        var run = ProcessRun.Of(program, [path, "-solve"], TimeLimit);
        if (run.Output is null)
            return Failure(run);

        var optimum = ClpValue().Match(run.Output);
        if (optimum.Success)
            return new Answer(run, "optimal", Fraction.Parse(optimum.Groups[1].Value));
        if (run.Output.Contains("infeasible", StringComparison.OrdinalIgnoreCase))
            return new Answer(run, "infeasible");

        return Failure(run);
    }

    private static Answer Failure(ProcessRun run) => new(run, run.Output is null ? "time-out" : "failed");

    [GeneratedRegex(@"status OPTIMAL\s+Value = (\S+)")]
    private static partial Regex QSoptValue();

    [GeneratedRegex(@"Optimal objective (\S+) - ")]
    private static partial Regex ClpValue();
}
