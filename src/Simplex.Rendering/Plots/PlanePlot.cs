using Simplex.Analysis.Geometry;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>The feasible region of a problem in two variables.</summary>
internal sealed class PlanePlot
{
    private readonly PlotGeometry story;
    private readonly Box window;
    private readonly Axes axes;
    private readonly List<ExactPoint> outline;
    private readonly List<Pixel> shape;
    private readonly PlotAnnotations landmarks;

    public PlanePlot(PlotGeometry story)
    {
        this.story = story;
        var wanted = PlotWindow.Of(story);
        var isTall = story.Scene.HasNormals && wanted.Size.Y > wanted.Size.X && wanted.Size.Y < 4 * wanted.Size.X;
        Drawing = new Drawing(420, isTall ? 480 : 380, story.Scene.Options.Numbers);
        var frame = AxesFor(wanted).Frame;

        // A normal looks perpendicular, and a lattice square, only where both axes have one scale.
        window = PlotWindow.Squared(
            wanted,
            frame.HalfWidth / frame.HalfHeight,
            story.Scene.HasNormals ? 3
                : story.Ray is not null ? 2.6
                : story.Problem.HasIntegers ? 1.7
                : 1.35
        );
        axes = AxesFor(window);
        outline = story.Region.IsBounded ? [.. story.Region.Vertices] : story.Region.Corners(window);
        shape = outline.ConvertAll(At);
        landmarks = new PlotAnnotations(Drawing, story, window, At)
        {
            Middle = shape.Count > 0 ? Pixel.Mean(shape) : axes.Frame.Centre,
        };
    }

    public Drawing Drawing { get; }

    public Figure Draw()
    {
        var names = story.Problem.VariableNames;
        axes.Draw(Algebra.Var(names[0]), Algebra.Var(names[1]), hasGrid: !story.Problem.HasIntegers);
        var (lines, missed) = DrawLines();
        DrawRegion();
        var hasLattice = Lattice.Draw(Drawing, story, window, At);
        var levels = DrawLevels();
        landmarks.Draw();
        var normals = DrawSides(lines);
        var gradient = DrawGradient(levels);

        landmarks.LabelSubjects();
        foreach (var (tip, way, text, ink) in normals.Concat(gradient))
            Drawing.Label(tip, text, ink, way, 3, size: 12.5);
        foreach (var (from, to, value) in levels.Take(1))
            LabelLevel(from, to, value, double.MaxValue);
        foreach (
            var line in lines.OrderBy(line => !story.Conflict.Contains(line.Walls[0])).ThenBy(line => !line.IsEdge)
        )
            Label(line, isCrowded: lines.Count > 10);
        landmarks.LabelVertices();
        foreach (var (from, to, value) in levels.Skip(1))
            LabelLevel(from, to, value, 6);

        Cursor.Describe(Drawing, story, window, At);
        Cursor.DescribeLevel(Drawing, axes.Frame, landmarks.Heading(new(-story.Gain.Y, story.Gain.X)));
        return Drawing.ToFigure(
            Phrase.Sentences(
                Captions.Of(story, landmarks, window),
                !story.Problem.HasIntegers || story.Region.IsEmpty ? Phrase.Empty : Lattice.Caption(story, hasLattice),
                story.Scene.HasNormals ? $"Each short arrow is a constraint's inward normal." : Phrase.Empty,
                missed.Count == 0 ? Phrase.Empty : $"Out of view: {Algebra.Labels(missed)}.",
                story.Lines.Count < story.Walls.Count(wall => !wall.Half.Normal.IsZero)
                    ? $"Of {story.Problem.Constraints.Count} constraints, only those that settle the answer have a line."
                    : Phrase.Empty
            )
        );
    }

    private Axes AxesFor(Box box) =>
        new(
            Drawing,
            new(box.Low.X, box.High.X, story.Problem.Variables[0].IsInteger),
            new(box.Low.Y, box.High.Y, story.Problem.Variables[1].IsInteger)
        );

    private Pixel At(ExactPoint point) => axes.At(point.X, point.Y);

    /// <summary>The direction on the page that is perpendicular to a normal's lines and on the normal's side of them.</summary>
    private Pixel Outward(ExactPoint normal) => landmarks.Heading(new(-normal.Y, normal.X)).Across;

    private (List<Line> Lines, List<Constraint> Missed) DrawLines()
    {
        var (lines, missed) = (new List<Line>(), new List<Constraint>());
        var walls = story.Lines.Where(wall =>
            !wall.IsEquation
            || story.Conflict.Contains(wall)
            || (wall.IsUpper && !story.Conflict.Any(other => other.Source == wall.Source))
        );
        foreach (
            var same in walls
                .Concat(story.Cuts)
                .OrderBy(wall => !story.Conflict.Contains(wall))
                .GroupBy(wall => wall.Half.Primitive())
        )
        {
            var wall = same.First();
            if (Polygon.Clip(window, wall.Half.Boundary) is not [var from, var to])
            {
                missed.AddRange(same.Where(other => !other.IsBound).Select(other => other.Source).Except(missed));
                continue;
            }

            var rank = story.Conflict.ToList().IndexOf(wall);
            var isCut = story.Cuts.Contains(wall);
            var ink =
                rank >= 0 ? Ink.Nth(rank)
                : isCut ? Ink.Purple
                : story.Region.IsEmpty ? Ink.Grey
                : Ink.Blue;
            var edge = outline.FindAll(wall.Half.Touches);
            var line = new Line([.. same], At(from), At(to), ink, edge.Count == 2 ? (At(edge[0]), At(edge[1])) : null);
            lines.Add(line);
            if (rank >= 0 && !wall.IsEquation)
                Drawing.Area(Polygon.Clip(window, [wall.Half]).Select(At), ink, 0.14);
            if (rank >= 0 || !line.IsAxis)
                Drawing.Line(
                    line.From,
                    line.To,
                    rank >= 0 ? new Pen(ink, 2)
                        : isCut ? new Pen(ink, 1.5, "9 3 1 3")
                        : new Pen(ink, 1.1, Opacity: story.Lines.Count > 12 ? 0.45 : 0.8)
                );
        }

        return (lines, missed);
    }

    private void DrawRegion()
    {
        if (outline.Count > 2)
            Drawing.Area(shape, Ink.Blue, story.Cuts.Count > 0 ? 0.08 : 0.17);
        if (
            story.Cuts.Count > 0
            && story.Region.Corners(window, story.Cuts.Select(cut => cut.Half)) is { Count: > 2 } left
        )
            Drawing.Area(left.Select(At), Ink.Blue, 0.14);

        var pen = outline.Count == 2 ? new Pen(Ink.Blue, 7, Opacity: 0.45) : new Pen(Ink.Blue, 2);
        if (story.Region.IsBounded)
        {
            Drawing.Polyline(shape.Count > 2 ? [.. shape, shape[0]] : shape, pen);
            return;
        }

        // Where the window cuts the region off there is no edge, and the edges that run out of view end in arrowheads.
        var vertices = story.Region.Vertices.ToHashSet();
        foreach (var (from, to) in story.Edges(outline, window))
        {
            Drawing.Line(At(from), At(to), pen);
            foreach (var (end, other) in new[] { (from, to), (to, from) }.Where(pair => !vertices.Contains(pair.Item1)))
                Drawing.Head(
                    At(end) + 3 * (At(end) - At(other)).Unit,
                    At(end) - At(other),
                    Ink.Blue,
                    6 + 2 * pen.Width
                );
        }
    }

    /// <summary>Draws the level line through the best point first, and where no path is in the way, fainter ones that lead up to it.</summary>
    private List<(Pixel From, Pixel To, Fraction Value)> DrawLevels()
    {
        var levels = new List<(Pixel, Pixel, Fraction)>();
        if (story.Gain.IsZero || outline.Count == 0 || (story.Outcome is null && !story.Scene.HasNormals))
            return levels;

        var reached = outline.ConvertAll(story.ObjectiveAt);
        var values = new List<Fraction>();
        if (story.Best is { } best)
            values.Add(story.ObjectiveAt(best));
        if (
            (story.Path.Count < 2 && !story.Problem.HasIntegers && story.Scene.Trails.Count == 0 || story.Best is null)
            && new Scale(reached.Min(), reached.Max()) is var range
            && range.Low < range.High
        )
        {
            var others = range.Ticks(5).FindAll(value => range.Share(value) is > 0.1 and < 0.9);
            values.AddRange(others.OrderBy(value => -story.Problem.Direction * value));
        }

        foreach (var value in values)
        {
            if (Polygon.Clip(window, story.Level(value).Boundary) is not [var from, var to])
                continue;

            Drawing.Line(
                At(from),
                At(to),
                story.Best is not null && value == values[0]
                    ? new Pen(Ink.Green, 1.6, "7 5")
                    : new Pen(Ink.Green, 1, "4 5", 0.65)
            );
            levels.Add((At(from), At(to), value));
        }

        return levels;
    }

    private List<(Pixel Tip, Pixel Way, Phrase Text, Ink Ink)> DrawGradient(
        List<(Pixel From, Pixel To, Fraction Value)> levels
    )
    {
        if (levels.Count == 0)
            return [];

        var (from, to, _) = levels[story.Scene.HasNormals ? levels.Count / 2 : 0];
        if (!story.Scene.HasNormals)
        {
            Drawing.ArrowFrom(from, to, 20 * Outward(story.Gain), new Pen(Ink.Green, 1.3), axes.Frame, 0.2);
            return [];
        }

        var costs = ExactPoint.Of(story.Problem.Costs);
        return Drawing.ArrowFrom(from, to, 44 * Outward(costs), new Pen(Ink.Green, 2.2), axes.Frame) is { } tip
            ? [(tip, Outward(costs), $"gradient {story.Tuple(costs)}", Ink.Green)]
            : [];
    }

    /// <summary>Points to the side of each line that is allowed: as a labelled normal, or with a small arrow where no shaded region shows it.</summary>
    private List<(Pixel Tip, Pixel Way, Phrase Text, Ink Ink)> DrawSides(List<Line> lines)
    {
        var normals = new List<(Pixel, Pixel, Phrase, Ink)>();
        foreach (var line in lines.Where(line => !line.Walls[0].IsEquation))
        {
            var inward = -line.Walls[0].Half.Normal;
            var (from, to) = outline.Count > 2 && line.Edge is { } edge ? edge : (line.From, line.To);
            if (story.Scene.HasNormals)
            {
                if ((Arrow(from, to, 26, 0.5) ?? Arrow(line.From, line.To, 26, 0.5)) is { } tip)
                    normals.Add((tip, Outward(inward), story.Tuple(inward), line.Ink));
            }
            else if (story.Conflict.Contains(line.Walls[0]) || (outline.Count < 3 && !line.IsAxis && lines.Count <= 10))
            {
                Arrow(from, to, 15, 0.12);
                Arrow(from, to, 15, 0.88);
            }

            Pixel? Arrow(Pixel a, Pixel b, double length, double share) =>
                Drawing.ArrowFrom(a, b, length * Outward(inward), new Pen(line.Ink, 1.2), axes.Frame, share);
        }

        return normals;
    }

    private void LabelLevel(Pixel from, Pixel to, Fraction value, double mostCost)
    {
        var text = Algebra.Is(story.Problem.ObjectiveName, value);
        if (
            !Drawing.LabelAlong(from, to, text, Ink.Green, Outward(story.Gain), Roomy, mostCost: mostCost)
            && mostCost == double.MaxValue
        )
            Drawing.Label(from.Towards(to, 0.5), text, Ink.Green);
    }

    private Patch Roomy =>
        axes.Frame with
        {
            HalfWidth = axes.Frame.HalfWidth + 10,
            HalfHeight = axes.Frame.HalfHeight + 10,
        };

    // The fullest wording that lies clear of other lines wins. Failing that, the name alone goes wherever it fits.
    private void Label(Line line, bool isCrowded)
    {
        var wall = line.Walls[0];
        if (line.IsAxis && !story.Conflict.Contains(wall))
            return;

        var formula = Algebra.Of(wall.Side);
        var named = line.Walls.Where(other => !other.IsBound).Select(other => other.Source.Name).ToList();
        var names = Phrase.Join(
            ", ",
            [.. named.Take(3).Select(name => Phrase.Of(Excerpt.Of(name, 22))), named.Count > 3 ? $"…" : Phrase.Empty]
        );
        var needsName =
            named.Count > 1
            || story.Region.IsEmpty
            || named.Exists(name => Naming.Split(name) is not ("c", { Length: > 0 }));
        var full = needsName ? Phrase.Join(": ", [names, formula]) : formula;
        var brief = names.IsEmpty ? formula : names;
        (Phrase Text, double MaxCost)[] tries = isCrowded
            ? [(brief, double.MaxValue)]
            : [(full, 7), (formula, needsName && named.Count == 1 ? 0 : 7), (full, 19), (brief, double.MaxValue)];

        // In a crowd, a name beside its line is as near to another, so it sits in a gap of the line, away from the region.
        var side = isCrowded ? default : (story.Region.IsEmpty ? -1 : 1) * Outward(wall.Half.Normal);
        var placed = tries.Any(attempt =>
            Drawing.LabelAlong(line.From, line.To, attempt.Text, line.Ink, side, Roomy, Cost, attempt.MaxCost)
        );
        if (!placed)
            Drawing.Label(line.From.Towards(line.To, 0.5), isCrowded ? brief : full, line.Ink, size: 12.5);

        // A label is best beside the edge that its line makes, and outside the region.
        double Cost(Pixel place) =>
            isCrowded
                ? (500 - (place - landmarks.Middle).Length) / 40
                : (IsInside(place) ? 2 : 0)
                    + (line.Edge is var (a, b) ? Math.Min((place - a.Towards(b, 0.5)).Length / 150, 1) : 0);
    }

    // The outline runs anticlockwise, so the inside is on the left of every edge.
    private bool IsInside(Pixel place) =>
        shape.Count is > 2 and < 100
        && shape
            .Index()
            .All(corner =>
                (shape[(corner.Index + 1) % shape.Count] - corner.Item).Across.Dot(place - corner.Item) <= 0
            );

    /// <summary>A line across the window, with every wall that lies on it and faces the same way, and the part that is an edge of the region.</summary>
    private sealed record Line(List<Boundary> Walls, Pixel From, Pixel To, Ink Ink, (Pixel From, Pixel To)? Edge)
    {
        public bool IsEdge => Edge is not null;

        public bool IsAxis => Walls.TrueForAll(wall => wall.IsBound && wall.Half.Limit.IsZero);
    }
}
