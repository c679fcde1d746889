using Simplex.Analysis.Geometry;
using Simplex.Integers;
using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Plots;

/// <summary>
/// What to draw on a problem's feasible region. Points and directions are in the problem's own variables.
/// </summary>
internal sealed record Scene(LinearProgram Problem, SolveOptions Options)
{
    /// <summary>Gives the path of its steps, and its optimum, optimal edge, ray or conflict.</summary>
    public Solution? Solution { get; init; }

    /// <summary>Points to pick out, such as basic solutions. They may lie outside the region.</summary>
    public IReadOnlyList<PlotPoint> MarkedPoints { get; init; } = [];

    public IReadOnlyList<Arrow> Arrows { get; init; } = [];

    /// <summary>Other paths to draw beside the simplex path, such as an interior one.</summary>
    public IReadOnlyList<PlotPath> OtherPaths { get; init; } = [];

    /// <summary>Extra lines that cut the region, drawn apart from the problem's own constraints.</summary>
    public IReadOnlyList<Constraint> Cuts { get; init; } = [];

    /// <summary>A search by branch and bound, whose splits are drawn on a region in the plane.</summary>
    public TreeWorking? Tree { get; init; }

    /// <summary>Holds the axes of a plane still while its problem changes. Without it, they fit the problem.</summary>
    public PlaneFrame? Frame { get; init; }

    /// <summary>Whether each constraint's inward normal and the objective's gradient are drawn.</summary>
    public bool HasNormals => Options.Show.HasFlag(Sections.Normals);
}

/// <summary>The part of the plane that a picture shows, and the picture's height in pixels.</summary>
internal sealed record PlaneFrame(Box Window, double Height);

/// <summary>A point to pick out. It is drawn hollow if it is not feasible.</summary>
internal sealed record PlotPoint(ExactVector Point, Phrase Label, bool IsFeasible = true);

/// <summary>
/// An arrow from a point. It is drawn at a legible length, whatever the length of <paramref name="Direction"/>.
/// </summary>
internal sealed record Arrow(ExactVector From, ExactVector Direction, Phrase Label);

/// <summary>A path through some points. Its name follows "the" in a caption, as "interior path" does.</summary>
internal sealed record PlotPath(string Name, IReadOnlyList<double[]> Points);
