using Simplex.Analysis;
using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Views;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;
using static Simplex.Rendering.Views.CommonPhrases;

namespace Simplex.Rendering.Analysis;

/// <summary>The optimal value against one cost or one right-hand side: its pieces, beside their picture.</summary>
internal static class CurveViews
{
    private const int MaxPieces = 20;

    /// <summary>The table shows each piece's optimal point only if it has no more coordinates than this.</summary>
    private const int MaxCoordinates = 6;

    public static Block Of(LinearProgram problem, string name, SolveOptions options, Deadline deadline)
    {
        var parameter = Parameter.Named(problem.Relaxed(), name, deadline);
        var view = Of(new ValueCurve(parameter, options, deadline), options);
        if (!problem.HasIntegers)
            return view;

        return Stack.Of(new Paragraph($"This curve allows fractions. The integer optimum is never better."), view);
    }

    public static Block Of(ValueCurve curve, SolveOptions options)
    {
        var parameter = curve.Parameter;
        if (curve.Pieces.Count == 0)
            return new Paragraph($"No value of {Subject(parameter)} gives the problem an optimum.");

        var problem = parameter.Problem;
        var takenNames = problem.VariableNames.Append(problem.ObjectiveName).ToHashSet();
        var t = Var(Naming.Fresh("t", takenNames));

        var words = Stack.Of(
            new Paragraph(Introduction(parameter, t)),
            PieceTable(curve, t),
            new Paragraph(BeyondTheEnds(curve))
        );
        return SolutionViews.Illustrated(words, new CurveFigure(curve, options).Draw(t));
    }

    /// <summary>The number that varies.</summary>
    public static Phrase Subject(Parameter parameter)
    {
        if (parameter is CostParameter)
            return $"the coefficient of {ShortName(parameter.Name)}";

        return $"the right-hand side of {Label(parameter.Name)}";
    }

    /// <summary>
    /// Why there is no optimum beyond the curve's ends. A cost cannot change which points are feasible, and a
    /// right-hand side cannot change which rays improve the objective.
    /// </summary>
    public static string StatusBeyondEnds(Parameter parameter) =>
        parameter is CostParameter ? "unbounded" : "infeasible";

    private static Phrase Introduction(Parameter parameter, Phrase t)
    {
        Phrase definition = $"Let {t} be {Subject(parameter)}, now {parameter.Current}.";
        if (parameter is CostParameter)
            return $"{definition} The slope of each piece is the optimal value of {ShortName(parameter.Name)} there.";

        return $"{definition} The slope of each piece is the shadow price there.";
    }

    private static Block PieceTable(ValueCurve curve, Phrase t)
    {
        var parameter = curve.Parameter;
        var problem = parameter.Problem;
        var pieces = curve.Pieces;

        // A long table shows the part around the current value.
        var current = pieces.Count(piece => piece.To < parameter.Current);
        var latestFirst = Math.Max(0, pieces.Count - MaxPieces);
        var first = Math.Clamp(current - MaxPieces / 2, 0, latestFirst);

        Phrase[] headings = [$"From", $"To", $"Optimal {ObjectiveName(problem)}", LastHeading(parameter)];
        var rows = pieces.Skip(first).Take(MaxPieces).Select(piece => Row(piece, parameter, t));
        Block table = Grid.Table("The pieces of the optimal value", headings, rows);
        if (!ModelViews.IsSmall(problem))
            table = new WithNumbers(NumberFormat.Decimal, table);

        if (pieces.Count <= MaxPieces)
            return table;

        var note = new Paragraph($"These are pieces {first + 1} to {first + MaxPieces} of {pieces.Count}.", Tone.Quiet);
        return Stack.Of(table, note);
    }

    /// <summary>Whether the last column holds each piece's optimal point instead of its slope.</summary>
    private static bool ShowsPoints(Parameter parameter) =>
        parameter is CostParameter && parameter.Problem.Variables.Count <= MaxCoordinates;

    private static Phrase LastHeading(Parameter parameter)
    {
        if (ShowsPoints(parameter))
            return Tuple(parameter.Problem.VariableNames.Select(ShortName));
        if (parameter is CostParameter)
            return ShortName(parameter.Name);

        return $"Shadow price";
    }

    private static Phrase[] Row(CurvePiece piece, Parameter parameter, Phrase t)
    {
        var value = Affine(piece.Intercept, piece.Slope, t);
        var last = ShowsPoints(parameter) ? Tuple(piece.Point) : Phrase.Of(piece.Slope);
        return [OrMinusInfinity(piece.From), OrInfinity(piece.To), value, last];
    }

    private static Phrase BeyondTheEnds(ValueCurve curve)
    {
        var status = StatusBeyondEnds(curve.Parameter);
        List<Phrase> sentences = [];
        if (curve.Pieces[0].From is { } low)
            sentences.Add($"Below {low} the problem is {status}.");
        if (curve.Pieces[^1].To is { } high)
            sentences.Add($"Above {high} the problem is {status}.");
        return Phrase.Sentences([.. sentences]);
    }
}
