using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Documents.DecimalAside;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>The vertices of the feasible region, with the best of them marked.</summary>
internal static class VertexViews
{
    public static Block Of(VertexList vertices)
    {
        if (vertices.Count == 0)
            return new Paragraph(WhyNone(vertices));

        var problem = vertices.Problem;
        var improvingRay = vertices.Rays.FirstOrDefault(ray => problem.Costs.Dot(ray).Sign == problem.Direction);
        var bestValue = vertices.Max(vertex => problem.Direction * vertex.Objective) * problem.Direction;

        var rows = vertices.Select(vertex =>
            Row(vertex, isBest: improvingRay is null && vertex.Objective == bestValue)
        );
        var table = ArrayViews.Listing(
            "Vertices",
            [NameTuple(problem.VariableNames), $"What meets there", Var(problem.ObjectiveName), $"Note"],
            vertices.Count,
            rows,
            leftColumns: [1, 3]
        );
        return Stack.Of(table, new Paragraph(Conclusion(vertices, improvingRay)));
    }

    /// <summary>The table beside a plot of the region.</summary>
    public static Block WithPlot(VertexList vertices, SolveOptions options) =>
        SolutionViews.Illustrated(Of(vertices), PlotViews.Of(new Scene(vertices.Problem, options)));

    private static Phrase WhyNone(VertexList vertices)
    {
        if (vertices.IsRegionEmpty)
            return $"The feasible region is empty, so it has no vertex.";

        return $"The feasible region contains a whole line, so it has no vertex.";
    }

    private static Phrase[] Row(Vertex vertex, bool isBest)
    {
        var constraints = vertex.Binding.Select(constraint => Label(constraint.Name));
        var bounds = vertex.AtBounds.Select(variable => Assignment(variable.Name, vertex.Point[variable]));
        var meeting = Phrase.Join(", ", constraints.Concat(bounds));

        var point = Tuple(vertex.Point);
        var value = WithDecimal(vertex.Objective);
        List<Phrase> notes = [];
        if (isBest)
        {
            point = Bold(point);
            value = Bold(value);
            notes.Add(Bold($"← best"));
        }

        if (vertex.IsDegenerate)
            notes.Add($"degenerate");
        return [point, meeting, value, Phrase.Join(", ", notes)];
    }

    private static Phrase Conclusion(VertexList vertices, ExactVector? improvingRay)
    {
        if (improvingRay is not null)
        {
            return $"The region is unbounded, and the objective improves for ever in the direction "
                + $"{Tuple(improvingRay)}, so no vertex is optimal.";
        }

        if (vertices.Rays.Count > 0)
        {
            return $"The region is unbounded, but the objective does not improve along any edge that runs on for ever, "
                + $"so the best vertex is optimal.";
        }

        return $"The region is bounded, so the best vertex is optimal.";
    }
}
