namespace Simplex.Benchmarks;

/// <summary>The command line of the Netlib benchmark: <c>netlib [PROBLEM...] [--alone] [--baseline PATH]</c>.</summary>
/// <param name="ProblemNames">The problems to solve. If there are none, all are solved.</param>
/// <param name="IsAlone">Whether the peers are left out. A baseline runs even so.</param>
/// <param name="Baseline">The full path of another build's <c>simplex</c> executable, or null.</param>
internal sealed record NetlibOptions(IReadOnlyList<string> ProblemNames, bool IsAlone, string? Baseline)
{
    /// <summary>Reads the arguments. If they are wrong, it says why on standard error and returns null.</summary>
    public static NetlibOptions? Read(string[] arguments)
    {
        var problemNames = new List<string>();
        var isAlone = false;
        string? baseline = null;

        var remaining = new Queue<string>(arguments);
        while (remaining.TryDequeue(out var argument))
        {
            switch (argument)
            {
                case "--alone":
                    isAlone = true;
                    break;

                case "--baseline":
                    if (baseline is not null)
                        return Refuse("--baseline can be given only once.");
                    if (!remaining.TryDequeue(out var path) || path.StartsWith("--", StringComparison.Ordinal))
                        return Refuse("--baseline needs the path of another build's simplex executable.");
                    if (!File.Exists(path))
                        return Refuse($"--baseline needs a simplex executable, but there is no file '{path}'.");

                    // A bare file name would be looked for on the PATH when the process starts.
                    baseline = Path.GetFullPath(path);
                    break;

                default:
                    problemNames.Add(argument);
                    break;
            }
        }

        return new NetlibOptions(problemNames, isAlone, baseline);
    }

    private static NetlibOptions? Refuse(string message)
    {
        Console.Error.WriteLine(message);
        return null;
    }
}
