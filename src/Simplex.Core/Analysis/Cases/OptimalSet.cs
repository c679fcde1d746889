using Simplex.Basics;
using Simplex.Tableaux.Vertices;

namespace Simplex;

/// <summary>
/// All optimal points: a weighted average of <see cref="Vertices"/>, plus non-negative multiples of <see cref="Rays"/>,
/// plus any multiples of <see cref="Lines"/>.
/// </summary>
public sealed class OptimalSet : IDisplayable
{
    internal OptimalSet(Tableau optimal, Deadline deadline)
    {
        var face = FaceOf(optimal, deadline);
        Tableau = optimal;
        Lines = [.. face.Lines.Select(Face.Primitive)];
        Corners = [optimal];
        Rays = [];
        if (!face.IsPoint())
            (Corners, Rays) = face.EnumerateVertices();
    }

    /// <summary>
    /// The optimal vertices. Where there are <see cref="Lines"/>, these are one point on each smallest face.
    /// </summary>
    public IReadOnlyList<ExactVector> Vertices => [.. Corners.Select(corner => corner.Point)];

    /// <summary>Directions in which the optimal set runs on for ever.</summary>
    public IReadOnlyList<ExactVector> Rays { get; }

    /// <summary>Directions in which it runs on for ever both ways, which only free variables allow.</summary>
    public IReadOnlyList<ExactVector> Lines { get; }

    /// <summary>Whether just one point is optimal.</summary>
    public bool IsUnique => Corners.Count == 1 && Rays.Count + Lines.Count == 0;

    /// <summary>The optimal tableau that the set was found from.</summary>
    internal Tableau Tableau { get; }

    internal IReadOnlyList<Tableau> Corners { get; }

    /// <summary>Whether the optimum is unique, which is quicker to decide than the whole set is to list.</summary>
    internal static bool IsOnePoint(Solution solution, Deadline deadline) =>
        FaceOf(solution.OptimalTableau(deadline), deadline).IsPoint();

    // The objective row says z = z* − Σdⱼxⱼ with every dⱼ ≥ 0, so a point is optimal just when xⱼ = 0 wherever dⱼ > 0.
    internal static Face FaceOf(Tableau optimal, Deadline deadline) =>
        new(optimal, optimal.NonBasicColumns.Where(j => optimal.CostRow.Sign(j) == 0), deadline);
}
