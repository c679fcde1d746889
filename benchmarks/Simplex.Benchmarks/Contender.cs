using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Simplex.Benchmarks;

/// <summary>What a solver said about an MPS file. The status is optimal, infeasible, or a word for why there is no answer.</summary>
internal sealed record Answer(ProcessRun Run, string Status, Fraction? Objective = null);

/// <summary>A solver that is run as a process of its own.</summary>
internal sealed partial record Contender(string Name, bool IsExact, Func<string, Answer> Solve)
{
    public static readonly TimeSpan Limit = TimeSpan.FromSeconds(20);

    /// <summary>This product, and then whichever of its peers are installed.</summary>
    public static List<Contender> Installed()
    {
        List<Contender> found = [new("simplex", true, Ours)];
        if (Bench.Find("esolver") is { } esolver)
            found.Add(new("QSopt_ex", true, path => QSopt(esolver, path)));
        else
            Console.WriteLine("QSopt_ex is left out: `esolver` is not on the PATH.\n");
        if (Bench.Find("clp") is { } clp)
            found.Add(new("Clp", false, path => Clp(clp, path)));
        else
            Console.WriteLine("Clp is left out: `clp` is not on the PATH.\n");
        return found;
    }

    private static Answer Ours(string path)
    {
        var run = ProcessRun.Of(Bench.Tool, ["solve", path, "--format", "json"], Limit);
        if (string.IsNullOrEmpty(run.Output))
            return Failure(run);

        using var json = JsonDocument.Parse(run.Output);
        var result = json.RootElement;
        return !result.TryGetProperty("verified", out var verified) || !verified.GetBoolean()
            ? new(run, "unverified")
            : new(
                run,
                result.GetProperty("status").GetString()!,
                result.TryGetProperty("objective", out var objective) && objective.GetString() is { } text
                    ? Exact(text)
                    : null
            );
    }

    private static Answer QSopt(string program, string path)
    {
        var solution = path + ".sol";
        File.Delete(solution);
        var run = ProcessRun.Of(program, ["-O", solution, path], Limit);
        var text = run.Output is not null && File.Exists(solution) ? File.ReadAllText(solution) : "";
        return QSoptValue().Match(text) is { Success: true } value ? new(run, "optimal", Exact(value.Groups[1].Value))
            : text.Contains("INFEASIBLE", StringComparison.Ordinal) ? new(run, "infeasible")
            : Failure(run);
    }

    private static Answer Clp(string program, string path)
    {
        var run = ProcessRun.Of(program, [path, "-solve"], Limit);
        return ClpValue().Match(run.Output ?? "") is { Success: true } value
                ? new(run, "optimal", Fraction.Parse(value.Groups[1].Value))
            : (run.Output ?? "").Contains("infeasible", StringComparison.OrdinalIgnoreCase) ? new(run, "infeasible")
            : Failure(run);
    }

    /// <summary>Reads a whole number or a quotient of two, of any length.</summary>
    public static Fraction Exact(string text) =>
        text.Split('/').Select(part => System.Numerics.BigInteger.Parse(part, CultureInfo.InvariantCulture)).ToArray()
            is var parts
        && parts.Length == 2
            ? new Fraction(parts[0], parts[1])
            : parts[0];

    private static Answer Failure(ProcessRun run) => new(run, run.Output is null ? "time-out" : "failed");

    [GeneratedRegex(@"status OPTIMAL\s+Value = (\S+)")]
    private static partial Regex QSoptValue();

    [GeneratedRegex(@"Optimal objective (\S+) - ")]
    private static partial Regex ClpValue();
}
