using System.Text.Json;
using Simplex.Analysis;
using Simplex.Analysis.WhatIf;
using Simplex.Basics;
using Simplex.Integers;
using Simplex.Models;
using Simplex.Rendering.Analysis;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Json;

/// <summary>
/// The keys that the integer methods, the interior path, duality and sensitivity add to a solution's JSON. A part that
/// cannot be given is left out, and a key ending in Note says why.
/// </summary>
internal static class AnalysisJson
{
    public static void Write(Utf8JsonWriter json, Solution solution)
    {
        WriteWorking(json, solution);

        var options = solution.Options;
        if (options.Show.HasFlag(Sections.Dual))
            json.WriteString("dual", solution.Problem.Relaxed().Dual().ToString());
        if (options.Show.HasFlag(Sections.Sensitivity))
            WriteSensitivity(json, solution);
        if (options.Vary is { } name)
            WriteCurve(json, solution, name);
        if (options.Add is { } text)
            WriteAdded(json, solution, text);
        if (options.AddVariable is { } variable)
            WriteAddedVariable(json, solution, variable);
        if (options.Change is { } changes)
            WriteChanged(json, solution, changes);
    }

    private static void WriteWorking(Utf8JsonWriter json, Solution solution)
    {
        if (solution.Tree is not null)
            json.WriteNumber("nodes", solution.NodeCount);
        if (solution.Working is CutWorking)
            json.WriteArray("cuts", solution.Cuts, cut => json.WriteStringValue(cut.ToString()));
        if (solution.Status == Status.Limit && solution.Gap is { } gap)
            json.WriteString("gap", gap.ToString());
        if (solution.Iterates.Count > 0)
            json.WriteNumber("iterations", solution.Iterates.Count - 1);
    }

    // This part and those after it do all their work before they write, so a limit leaves nothing half written.
    private static void WriteSensitivity(Utf8JsonWriter json, Solution solution)
    {
        if (solution.Outcome is not Optimal)
        {
            json.WriteString("sensitivityNote", SensitivityViews.WhyNone(solution));
            return;
        }

        try
        {
            var deadline = new Deadline(solution.Options.TimeLimit);
            var report = SensitivityReport.Of(solution, deadline);
            var columns = Enumerable.Range(0, report.Variables.Count);
            var rows = Enumerable.Range(0, report.Constraints.Count);
            report.Prepare(columns, rows, deadline);
            WriteReport(json, solution.Problem, report);
        }
        catch (LimitException limit)
        {
            json.WriteString("sensitivityNote", limit.Message);
        }
    }

    private static void WriteCurve(Utf8JsonWriter json, Solution solution, string name)
    {
        try
        {
            var deadline = new Deadline(solution.Options.TimeLimit);
            var parameter = Parameter.Named(solution.Problem.Relaxed(), name, deadline);
            var curve = new ValueCurve(parameter, solution.Options, deadline);
            json.WriteArray("curve", curve.Pieces, piece => WritePiece(json, piece));
        }
        catch (LimitException limit)
        {
            json.WriteString("curveNote", limit.Message);
        }
    }

    private static void WriteAdded(Utf8JsonWriter json, Solution solution, string text)
    {
        // The text is read first, so a mistake in it is reported whatever the outcome.
        var constraints = AddedRows.Read(text, solution.Problem);
        if (solution.Outcome is not Optimal)
        {
            json.WriteString("addedNote", ReoptimizationViews.WhyNone(solution));
            return;
        }

        try
        {
            var deadline = new Deadline(solution.Options.TimeLimit);
            var after = new Reoptimization(solution, constraints, deadline).Solution;
            json.WriteStartObject("added");
            WriteAnswer(json, after);
            json.WriteEndObject();
        }
        catch (LimitException limit)
        {
            json.WriteString("addedNote", limit.Message);
        }
    }

    private static void WriteAddedVariable(Utf8JsonWriter json, Solution solution, string text)
    {
        var variable = NewVariable.Read(text, solution.Problem);
        if (solution.Outcome is not Optimal)
        {
            json.WriteString("addedVariableNote", SensitivityViews.WhyNone(solution));
            return;
        }

        try
        {
            var priced = new PricedVariable(solution, variable, new Deadline(solution.Options.TimeLimit));
            json.WriteStartObject("addedVariable");
            json.WriteString("reducedCost", priced.ReducedCost.ToString());
            WriteAnswer(json, priced.After);
            json.WriteEndObject();
        }
        catch (LimitException limit)
        {
            json.WriteString("addedVariableNote", limit.Message);
        }
    }

    private static void WriteChanged(Utf8JsonWriter json, Solution solution, string text)
    {
        try
        {
            var deadline = new Deadline(solution.Options.TimeLimit);
            if (solution.Outcome is not Optimal)
            {
                HundredPercentRule.Read(text, solution.Problem, deadline);
                json.WriteString("changedNote", SensitivityViews.WhyNone(solution));
                return;
            }

            var rule = new HundredPercentRule(solution, text, deadline);
            json.WriteStartObject("changed");
            json.WriteBoolean("ruleHolds", rule.Holds);
            WriteAnswer(json, rule.After);
            json.WriteEndObject();
        }
        catch (LimitException limit)
        {
            json.WriteString("changedNote", limit.Message);
        }
    }

    private static void WriteReport(Utf8JsonWriter json, LinearProgram problem, SensitivityReport report)
    {
        json.WriteStartObject("sensitivity");

        json.WriteStartObject("costs");
        foreach (var line in report.Variables)
            WriteRange(json, line.Name, line.Range);
        json.WriteEndObject();

        json.WriteStartObject("rhs");
        foreach (var line in report.Constraints)
            WriteRange(json, line.Name, line.Range);
        json.WriteEndObject();

        var reducedCosts = problem.ByVariable(report.Variables.Select(line => line.ReducedCost));
        SolutionJson.WriteVector(json, "prices", report.Ranging.Optimum.Duals);
        SolutionJson.WriteVector(json, "reducedCosts", reducedCosts);
        json.WriteBoolean("degenerate", report.IsDegenerate);
        json.WriteEndObject();
    }

    /// <summary>Writes the two ends, with null for an end that has no limit.</summary>
    private static void WriteRange(Utf8JsonWriter json, string name, (Fraction? Low, Fraction? High) range)
    {
        json.WriteStartArray(name);
        json.WriteStringValue(range.Low?.ToString());
        json.WriteStringValue(range.High?.ToString());
        json.WriteEndArray();
    }

    private static void WritePiece(Utf8JsonWriter json, CurvePiece piece)
    {
        json.WriteStartObject();
        json.WriteString("from", piece.From?.ToString());
        json.WriteString("to", piece.To?.ToString());
        json.WriteString("intercept", piece.Intercept.ToString());
        json.WriteString("slope", piece.Slope.ToString());
        json.WriteEndObject();
    }

    private static void WriteAnswer(Utf8JsonWriter json, Solution after)
    {
        json.WriteString("status", OptionCatalog.Word(after.Status));
        if (after.Outcome is Optimal optimal)
        {
            json.WriteString("objective", optimal.Value.ToString());
            SolutionJson.WriteVector(json, "values", optimal.Point);
        }

        json.WriteBoolean("verified", after.Verified);
    }
}
