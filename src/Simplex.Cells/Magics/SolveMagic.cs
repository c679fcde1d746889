using Simplex.Basics;
using Simplex.Cells.Hosting;
using Simplex.Formats;
using Simplex.Homework.Setting;
using Simplex.Rendering.Notebooks;
using Simplex.Solving;

namespace Simplex.Cells.Magics;

/// <summary><c>#!simplex</c>: reads a problem, solves it and shows the solution.</summary>
internal static class SolveMagic
{
    public const string Name = MagicSpelling.SolveMagic;

    /// <summary>Refuses a part with no problem under it, or with options that cannot be read.</summary>
    public static void Check(MagicPart part)
    {
        if (part.IsEmpty)
        {
            throw new SimplexException(
                "There is no problem under #!simplex. Type it on the lines below, "
                    + "or write 'load' and a file name there. #!simplex-help shows an example."
            );
        }

        MagicOptions.Read(part);
    }

    public static void Run(MagicPart part, NamedResults results, ICellHost host)
    {
        var (options, name) = MagicOptions.Read(part);
        var solution = Solve(part.Body, options, host);

        if (name is not null)
        {
            results.Set(name, solution);
            host.ReceiveResult(name, solution);
        }

        if (HasMoreToShowThanChart(solution, options))
            host.ShowValue(solution);

        // A solve that reached a limit shows how far it came, and then fails the cell, since that is no answer.
        if (solution.Outcome is LimitReached limit)
            throw new LimitException(limit.Reason);

        if (options.Show.HasFlag(Sections.Chart))
            host.ShowChart(solution);
    }

    private static Solution Solve(string body, SolveOptions options, ICellHost host)
    {
        var problem = ModelReader.ReadCell(body, host.Folder);
        var hasReported = false;
        try
        {
            return Solver.Solve(problem, options, new Deadline(options.TimeLimit, Report, host.Cancellation));
        }
        finally
        {
            if (hasReported)
                host.ReportProgress("");
        }

        void Report(string line)
        {
            hasReported = true;
            host.ReportProgress(line);
        }
    }

    // A limit, or a note on how the problem was read, is shown even if only the chart was asked for.
    private static bool HasMoreToShowThanChart(Solution solution, SolveOptions options)
    {
        var asksOnlyForChart = options.Show == Sections.Chart && !options.AsksWhatIf && options.Points.Count == 0;
        return !asksOnlyForChart || solution.Status == Status.Limit || solution.Problem.Notes.Count > 0;
    }
}
