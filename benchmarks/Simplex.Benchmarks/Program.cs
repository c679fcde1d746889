using System.Globalization;
using System.Runtime.InteropServices;

namespace Simplex.Benchmarks;

internal static class Program
{
    private static int Main(string[] args)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        var all = AllBenchmarks();
        var chosen = args.Length == 0 ? all : all.FindAll(benchmark => benchmark.Name == args[0]);
        if (chosen.Count == 0)
        {
            Console.Error.WriteLine("Name one benchmark, or none to run them all:");
            foreach (var benchmark in all)
                Console.Error.WriteLine($"  {benchmark.Name, -16}{benchmark.Title}");
            return 2;
        }

        Console.WriteLine(
            $"{RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores "
                + $"({RuntimeInformation.ProcessArchitecture}), {RuntimeInformation.FrameworkDescription}."
        );

        var passed = true;
        foreach (var benchmark in chosen)
        {
            Console.WriteLine($"\n## {benchmark.Title}\n");
            passed &= benchmark.Run([.. args.Skip(1)]);
        }

        return passed ? 0 : 1;
    }

    private static List<IBenchmark> AllBenchmarks() =>
        typeof(Program)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
            .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
            .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
            .ToList();
}
