using System.Text.Json;
using Simplex.Basics;
using Simplex.Integers;
using Simplex.Models;
using Simplex.Rendering.Json;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Analysis;

/// <summary>The keys that these subjects add to a solution's JSON. A part that cannot be given is left out, and a key ending in Note says why.</summary>
internal static class AnalysisJson
{
    public static void Write(Utf8JsonWriter json, Solution solution)
    {
        var options = solution.Options;
        if (solution.Tree is not null)
            json.WriteNumber("nodes", solution.NodeCount);
        if (solution.Working is CutWorking)
            WriteList(json, "cuts", solution.Cuts, cut => json.WriteStringValue(cut.ToString()));
        if (solution is { Status: Status.Limit, Gap: { } gap })
            json.WriteString("gap", gap.ToString());
        if (solution.Iterates.Count > 0)
            json.WriteNumber("iterations", solution.Iterates.Count - 1);

        if (options.Show.HasFlag(Sections.Dual))
            json.WriteString("dual", solution.Problem.Relaxed().Dual().ToString());
        if (options.Show.HasFlag(Sections.Sensitivity))
            Part(
                json,
                "sensitivity",
                options,
                solution.Outcome is Optimal ? null : SensitivityViews.WhyNone(solution),
                deadline => Sensitivity(json, solution, deadline)
            );
        if (options.Vary is { } name)
            Part(json, "curve", options, null, deadline =>
                Curve(
                    json,
                    new ValueCurve(solution.Problem.Relaxed().ParameterNamed(name, deadline), options, deadline)
                )
            );
        if (options.Add is { } text && AddedRows.Read(text, solution.Problem) is var rows)
            Part(
                json,
                "added",
                options,
                solution.Outcome is Optimal ? null : ReoptimizationViews.WhyNone(solution),
                deadline => Added(json, new Reoptimization(solution, rows, deadline).Solution)
            );
    }

    // Each part does all its work before it writes, so a limit leaves nothing half written.
    private static void Part(
        Utf8JsonWriter json,
        string key,
        SolveOptions options,
        string? whyNone,
        Action<Deadline> write
    )
    {
        try
        {
            if (whyNone is null)
                write(new Deadline(options.TimeLimit));
        }
        catch (LimitException limit)
        {
            whyNone = limit.Message;
        }

        if (whyNone is not null)
            json.WriteString(key + "Note", whyNone);
    }

    private static void Sensitivity(Utf8JsonWriter json, Solution solution, Deadline deadline)
    {
        var report = solution.Sensitivity(deadline);
        report.Prepare(
            Enumerable.Range(0, report.Variables.Count),
            Enumerable.Range(0, report.Constraints.Count),
            deadline
        );
        json.WriteStartObject("sensitivity");
        WriteRanges("costs", report.Variables.Select(line => (line.Name, line.Range)));
        WriteRanges("rhs", report.Constraints.Select(line => (line.Name, line.Range)));
        SolutionJson.WriteVector(json, "prices", report.Ranging.Optimum.Duals);
        SolutionJson.WriteVector(
            json,
            "reducedCosts",
            solution.Problem.ByVariable(report.Variables.Select(line => line.ReducedCost))
        );
        json.WriteBoolean("degenerate", report.IsDegenerate);
        json.WriteEndObject();

        void WriteRanges(string key, IEnumerable<(string Name, (Fraction? Low, Fraction? High) Range)> lines)
        {
            json.WriteStartObject(key);
            foreach (var (name, (low, high)) in lines)
                WriteList(json, name, [low, high], end => json.WriteStringValue(end?.ToString()));
            json.WriteEndObject();
        }
    }

    private static void Curve(Utf8JsonWriter json, ValueCurve curve) => WriteList(json, "curve", curve.Pieces, piece =>
        {
            json.WriteStartObject();
            json.WriteString("from", piece.From?.ToString());
            json.WriteString("to", piece.To?.ToString());
            json.WriteString("intercept", piece.Intercept.ToString());
            json.WriteString("slope", piece.Slope.ToString());
            json.WriteEndObject();
        });

    private static void Added(Utf8JsonWriter json, Solution after)
    {
        json.WriteStartObject("added");
        json.WriteString("status", OptionCatalog.Word(after.Status));
        if (after.Outcome is Optimal optimal)
        {
            json.WriteString("objective", optimal.Value.ToString());
            SolutionJson.WriteVector(json, "values", optimal.Point);
        }

        json.WriteBoolean("verified", after.Verified);
        json.WriteEndObject();
    }

    private static void WriteList<T>(Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
            write(item);
        json.WriteEndArray();
    }
}
