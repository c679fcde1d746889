using Simplex.Analysis.Geometry;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;
using Simplex.Tableaux;

namespace Simplex.Rendering.Plots;

/// <summary>Plots of the objective itself, for problems whose region cannot be drawn. Lengths are in pixels.</summary>
internal static class ValuePlots
{
    private const double Width = 420;
    private const double Height = 300;

    // With more tableaux than these, none has a dot, or only the last has its value beside it.
    private const int MaxDots = 40;
    private const int MaxLabelledValues = 12;

    private const double DotRadius = 4;
    private const double RingRadius = 7.5;
    private const double ValueClearance = 6;
    private const double AnswerClearance = 9;

    /// <summary>The value of an earlier tableau is left out if its best place costs this much.</summary>
    private const double MaxValueCost = 6;

    /// <summary>The margin at each end of a single variable's axis, as a share of its length.</summary>
    private static readonly Fraction AxisMargin = new(1, 4);

    private static readonly Pen IterationPen = new(Ink.Red, Width: 2);
    private static readonly Pen ObjectivePen = new(Ink.Grey, Dash: "4 4");
    private static readonly Pen FeasiblePartPen = new(Ink.Blue, Width: 4);

    /// <summary>The objective at each tableau.</summary>
    public static Figure ByIteration(Scene scene, IReadOnlyList<Step> steps)
    {
        var drawing = new Drawing(Width, Height, scene.Options.Numbers);
        var values = steps.Select(step => step.Tableau.Objective).ToList();
        var half = new Fraction(1, 2);
        var tableauNumbers = new Scale(half, steps.Count + half, IsWhole: true);
        var axes = new Axes(drawing, tableauNumbers, Scale.Around(values));
        axes.Draw($"tableau", Algebra.Var(scene.Problem.ObjectiveName));

        var points = values.Select((value, k) => axes.At(k + 1, value)).ToList();
        if (steps.Count <= MaxDots)
            DrawEachStep(drawing, steps, points);
        else
            drawing.Polyline(points, IterationPen with { Ink = Ink.Red.OfStep(steps.Count - 1) });

        if (EndsAtOptimum(steps))
            drawing.Ring(points[^1], PointMarks.OptimumPen, RingRadius);

        LabelValues(drawing, scene.Problem, values, points);
        Cursor.DescribeSteps(drawing, scene, points.Index());
        return drawing.ToFigure(PlotParts.Answer(IterationCaption(scene.Problem, steps, values)));
    }

    /// <summary>The objective against a problem's only variable, drawn heavily where that is feasible.</summary>
    public static Figure OverLine(Scene scene, Deadline deadline)
    {
        // The feasible values are found as a region of the plane that lies on the line y = 0.
        var problem = scene.Problem;
        var halfLines = Boundary.Of(problem).ConvertAll(boundary => boundary.Half);
        var onXAxis = new HalfSpace(ExactPoint.Unit(1), 0).Boundary;
        var region = new Region([.. halfLines, .. onXAxis], 2, deadline);

        var drawing = new Drawing(Width, Height, scene.Options.Numbers);
        var x = VariableScale(problem, region, halfLines);
        var y = Scale.Around([problem.ObjectiveAt([x.Low]), problem.ObjectiveAt([x.High])]);
        var axes = new Axes(drawing, x, y);
        var variable = Algebra.Var(problem.VariableNames[0]);
        axes.Draw(variable, Algebra.Var(problem.ObjectiveName));

        var window = new Box(new ExactPoint(x.Low, -1), new ExactPoint(x.High, 1), 2);
        drawing.Line(OnGraph(x.Low), OnGraph(x.High), ObjectivePen);
        drawing.Polyline(region.Corners(window).Select(end => OnGraph(end.X)), FeasiblePartPen);
        foreach (var vertex in region.Vertices)
            drawing.Dot(OnGraph(vertex.X), Ink.Blue, DotRadius);

        // Pivots by hand are an exercise, so they do not give the answer away.
        var answer = Phrase.Empty;
        if (scene.Solution is { Status: Status.Optimal, Options.Pivots.Count: 0 } solution)
            answer = MarkOptimum(drawing, OnGraph(solution.Values[0]), problem, solution);

        var key = KeyToFeasiblePart(problem, region);
        return drawing.ToFigure(Phrase.Sentences($"The objective against {variable}. {key}", answer));

        Pixel OnGraph(Fraction value) => axes.At(value, problem.ObjectiveAt([value]));
    }

    private static void DrawEachStep(Drawing drawing, IReadOnlyList<Step> steps, List<Pixel> points)
    {
        for (var k = 0; k < steps.Count; k++)
        {
            var ink = Ink.Red.OfStep(k);
            if (k > 0)
                drawing.Line(points[k - 1], points[k], IterationPen with { Ink = ink });
            PointMarks.Draw(drawing, points[k], ink, steps[k].Tableau.IsFeasible, DotRadius);
        }
    }

    private static bool EndsAtOptimum(IReadOnlyList<Step> steps) => steps[^1].Kind == StepKind.Optimal;

    private static void LabelValues(Drawing drawing, LinearProgram problem, List<Fraction> values, List<Pixel> points)
    {
        var lastValue = Algebra.Bold(Algebra.Assignment(problem.ObjectiveName, values[^1]));
        var lastInk = Ink.Text.OfStep(values.Count - 1);
        drawing.Label(points[^1], lastValue, lastInk, prefer: new Pixel(-0.3, -1), clearance: AnswerClearance);
        if (values.Count > MaxLabelledValues)
            return;

        // Above the graph there is room on the left where it rises, and on the right where it falls.
        var clearSide = new Pixel(-problem.Direction, -1);
        for (var k = 0; k < values.Count - 1; k++)
        {
            var ink = Ink.Text.OfStep(k);
            if (values[k] != values[k + 1])
                drawing.Label(points[k], Phrase.Of(values[k]), ink, clearSide, ValueClearance, MaxValueCost);
        }
    }

    private static Phrase IterationCaption(LinearProgram problem, IReadOnlyList<Step> steps, List<Fraction> values)
    {
        var name = Algebra.Var(problem.ObjectiveName);
        var optimum = EndsAtOptimum(steps) ? "its optimum, " : "";
        Phrase caption = $"The objective at each tableau: {name} goes from {values[0]} to {optimum}{values[^1]}.";

        var hasHollowPoints = steps.Count <= MaxDots && steps.Any(step => !step.Tableau.IsFeasible);
        return hasHollowPoints ? Phrase.Sentences(caption, $"Hollow points are not feasible.") : caption;
    }

    /// <summary>A scale that holds 0 and the ends of the feasible part, or if there is none, every limit.</summary>
    private static Scale VariableScale(LinearProgram problem, Region region, List<HalfSpace> halfLines)
    {
        var limits = halfLines.Where(half => !half.Normal.IsZero).Select(half => half.Limit / half.Normal.X);
        var ends = region.IsEmpty ? limits : region.Vertices.Select(vertex => vertex.X);
        var tight = Scale.Around([0, .. ends]);
        var margin = AxisMargin * (tight.High - tight.Low);
        return new Scale(tight.Low - margin, tight.High + margin, IsWhole: problem.HasIntegers);
    }

    /// <summary>Rings and labels the optimum, and gives the sentence that says so.</summary>
    private static Phrase MarkOptimum(Drawing drawing, Pixel at, LinearProgram problem, Solution solution)
    {
        var point = Algebra.Named(solution.Values);
        drawing.Ring(at, PointMarks.OptimumPen, RingRadius);
        drawing.Label(at, Algebra.Bold(point), Ink.Text.OfAnswer("optimum"), clearance: AnswerClearance);

        var value = Algebra.Assignment(problem.ObjectiveName, solution.Objective);
        return PlotParts.Answer($"The optimum, {value} at {point}, is ringed.");
    }

    private static string KeyToFeasiblePart(LinearProgram problem, Region region)
    {
        if (region.IsEmpty)
            return "No value is feasible.";

        return problem.HasIntegers ? "Whole values on the heavy part are feasible." : "The heavy part is feasible.";
    }
}
