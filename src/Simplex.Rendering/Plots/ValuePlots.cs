using Simplex.Analysis.Geometry;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Plots;

/// <summary>Plots of the objective itself, for problems whose region cannot be drawn.</summary>
internal static class ValuePlots
{
    private const int MaxDots = 40;

    /// <summary>The objective at each tableau.</summary>
    public static Figure ByIteration(Scene scene, IReadOnlyList<Step> steps)
    {
        var drawing = new Drawing(420, 300, scene.Options.Numbers);
        var values = steps.Select(step => step.Tableau.Objective).ToList();
        var axes = new Axes(
            drawing,
            new Scale(new Fraction(1, 2), steps.Count + new Fraction(1, 2), IsWhole: true),
            Scale.Around(values)
        );
        var name = scene.Problem.ObjectiveName;
        axes.Draw($"tableau", Var(name));
        var places = values.Select((value, k) => axes.At(k + 1, value)).ToList();
        drawing.Polyline(places, new Pen(Ink.Red, 2));
        foreach (var (step, place) in steps.Zip(places).Where(_ => steps.Count <= MaxDots))
        {
            if (step.Tableau.IsFeasible)
                drawing.Dot(place, Ink.Red, 4);
            else
                drawing.Ring(place, new Pen(Ink.Red, 1.6), 4, isHollow: true);
        }

        var isOptimal = steps[^1].Kind == StepKind.Optimal;
        if (isOptimal)
            drawing.Ring(places[^1], new Pen(Ink.Green, 1.8), 7.5);
        drawing.Label(places[^1], Bold(Is(name, values[^1])), prefer: new(-0.3, -1), clearance: 9);
        foreach (
            var k in Enumerable.Range(0, steps.Count - 1).Where(k => steps.Count <= 12 && values[k] != values[k + 1])
        )
            drawing.Label(
                places[k],
                $"{values[k]}",
                prefer: new(-scene.Problem.Direction, -1),
                clearance: 6,
                mostCost: 6
            );

        Cursor.DescribeStops(drawing, scene, places.Index());
        return drawing.ToFigure(
            Phrase.Sentences(
                $"The objective at each tableau: {Var(name)} goes from {values[0]} to {(isOptimal ? "its optimum, " : "")}{values[^1]}.",
                steps.Count <= MaxDots && steps.Any(step => !step.Tableau.IsFeasible)
                    ? $"Hollow points are not feasible."
                    : Phrase.Empty
            )
        );
    }

    /// <summary>The objective against a problem's only variable, drawn heavily where that is feasible.</summary>
    public static Figure OverLine(Scene scene, Deadline deadline)
    {
        var problem = scene.Problem;
        var walls = Boundary.Of(problem).ConvertAll(wall => wall.Half);
        var region = new Region([.. walls, .. new HalfSpace(ExactPoint.Unit(1), 0).Boundary], 2, deadline);
        var ends = region.IsEmpty
            ? walls.Where(half => !half.Normal.IsZero).Select(half => half.Limit / half.Normal.X)
            : region.Vertices.Select(vertex => vertex.X);
        var near = Scale.Around([0, .. ends]);
        var across = new Scale(
            near.Low - (near.High - near.Low) / 4,
            near.High + (near.High - near.Low) / 4,
            problem.HasIntegers
        );

        var drawing = new Drawing(420, 300, scene.Options.Numbers);
        var axes = new Axes(
            drawing,
            across,
            Scale.Around([problem.ObjectiveAt([across.Low]), problem.ObjectiveAt([across.High])])
        );
        axes.Draw(Var(problem.VariableNames[0]), Var(problem.ObjectiveName));
        drawing.Line(At(across.Low), At(across.High), new Pen(Ink.Grey, 1, "4 4"));
        drawing.Polyline(
            region.Corners(new Box(new(across.Low, -1), new(across.High, 1), 2)).Select(corner => At(corner.X)),
            new Pen(Ink.Blue, 4)
        );
        foreach (var vertex in region.Vertices)
            drawing.Dot(At(vertex.X), Ink.Blue, 4);

        Phrase answer = Phrase.Empty;
        if (scene.Solution is { Status: Status.Optimal, Options.Pivots.Count: 0 } solution)
        {
            drawing.Ring(At(solution.Values[0]), new Pen(Ink.Green, 1.8), 7.5);
            drawing.Label(At(solution.Values[0]), Bold(Named(solution.Values)), clearance: 9);
            answer =
                $"The optimum, {Is(problem.ObjectiveName, solution.Objective)} at {Named(solution.Values)}, is ringed.";
        }

        return drawing.ToFigure(
            Phrase.Sentences(
                $"The objective against {Var(problem.VariableNames[0])}. {(region.IsEmpty ? "No value is feasible." : problem.HasIntegers ? "Whole values on the heavy part are feasible." : "The heavy part is feasible.")}",
                answer
            )
        );

        Pixel At(Fraction x) => axes.At(x, problem.ObjectiveAt([x]));
    }
}
