using Simplex.Analysis.Geometry;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Solving;

namespace Simplex.Rendering.Plots;

/// <summary>The point of one tableau, with the tableau's position in the run.</summary>
internal sealed record PathPoint(int Index, ExactPoint Point, bool IsFeasible);

/// <summary>The exact geometry of a scene in two or three variables, from which both the plot and the chart are drawn.</summary>
internal sealed class PlotGeometry
{
    /// <summary>The faces of a solid cost the square of its number of constraints.</summary>
    public const int MaxSolidRows = 100;

    /// <summary>With more constraints than this, only those that matter most are drawn as lines.</summary>
    private const int MaxLines = 24;

    /// <summary>A longer path keeps only its two ends.</summary>
    private const int MaxStops = 200;

    public PlotGeometry(Scene scene, Deadline deadline)
    {
        (Scene, Walls) = (scene, Boundary.Of(scene.Problem));
        Region = new Region(Walls.Select(wall => wall.Half), Dimension, deadline);
        Gain = Problem.Direction * ExactPoint.Of(Problem.Costs);
        Cuts = [.. scene.Cuts.SelectMany(cut => Boundary.Of(Problem, cut))];

        var (solution, show) = (scene.Solution, scene.Options.Show);
        var hasOtherSubject = scene.HasNormals || show.HasFlag(Sections.Vertices) || scene.Spots.Count > 0;
        if (
            solution is { Steps.Count: > 1 }
            && (
                show == Sections.Default
                || show.HasFlag(Sections.Steps)
                || solution.Options.Pivots.Count > 0
                || !hasOtherSubject
            )
        )
        {
            Path =
            [
                .. solution
                    .Steps.Index()
                    .Where(step => step.Index < MaxStops / 2 || step.Index >= solution.Steps.Count - MaxStops / 2)
                    .Select(step => new PathPoint(
                        step.Index,
                        ExactPoint.Of(step.Item.Tableau.Point),
                        step.Item.Tableau.IsFeasible
                    )),
            ];
        }

        // Pivots by hand are an exercise, so the answer is drawn only where the result is shown too.
        Outcome =
            solution is not null && (solution.Options.Pivots.Count == 0 || show.HasFlag(Sections.Result))
                ? solution.Outcome
                : null;
        Best = Outcome is { Status: Status.Optimal or Status.Limit, FeasiblePoint: { } point }
            ? ExactPoint.Of(point)
            : null;
        if (Region.IsEmpty)
            Conflict = FindConflict(deadline);

        var lines = Walls.Where(wall => !wall.Half.Normal.IsZero).ToList();
        Lines =
            Problem.Constraints.Count <= MaxLines
                ? lines
                :
                [
                    .. Conflict
                        .Union(lines.Where(wall => wall.IsBound))
                        .Union(lines.Where(wall => Best is { } best && wall.Half.Touches(best)).Take(3)),
                ];
    }

    public Scene Scene { get; }

    public LinearProgram Problem => Scene.Problem;

    public int Dimension => Problem.Variables.Count;

    public IReadOnlyList<Boundary> Walls { get; }

    /// <summary>The walls that get a line of their own.</summary>
    public IReadOnlyList<Boundary> Lines { get; }

    public IReadOnlyList<Boundary> Cuts { get; }

    /// <summary>Walls that leave no point between them; none unless the region is empty.</summary>
    public IReadOnlyList<Boundary> Conflict { get; } = [];

    public Region Region { get; }

    /// <summary>The direction in which the objective improves.</summary>
    public ExactPoint Gain { get; }

    public IReadOnlyList<PathPoint> Path { get; } = [];

    /// <summary>The answer, where it may be shown.</summary>
    public Outcome? Outcome { get; }

    /// <summary>The optimal point, or the best one found before a limit.</summary>
    public ExactPoint? Best { get; }

    public bool IsSolved => Outcome?.Status == Status.Optimal;

    public (ExactPoint From, ExactPoint Direction)? Ray =>
        Outcome is Unbounded unbounded ? (ExactPoint.Of(unbounded.Point), ExactPoint.Of(unbounded.Ray)) : null;

    public static bool CanDraw(LinearProgram problem) =>
        problem.Variables.Count == 2 || (problem.Variables.Count == 3 && problem.Constraints.Count <= MaxSolidRows);

    public Fraction ObjectiveAt(ExactPoint point) => Problem.ObjectiveAt(point.Coordinates(Dimension));

    public Phrase Tuple(ExactPoint point) => Algebra.Tuple(point.Coordinates(Dimension));

    /// <summary>The points where the objective has a value, as the boundary of a half-space.</summary>
    public HalfSpace Level(Fraction value) => new(ExactPoint.Of(Problem.Costs), value - Problem.Objective.Constant);

    /// <summary>The sides of a region's outline in the plane, less those along which the window only cuts it off.</summary>
    public IEnumerable<(ExactPoint From, ExactPoint To)> Edges(List<ExactPoint> outline, Box window)
    {
        var open = window.Sides.Where(side => !Region.HalfSpaces.Contains(side.Primitive())).ToList();
        return new Facet(default, outline, false).Edges.Where(edge =>
            !open.Exists(side => side.Touches(edge.From) && side.Touches(edge.To))
        );
    }

    /// <summary>The corners of the optimal set within a window: more than one where an edge or a face is optimal.</summary>
    public List<ExactPoint> OptimalCorners(Box window) =>
        Best is not { } best || !IsSolved || Gain.IsZero ? []
        : Problem.HasIntegers ? [best]
        : Region.Section(window, HalfSpace.Through(best, Gain));

    /// <summary>The trails, leaving out any point that has overflowed.</summary>
    public IEnumerable<(string Name, List<ExactPoint> Points)> Trails() =>
        Scene.Trails.Select(trail =>
            (
                trail.Name,
                trail
                    .Points.Where(point => point.All(double.IsFinite))
                    .Select(point => ExactPoint.Of([.. point.Select(value => (Fraction)value)]))
                    .ToList()
            )
        );

    // The same constraints as the result names, with the sides and the bounds that its sum uses.
    private List<Boundary> FindConflict(Deadline deadline)
    {
        if (Problem.Variables.FirstOrDefault(variable => variable.Lower > variable.Upper) is { } empty)
            return [.. Walls.Where(wall => wall.IsBound && wall.Source.Terms[0].Variable.Name == empty.Name)];
        if (
            (Scene.Solution?.Outcome as Infeasible ?? Subproblem.Solve(Problem.Relaxed(), deadline))
            is not Infeasible certificate
        )
            return [];

        var multipliers = new Conflict(Problem, certificate, deadline).AllMultipliers;
        var rows = Walls
            .Where(wall => !wall.IsBound && multipliers[wall.Source.Name].Sign == (wall.IsUpper ? 1 : -1))
            .ToList();
        var sum = rows.Aggregate(default(ExactPoint), (total, wall) =>
            total + multipliers[wall.Source.Name].Abs() * wall.Half.Normal
        );
        return [.. rows, .. Walls.Where(wall => wall.IsBound && wall.Half.Normal.Dot(sum).IsNegative)];
    }
}
