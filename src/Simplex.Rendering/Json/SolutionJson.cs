using System.Buffers;
using System.Text.Json;
using Simplex.Models;
using Simplex.Rendering.Analysis;
using Simplex.Solving;
using Simplex.Tableaux;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Json;

/// <summary>A solution as one line of JSON. Exact numbers are strings in lowest terms.</summary>
internal static class SolutionJson
{
    /// <summary>Writes the whole line, or nothing if some part of it is refused.</summary>
    public static void Write(Stream output, Solution solution, string file) =>
        WriteObject(output, file, OptionCatalog.Word(solution.Status), json =>
        {
            json.WriteString("method", OptionCatalog.Word(solution.Method));
            WriteOutcome(json, solution);
            json.WriteBoolean("verified", solution.Verified);
            if (solution.Working is TableauWorking)
                WriteArray(json, "steps", solution.Steps, step => WriteStep(json, step));
            if (solution.Options.Show.HasFlag(Sections.Vertices) || solution.Working is GraphicalWorking)
                WriteArray(
                    json,
                    "vertices",
                    (solution.Working as GraphicalWorking)?.Vertices ?? solution.Problem.Vertices(),
                    vertex => WriteVector(json, null, vertex.Point)
                );
            AnalysisViews.WriteJson(json, solution);
        });

    public static void WriteError(Stream output, string file, string message) =>
        WriteObject(output, file, "error", json => json.WriteString("message", message));

    /// <summary>Writes a vector as an object keyed by its names. The key is null inside an array.</summary>
    public static void WriteVector(Utf8JsonWriter json, string? key, ExactVector vector)
    {
        if (key is not null)
            json.WritePropertyName(key);
        json.WriteStartObject();
        foreach (var (name, text) in vector.Names.Zip(vector.Texts()))
            json.WriteString(name, text);
        json.WriteEndObject();
    }

    private static void WriteObject(Stream output, string file, string status, Action<Utf8JsonWriter> rest)
    {
        var line = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(line))
        {
            json.WriteStartObject();
            json.WriteString("file", file);
            json.WriteString("status", status);
            rest(json);
            json.WriteEndObject();
        }

        output.Write(line.WrittenSpan);
        output.WriteByte((byte)'\n');
    }

    private static void WriteOutcome(Utf8JsonWriter json, Solution solution)
    {
        if (solution.Outcome.BestValue is { } value)
            json.WriteString("objective", value.ToString());
        if (solution.Outcome.FeasiblePoint is { } point)
            WriteVector(json, "values", point);

        switch (solution.Outcome)
        {
            case Optimal optimal:
                if (solution.Working is TableauWorking or GraphicalWorking)
                    json.WriteBoolean("unique", solution.IsUnique);
                WriteVector(json, "duals", optimal.Duals);
                break;
            case Infeasible infeasible:
                WriteVector(json, "farkas", infeasible.Multipliers);
                break;
            case Unbounded unbounded:
                WriteVector(json, "ray", unbounded.Ray);
                break;
            case LimitReached limit:
                json.WriteString("message", limit.Reason);
                if (limit.Bound is { } bound)
                    json.WriteString("bound", bound.ToString());
                break;
        }
    }

    private static void WriteStep(Utf8JsonWriter json, Step step)
    {
        var tableau = step.Tableau;
        var columns = Enumerable.Range(0, tableau.Width).ToList();
        var penalty = tableau.ObjectiveKind == ObjectiveKind.Penalised ? tableau.Penalty : null;
        var direction = tableau.Form.Problem.Direction;
        json.WriteStartObject();
        WriteArray(json, "columns", tableau.Columns, json.WriteStringValue);
        WriteArray(json, "basis", tableau.Basis, json.WriteStringValue);
        WriteArray(json, "rows", tableau.Rows, row =>
            WriteArray(json, null, columns, j => json.WriteStringValue(row[j].ToString()))
        );
        WriteArray(json, "rhs", tableau.Rows, row => json.WriteStringValue(row.RightHandSide.ToString()));
        WriteArray(json, "objectiveRow", columns, j =>
            json.WriteStringValue(WithM(tableau.ShownObjective[j], penalty?[j] ?? 0))
        );
        json.WriteString(
            "objective",
            tableau.ObjectiveKind == ObjectiveKind.Feasibility
                ? tableau.Infeasibility.ToString()
                : WithM(tableau.Objective, direction * penalty?.RightHandSide ?? 0)
        );
        json.WriteString("entering", step.Entering);
        json.WriteString("leaving", step.Leaving);
        if (step.Phase != Phase.Main)
            json.WriteString("phase", OptionCatalog.Word(step.Phase));
        json.WriteEndObject();
    }

    private static string WithM(Fraction plain, Fraction ofM) =>
        ofM.IsZero
            ? plain.ToString()
            : $"{(plain.IsZero ? "" : plain)}{(ofM.IsNegative ? "-" : plain.IsZero ? "" : "+")}{(ofM.Abs() == 1 ? "" : ofM.Abs())}M";

    private static void WriteArray<T>(Utf8JsonWriter json, string? key, IEnumerable<T> items, Action<T> write)
    {
        if (key is not null)
            json.WritePropertyName(key);
        json.WriteStartArray();
        foreach (var item in items)
            write(item);
        json.WriteEndArray();
    }
}
