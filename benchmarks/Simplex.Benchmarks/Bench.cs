namespace Simplex.Benchmarks;

/// <summary>What the benchmarks share: where things are, and how results are printed.</summary>
internal static class Bench
{
    // This program is in benchmarks/Simplex.Benchmarks/bin/<configuration>/<framework>.
    private static readonly DirectoryInfo Output = new(AppContext.BaseDirectory);

    /// <summary>The checkout.</summary>
    public static string Root { get; } = Path.GetFullPath(Path.Combine(Output.FullName, "..", "..", "..", "..", ".."));

    /// <summary>The outside material beside the checkout.</summary>
    public static string Shared { get; } = Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    /// <summary>The <c>simplex</c> executable that was built with this program.</summary>
    public static string Tool { get; } =
        Path.Combine(Root, "src", "Simplex.Cli", "bin", Output.Parent!.Name, Output.Name, ExecutableName("simplex"));

    /// <summary>The full path of a program on the PATH, or null.</summary>
    public static string? Find(string program)
    {
        var searchPath = Environment.GetEnvironmentVariable("PATH") ?? "";
        return searchPath
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, ExecutableName(program)))
            .FirstOrDefault(File.Exists);
    }

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>Prints a Markdown table whose first column is set left and whose others are set right.</summary>
    public static void Table(IReadOnlyList<string> headings, IEnumerable<IReadOnlyList<string>> rows)
    {
        Console.WriteLine($"| {string.Join(" | ", headings)} |");
        Console.WriteLine("|---|" + string.Concat(Enumerable.Repeat("--:|", headings.Count - 1)));
        foreach (var row in rows)
            Console.WriteLine($"| {string.Join(" | ", row)} |");
        Console.WriteLine();
    }

    private static string ExecutableName(string program) => OperatingSystem.IsWindows() ? program + ".exe" : program;
}
