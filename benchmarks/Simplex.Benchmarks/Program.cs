using System.Globalization;
using System.Runtime.InteropServices;

namespace Simplex.Benchmarks;

/// <summary>One benchmark. Every class that implements this is a subcommand.</summary>
internal interface IBenchmark
{
    /// <summary>The subcommand.</summary>
    string Name { get; }

    /// <summary>What it measures, as a heading.</summary>
    string Title { get; }

    /// <summary>Prints Markdown on standard output and progress on standard error. Returns false if an answer was wrong or it could not run.</summary>
    bool Run(string[] arguments);
}

internal static class Program
{
    private static int Main(string[] args)
    {
        CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        var all = typeof(Program)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
            .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
            .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
            .ToList();
        var chosen = args is [var name, ..] ? all.FindAll(benchmark => benchmark.Name == name) : all;
        if (chosen.Count == 0)
        {
            Console.Error.WriteLine("Name one benchmark, or none to run them all:");
            all.ForEach(benchmark => Console.Error.WriteLine($"  {benchmark.Name, -16}{benchmark.Title}"));
            return 2;
        }

        Console.WriteLine(
            $"{RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores ({RuntimeInformation.ProcessArchitecture}), {RuntimeInformation.FrameworkDescription}."
        );
        var passed = true;
        foreach (var benchmark in chosen)
        {
            Console.WriteLine($"\n## {benchmark.Title}\n");
            passed &= benchmark.Run([.. args.Skip(1)]);
        }

        return passed ? 0 : 1;
    }
}
