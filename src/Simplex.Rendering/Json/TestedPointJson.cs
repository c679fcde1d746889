using System.Text.Json;
using Simplex.Analysis;

namespace Simplex.Rendering.Json;

/// <summary>The key that <c>--point</c> adds to a solution's JSON.</summary>
internal static class TestedPointJson
{
    public static void Write(Utf8JsonWriter json, Solution solution)
    {
        var points = TestedPoint.All(solution.Problem, solution.Options);
        if (points.Count > 0)
            json.WriteArray("points", points, point => WritePoint(json, point));
    }

    private static void WritePoint(Utf8JsonWriter json, TestedPoint point)
    {
        json.WriteStartObject();
        SolutionJson.WriteVector(json, "values", point.Values);
        json.WriteString("objective", point.Objective.ToString());
        json.WriteBoolean("feasible", point.IsFeasible);
        json.WriteEndObject();
    }
}
