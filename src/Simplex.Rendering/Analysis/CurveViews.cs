using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;
using Simplex.Rendering.Views;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>The optimal value against one cost or one right-hand side: its pieces, and their picture.</summary>
internal static class CurveViews
{
    private const int MaxPieces = 20;
    private const int MaxLabels = 10;

    public static Block Of(LinearProgram problem, string name, SolveOptions options, Deadline deadline) =>
        Stack.Of(
            problem.HasIntegers
                ? new Paragraph($"This is the curve of the relaxation, which bounds the integer optimum.")
                : null,
            Of(new ValueCurve(problem.Relaxed().ParameterNamed(name, deadline), options, deadline), options)
        );

    public static Block Of(ValueCurve curve, SolveOptions options)
    {
        var (parameter, pieces) = (curve.Parameter, curve.Pieces);
        var (problem, isCost) = (parameter.Problem, parameter is CostParameter);
        var t = Var(Naming.Fresh("t", problem.VariableNames.Append(problem.ObjectiveName).ToHashSet()));
        Phrase subject = isCost
            ? $"the coefficient of {Short(parameter.Name)}"
            : (Phrase)$"the right-hand side of {Label(parameter.Name)}";
        if (pieces.Count == 0)
            return new Paragraph($"No value of {subject} gives the problem an optimum.");

        // A long table is the part around the current value.
        var first = Math.Clamp(
            pieces.Count(piece => piece.To < parameter.Current) - MaxPieces / 2,
            0,
            Math.Max(0, pieces.Count - MaxPieces)
        );
        var showsPoint = isCost && problem.Variables.Count <= 6;
        var table = Grid.Table(
            "The pieces of the optimal value",
            [
                $"From",
                $"To",
                $"Optimal {Objective(problem)}",
                showsPoint ? Tuple(problem.VariableNames.Select(Short))
                : isCost ? Short(parameter.Name)
                : $"Shadow price",
            ],
            pieces
                .Skip(first)
                .Take(MaxPieces)
                .Select(piece =>
                    (Phrase[])
                        [
                            OrInfinity(piece.From, -1),
                            OrInfinity(piece.To),
                            Sum([(piece.Intercept, Phrase.Empty), (piece.Slope, t)]),
                            showsPoint ? Tuple(piece.Point) : $"{piece.Slope}",
                        ]
                )
        );
        var beyond = isCost ? "unbounded" : "infeasible";
        var words = Stack.Of(
            new Paragraph(
                $"Let {t} be {subject}, now {parameter.Current}. The slope of each piece is {(isCost ? $"the optimal value of {Short(parameter.Name)}" : (Phrase)$"the shadow price")} there."
            ),
            ModelViews.IsSmall(problem) ? table : new WithNumbers(NumberFormat.Decimal, table),
            pieces.Count > MaxPieces
                ? new Paragraph($"These are pieces {first + 1} to {first + MaxPieces} of {pieces.Count}.", Tone.Quiet)
                : null,
            new Paragraph(
                Phrase.Sentences(
                    pieces[0].From is { } low ? $"Below {low} the problem is {beyond}." : Phrase.Empty,
                    pieces[^1].To is { } high ? $"Above {high} the problem is {beyond}." : Phrase.Empty
                )
            )
        );
        return SolutionViews.Illustrated(words, Picture(curve, t, subject, beyond, options));
    }

    private static Figure Picture(ValueCurve curve, Phrase t, Phrase subject, string beyond, SolveOptions options)
    {
        var (now, breaks, problem) = (curve.Parameter.Current, curve.Breakpoints, curve.Parameter.Problem);
        var near = Scale.Around([now, .. breaks]);
        var across = new Scale(near.Low - (near.High - near.Low) / 8, near.High + (near.High - near.Low) / 8);
        var (start, end) = (curve.Pieces[0].From ?? across.Low, curve.Pieces[^1].To ?? across.High);
        var corners = breaks
            .Prepend(start)
            .Append(end)
            .Distinct()
            .Select(at => (T: at, Value: curve.At(at).GetValueOrDefault()))
            .ToList();

        var drawing = new Drawing(420, 300, options.Numbers);
        var axes = new Axes(drawing, across, Scale.Around([.. corners.Select(corner => corner.Value)]));
        axes.Draw(t, Objective(problem));
        var gaps = new[] { (From: across.Low, To: start), (From: end, To: across.High) }
            .Where(gap => gap.From < gap.To)
            .ToList();
        foreach (var (from, to) in gaps)
            drawing.Area(
                [
                    axes.At(from, axes.Y.Low),
                    axes.At(to, axes.Y.Low),
                    axes.At(to, axes.Y.High),
                    axes.At(from, axes.Y.High),
                ],
                Ink.Grey,
                0.14
            );
        drawing.Polyline(corners.Select(corner => axes.At(corner.T, corner.Value)), new Pen(Ink.Blue, 2.4));

        var marked = corners.FindAll(corner => breaks.Count <= 4 * MaxLabels && breaks.Contains(corner.T));
        foreach (var (at, value) in marked)
            drawing.Dot(axes.At(at, value), Ink.Blue, 3.5);

        // Labels go on the outside of the bend: a cost's curve is convex for a maximum, and a right-hand side's concave.
        var outside = new Pixel(0.3, (curve.Parameter is CostParameter ? 1 : -1) * problem.Direction);
        if (curve.At(now) is { } current)
        {
            drawing.Ring(axes.At(now, current), new Pen(Ink.Green, 1.8), 7);
            drawing.Label(
                axes.At(now, current),
                Bold($"now {Tuple([now, current])}"),
                Ink.Green,
                -outside,
                clearance: 9
            );
        }
        else
        {
            drawing.Line(axes.At(now, axes.Y.Low), axes.At(now, axes.Y.High), new Pen(Ink.Green, 1.4, "5 4"));
            drawing.Label(axes.At(now, (axes.Y.Low + 3 * axes.Y.High) / 4), Bold($"now"), Ink.Green);
        }

        foreach (var (at, value) in marked.Where(corner => breaks.Count <= MaxLabels && corner.T != now))
            drawing.Label(axes.At(at, value), Tuple([at, value]), prefer: outside, clearance: 6);
        return drawing.ToFigure(
            Phrase.Sentences(
                $"The optimal value against {subject}, with {Count(breaks.Count, "breakpoint")}.",
                gaps.Count == 0 ? Phrase.Empty : $"In the shaded part the problem is {beyond}."
            )
        );
    }
}
