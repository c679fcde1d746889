using Simplex.Analysis.Geometry;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>The line of a constraint, a bound or a cut across the window.</summary>
/// <param name="Boundaries">Every boundary that lies on it and faces the same way.</param>
/// <param name="Ends">Where it meets the edge of the window.</param>
/// <param name="Edge">The part of it that is an edge of the region, or for a cut, that crosses the region.</param>
/// <param name="Outwards">The unit direction on the page to the side that it rules out.</param>
/// <param name="Ink">The colour of the line, and of its edge, its arrows and its label.</param>
internal sealed record BoundaryLine(
    List<Boundary> Boundaries,
    (Pixel From, Pixel To) Ends,
    (Pixel From, Pixel To)? Edge,
    Pixel Outwards,
    Ink Ink
)
{
    /// <summary>The boundary that stands for them all.</summary>
    public Boundary First => Boundaries[0];

    public bool IsInConflict { get; init; }

    public bool IsCut { get; init; }

    public bool IsAxis { get; } = Boundaries.TrueForAll(boundary => boundary.IsBound && boundary.Half.Limit.IsZero);

    /// <summary>An axis is on the picture already, so it gets a line and a label only as part of a conflict.</summary>
    public bool IsDrawn => !IsAxis || IsInConflict;

    public List<string> ConstraintNames() =>
        [.. Boundaries.Where(boundary => !boundary.IsBound).Select(boundary => boundary.Source.Name)];
}
