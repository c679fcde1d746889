namespace Simplex.Benchmarks;

/// <summary>One benchmark. Every class that implements this is a subcommand.</summary>
internal interface IBenchmark
{
    /// <summary>The subcommand.</summary>
    string Name { get; }

    /// <summary>What it measures, as a heading.</summary>
    string Title { get; }

    /// <summary>
    /// Prints Markdown on standard output and progress on standard error. Returns false if an answer was wrong or it
    /// could not run.
    /// </summary>
    bool Run(string[] arguments);
}
