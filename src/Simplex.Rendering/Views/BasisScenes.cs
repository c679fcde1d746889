using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Views;

/// <summary>Puts bases into a plot: a point for each basic solution, and an arrow for each direction.</summary>
internal static class BasisScenes
{
    private const int MaxPoints = 20;

    /// <summary>A point that more bases share is labelled with their number instead.</summary>
    private const int MaxBasesInLabel = 2;

    /// <summary>Adds the basic solution, with its neighbours and directions if they are shown.</summary>
    public static Scene AddBasis(Scene scene, Basis basis, Sections show)
    {
        if (basis.Fault is not null)
            return scene;

        if (show.HasFlag(Sections.Directions) || show.HasFlag(Sections.ReducedCosts))
            scene = scene with { Arrows = [.. scene.Arrows, .. DirectionArrows(basis)] };

        List<Basis> bases = [basis];
        if (show.HasFlag(Sections.Adjacent))
            bases.AddRange(basis.Adjacent());
        return AddPoints(scene, bases);
    }

    /// <summary>Adds the basic solutions. Bases with the same solution share one point.</summary>
    public static Scene AddPoints(Scene scene, IEnumerable<Basis> bases)
    {
        var groups = bases.Where(basis => basis.Fault is null).GroupBy(basis => basis.Point);
        var points = groups.Take(MaxPoints).Select(group => SharedPoint(group.Key, [.. group]));
        return scene with { MarkedPoints = [.. scene.MarkedPoints, .. points] };
    }

    private static IEnumerable<Arrow> DirectionArrows(Basis basis)
    {
        var tableau = basis.Tableau;
        foreach (var column in tableau.NonBasicColumns)
        {
            var direction = basis.Form.ToDirection(tableau.EdgeDirection(column));
            if (direction.Any(change => !change.IsZero))
                yield return new Arrow(basis.Point, direction, $"{ColumnName(tableau, column)} rises");
        }
    }

    private static PlotPoint SharedPoint(ExactVector point, List<Basis> bases)
    {
        var isFeasible = bases.Any(basis => basis.IsFeasible);
        if (bases.Count > MaxBasesInLabel)
            return new PlotPoint(point, $"{bases.Count} bases", isFeasible);

        var names = Phrase.Join(" ", bases.Select(BasisListViews.Braced));
        return new PlotPoint(point, names, isFeasible);
    }
}
