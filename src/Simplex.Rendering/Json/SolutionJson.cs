using System.Buffers;
using System.Text.Json;
using Simplex.Models;
using Simplex.Solving;
using Simplex.Tableaux;
using Simplex.Tableaux.Methods;

namespace Simplex.Rendering.Json;

/// <summary>A solution as one line of JSON. Exact numbers are strings in lowest terms.</summary>
internal static class SolutionJson
{
    /// <summary>Writes the whole line, or nothing if some part of it is refused.</summary>
    public static void Write(Stream output, Solution solution, string file) =>
        WriteLine(output, file, OptionCatalog.Word(solution.Status), json => WriteSolution(json, solution));

    public static void WriteError(Stream output, string file, string message) =>
        WriteLine(output, file, "error", json => json.WriteString("message", message));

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

    private static void WriteLine(Stream output, string file, string status, Action<Utf8JsonWriter> writeOtherKeys)
    {
        // The line is gathered in memory first, so an exception leaves the output untouched.
        var line = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(line))
        {
            json.WriteStartObject();
            json.WriteString("file", file);
            json.WriteString("status", status);
            writeOtherKeys(json);
            json.WriteEndObject();
        }

        output.Write(line.WrittenSpan);
        output.WriteByte((byte)'\n');
    }

    private static void WriteSolution(Utf8JsonWriter json, Solution solution)
    {
        json.WriteString("method", OptionCatalog.Word(solution.Method));
        WriteOutcome(json, solution);
        json.WriteBoolean("verified", solution.Verified);

        // What is verified is the problem as it was read, so a program too must learn of any doubt about that.
        var doubts = solution.Problem.Notes.Where(note => note.DoubtsReading).ToList();
        if (doubts.Count > 0)
            json.WriteArray("warnings", doubts, doubt =>
                json.WriteStringValue((doubt with { Source = null }).ToString())
            );

        if (solution.Working is TableauWorking)
            json.WriteArray("steps", solution.Steps, step => WriteStep(json, step));

        if (solution.Working is GraphicalWorking graphical)
            WriteVertices(json, graphical.Vertices);
        else if (solution.Options.Show.HasFlag(Sections.Vertices))
            WriteVertices(json, solution.Problem.Vertices());

        TestedPointJson.Write(json, solution);
        AnalysisJson.Write(json, solution);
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

    private static void WriteVertices(Utf8JsonWriter json, VertexList vertices) =>
        json.WriteArray("vertices", vertices, vertex => WriteVector(json, key: null, vertex.Point));

    private static void WriteStep(Utf8JsonWriter json, Step step)
    {
        var tableau = step.Tableau;
        var columns = Enumerable.Range(0, tableau.Width).ToList();

        json.WriteStartObject();
        json.WriteArray("columns", tableau.Columns, json.WriteStringValue);
        json.WriteArray("basis", tableau.Basis, json.WriteStringValue);
        json.WriteArray("rows", tableau.Rows, WriteEntries);
        json.WriteArray("rhs", tableau.Rows, row => json.WriteStringValue(row.RightHandSide.ToString()));
        json.WriteArray("objectiveRow", columns, j => json.WriteStringValue(ObjectiveEntry(tableau, j)));
        json.WriteString("objective", ObjectiveValue(tableau));
        json.WriteString("entering", step.Entering);
        json.WriteString("leaving", step.Leaving);
        if (step.Phase != Phase.Main)
            json.WriteString("phase", OptionCatalog.Word(step.Phase));
        json.WriteEndObject();

        void WriteEntries(TableauRow row) =>
            json.WriteArrayValue(columns, j => json.WriteStringValue(row[j].ToString()));
    }

    private static string ObjectiveEntry(Tableau tableau, int column)
    {
        var plain = tableau.ShownObjective[column];
        if (tableau.ObjectiveKind == ObjectiveKind.BigM && tableau.Penalty is { } rowOfM)
            return WithM(plain, rowOfM[column]);

        return plain.ToString();
    }

    /// <summary>The objective in the problem's own sense, or in phase I the sum of the artificial variables.</summary>
    private static string ObjectiveValue(Tableau tableau)
    {
        if (tableau.ObjectiveKind == ObjectiveKind.PhaseOne)
            return tableau.Infeasibility.ToString();
        if (tableau.ObjectiveKind == ObjectiveKind.BigM && tableau.Penalty is { } rowOfM)
            return WithM(tableau.Objective, tableau.Form.Problem.Direction * rowOfM.RightHandSide);

        return tableau.Objective.ToString();
    }

    /// <summary>"7", "M", "-2M" or "7-2M".</summary>
    private static string WithM(Fraction plain, Fraction ofM)
    {
        if (ofM.IsZero)
            return plain.ToString();

        var size = ofM.Abs();
        var term = size == 1 ? "M" : $"{size}M";
        if (plain.IsZero)
            return ofM.IsNegative ? $"-{term}" : term;

        return ofM.IsNegative ? $"{plain}-{term}" : $"{plain}+{term}";
    }
}
