using Simplex.Analysis.Geometry;
using Simplex.Basics;
using Simplex.Rendering.Plots;
using Simplex.Tableaux.Forms;

namespace Simplex.Interactive.Charts;

/// <summary>Finds the basis to name when the pointer is over a vertex.</summary>
internal static class VertexBases
{
    /// <summary>
    /// A basis for each vertex, if the problem is small enough to have tableaux. At a degenerate vertex it is the one
    /// that the method used last.
    /// </summary>
    public static Dictionary<ExactPoint, IReadOnlyList<string>> Of(PlotGeometry geometry, Deadline deadline)
    {
        var bases = new Dictionary<ExactPoint, IReadOnlyList<string>>();
        if (geometry.Region.Vertices.Count == 0 || !TableauSize.IsReadable(geometry.Problem))
            return bases;

        var steps = geometry.Scene.Solution?.Steps ?? [];
        var visited = steps.Select(step => step.Tableau).Where(tableau => tableau.FirstArtificialRow is null);

        // The method's own tableaux come last, so they replace the others.
        foreach (var tableau in TableauAtEachVertex(geometry.Scene, deadline).Concat(visited))
            bases[ExactPoint.Of(tableau.Point)] = tableau.Basis;
        return bases;
    }

    private static List<Tableau> TableauAtEachVertex(Scene scene, Deadline deadline)
    {
        try
        {
            return [.. new VertexList(scene.Problem, scene.Options, deadline).Select(vertex => vertex.Tableau)];
        }
        catch (LimitException) when (!deadline.HasPassed)
        {
            // A very degenerate region has too many bases to walk. Its vertices still show their coordinates and
            // objective.
            return [];
        }
    }
}
