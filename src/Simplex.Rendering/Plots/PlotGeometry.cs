using Simplex.Analysis.Geometry;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Solving;

namespace Simplex.Rendering.Plots;

/// <summary>The point of one tableau, with the tableau's position in the run.</summary>
internal sealed record PathPoint(int Index, ExactPoint Point, bool IsFeasible);

/// <summary>
/// The exact geometry of a scene in two or three variables, from which both the plot and the chart are drawn.
/// </summary>
internal sealed class PlotGeometry
{
    /// <summary>The faces of a solid cost the square of its number of constraints.</summary>
    public const int MaxSolidRows = 100;

    /// <summary>With more constraints than this, only those that matter most are drawn as lines.</summary>
    private const int MaxLines = 24;

    /// <summary>How many of the lines through the best point are among those that matter most.</summary>
    private const int MaxBindingLines = 3;

    /// <summary>A long path keeps only so many tableaux at each of its two ends.</summary>
    private const int MaxPointsAtEachEnd = 100;

    /// <summary>Each side of each constraint, and then each bound.</summary>
    private readonly List<Boundary> boundaries;

    public PlotGeometry(Scene scene, Deadline deadline)
    {
        Scene = scene;
        boundaries = Boundary.Of(Problem);
        Region = new Region(boundaries.Select(boundary => boundary.Half), Dimension, deadline);
        ImprovingDirection = Problem.Direction * ExactPoint.Of(Problem.Costs);
        Cuts = [.. scene.Cuts.SelectMany(cut => Boundary.Of(Problem, cut))];

        if (scene.Solution is { } solution)
        {
            if (ShowsPath(solution))
                Path = PathOf(solution.Steps);
            if (ShowsAnswer(solution))
                Outcome = solution.Outcome;
        }

        if (Outcome is { Status: Status.Optimal or Status.Limit, FeasiblePoint: { } point })
            Best = ExactPoint.Of(point);
        if (Region.IsEmpty)
            Conflict = FindConflict(deadline);

        Lines = ChooseLines();
        Rounding = FailedRounding.Find(this);
    }

    public Scene Scene { get; }

    public LinearProgram Problem => Scene.Problem;

    public int Dimension => Problem.Variables.Count;

    /// <summary>The boundaries that get a line of their own.</summary>
    public IReadOnlyList<Boundary> Lines { get; }

    /// <summary>Whether some constraints have no line, because there are too many.</summary>
    public bool OmitsLines => Lines.Count < boundaries.Count(HasNormal);

    public IReadOnlyList<Boundary> Cuts { get; }

    /// <summary>Boundaries that together allow no point. There are none unless the region is empty.</summary>
    public IReadOnlyList<Boundary> Conflict { get; } = [];

    public Region Region { get; }

    /// <summary>The costs c for a maximum, and −c for a minimum.</summary>
    public ExactPoint ImprovingDirection { get; }

    /// <summary>The points of the tableaux, where they are shown.</summary>
    public IReadOnlyList<PathPoint> Path { get; } = [];

    /// <summary>Where rounding the relaxation's optimum leads, if that is not to the answer.</summary>
    public FailedRounding? Rounding { get; }

    /// <summary>Whether the page has the tableaux that the points of the path stand for.</summary>
    public bool AreTableauxShown =>
        Scene.Options.Show == Sections.Default || Scene.Options.Show.HasFlag(Sections.Steps);

    /// <summary>The points of the simplex path, those that the scene picks out, and the rounded ones.</summary>
    public IEnumerable<ExactPoint> VisitedPoints
    {
        get
        {
            var pickedOut = Scene.MarkedPoints.Select(scenePoint => ExactPoint.Of(scenePoint.Point));
            return Path.Select(visit => visit.Point).Concat(pickedOut).Concat(Rounding?.Points ?? []);
        }
    }

    public IEnumerable<ExactPoint> OtherPathPoints => OtherPaths().SelectMany(path => path.Points);

    /// <summary>The answer, where it may be shown.</summary>
    public Outcome? Outcome { get; }

    /// <summary>The optimal point, or the best one found before a limit.</summary>
    public ExactPoint? Best { get; }

    public bool IsSolved => Outcome?.Status == Status.Optimal;

    /// <summary>The ray along which the objective improves for ever, if the answer is that there is one.</summary>
    public (ExactPoint From, ExactPoint Direction)? Ray =>
        Outcome is Unbounded unbounded ? (ExactPoint.Of(unbounded.Point), ExactPoint.Of(unbounded.Ray)) : null;

    public static bool CanDraw(LinearProgram problem) =>
        problem.Variables.Count == 2 || (problem.Variables.Count == 3 && problem.Constraints.Count <= MaxSolidRows);

    public Fraction ObjectiveAt(ExactPoint point) => Problem.ObjectiveAt(point.Coordinates(Dimension));

    public Phrase Tuple(ExactPoint point) => Algebra.Tuple(point.Coordinates(Dimension));

    /// <summary>The points where the objective has a value, as the boundary of a half-space.</summary>
    public HalfSpace Level(Fraction value) => new(ExactPoint.Of(Problem.Costs), value - Problem.Objective.Constant);

    /// <summary>
    /// The sides of a region's outline in the plane, less those along which the window only cuts it off.
    /// </summary>
    public IEnumerable<(ExactPoint From, ExactPoint To)> Edges(List<ExactPoint> outline, Box window)
    {
        var openSides = window.Sides.Where(side => !Region.HalfSpaces.Contains(side.Primitive())).ToList();
        var polygon = new Facet(Plane: default, outline, IsCutOff: false);
        return polygon.Edges.Where(edge => !IsOnOpenSide(edge.From, edge.To));

        bool IsOnOpenSide(ExactPoint from, ExactPoint to) =>
            openSides.Exists(side => side.Touches(from) && side.Touches(to));
    }

    /// <summary>
    /// The corners of the optimal set within a window: more than one where an edge or a face is optimal.
    /// </summary>
    public List<ExactPoint> OptimalCorners(Box window)
    {
        if (Best is not { } best || !IsSolved || ImprovingDirection.IsZero)
            return [];
        if (Problem.HasIntegers)
            return [best];

        var level = HalfSpace.Through(best, ImprovingDirection);
        if (Dimension == 2 && Region.IsBounded && Region.Vertices.All(window.Contains))
            return [.. Region.Vertices.Where(level.Touches)];

        return Region.Section(window, level);
    }

    /// <summary>The scene's other paths in exact coordinates, leaving out any point that has overflowed.</summary>
    public IEnumerable<(string Name, List<ExactPoint> Points)> OtherPaths()
    {
        foreach (var path in Scene.OtherPaths)
        {
            var finite = path.Points.Where(point => point.All(double.IsFinite));
            yield return (path.Name, finite.Select(ToExact).ToList());
        }
    }

    private static ExactPoint ToExact(double[] point) => ExactPoint.Of([.. point.Select(value => (Fraction)value)]);

    /// <summary>A constraint with no variable in it, such as 0 ≤ 1, has no normal and so no line.</summary>
    private static bool HasNormal(Boundary boundary) => !boundary.Half.Normal.IsZero;

    private static List<PathPoint> PathOf(IReadOnlyList<Step> steps)
    {
        var path = new List<PathPoint>();
        foreach (var (index, step) in steps.Index())
        {
            var isNearAnEnd = index < MaxPointsAtEachEnd || index >= steps.Count - MaxPointsAtEachEnd;
            if (isNearAnEnd)
                path.Add(new PathPoint(index, ExactPoint.Of(step.Tableau.Point), step.Tableau.IsFeasible));
        }

        return path;
    }

    private static bool IsByHand(Solution solution) => solution.Options.Pivots.Count > 0;

    /// <summary>The path goes with the steps. Without them, it is drawn only if it hides nothing else.</summary>
    private bool ShowsPath(Solution solution)
    {
        if (solution.Steps.Count <= 1)
            return false;

        var show = Scene.Options.Show;
        var hasOtherSubject = Scene.HasNormals || show.HasFlag(Sections.Vertices) || Scene.MarkedPoints.Count > 0;
        return AreTableauxShown || IsByHand(solution) || !hasOtherSubject;
    }

    /// <summary>Pivots by hand are an exercise, so the answer is drawn only where the result is shown too.</summary>
    private bool ShowsAnswer(Solution solution) => !IsByHand(solution) || Scene.Options.Show.HasFlag(Sections.Result);

    private List<Boundary> ChooseLines()
    {
        var lines = boundaries.FindAll(HasNormal);
        if (Problem.Constraints.Count <= MaxLines)
            return lines;

        var bounds = lines.Where(line => line.IsBound);
        var binding = lines.Where(line => Best is { } best && line.Half.Touches(best));
        return [.. Conflict.Union(bounds).Union(binding.Take(MaxBindingLines))];
    }

    /// <summary>The same constraints as the result names, with the sides and the bounds that its sum uses.</summary>
    private List<Boundary> FindConflict(Deadline deadline)
    {
        var bounds = boundaries.FindAll(boundary => boundary.IsBound);
        var impossible = Problem.Variables.FirstOrDefault(variable => variable.Lower > variable.Upper);
        if (impossible is not null)
            return bounds.FindAll(bound => bound.Source.Terms[0].Variable.Name == impossible.Name);

        var outcome = Scene.Solution?.Outcome;
        if (outcome is not Infeasible)
            outcome = Subproblem.Solve(Problem.Relaxed(), deadline);
        if (outcome is not Infeasible certificate)
            return [];

        // A positive multiplier uses the ≤ side of its constraint, and a negative one the ≥ side.
        var multipliers = new Conflict(Problem, certificate, deadline).AllMultipliers;
        var conflict = new List<Boundary>();
        var normalOfSum = default(ExactPoint);
        foreach (var side in boundaries.Where(boundary => !boundary.IsBound))
        {
            var multiplier = multipliers[side.Source.Name];
            var isUsed = side.IsUpper ? multiplier.IsPositive : multiplier.IsNegative;
            if (isUsed)
            {
                conflict.Add(side);
                normalOfSum += multiplier.Abs() * side.Half.Normal;
            }
        }

        // The variables that are left in the sum are cancelled by the bounds that face the other way.
        conflict.AddRange(bounds.Where(bound => bound.Half.Normal.Dot(normalOfSum).IsNegative));
        return conflict;
    }
}
