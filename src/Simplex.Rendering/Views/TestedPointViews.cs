using Simplex.Analysis;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>The points of <c>--point</c>: a column for each, with a row for each constraint.</summary>
internal static class TestedPointViews
{
    /// <summary>Of a problem with more constraints than this, only the broken ones are listed.</summary>
    private const int MaxConstraints = 40;

    public static Block Section(LinearProgram problem, IReadOnlyList<TestedPoint> points)
    {
        var listsAll = problem.Constraints.Count <= MaxConstraints;
        var broken = points.SelectMany(point => point.BrokenConstraints).ToHashSet();
        var listed = problem.Constraints.Index().Where(row => listsAll || broken.Contains(row.Item)).ToList();
        var outsideDomain = points.SelectMany(point => point.OutsideDomain).Distinct().ToList();

        var conditions = listed
            .Select(row => ConstraintRow(problem, row.Index, points))
            .Concat(outsideDomain.Select(variable => DomainRow(problem, variable, points)));
        Phrase[] headings = [NamesOf(problem), .. points.Select(Heading)];
        Phrase[] objective = [Var(problem.ObjectiveName), .. points.Select(point => Phrase.Of(point.Objective))];
        Phrase[] verdicts = [$"Feasible?", .. points.Select(Verdict)];

        return Stack.Section(
            points.Count == 1 ? "Testing a point" : "Testing points",
            HowRead(problem, points[0]),
            Grid.Table("Points tested", headings, [.. conditions.Take(MaxConstraints), objective, verdicts]),
            listsAll ? null : new Paragraph($"Only what a point breaks is listed.", Tone.Quiet),
            ArrayViews.CutShortNote(MaxConstraints, listed.Count + outsideDomain.Count)
        );
    }

    /// <summary>The scene with each point marked by the letter that it has in the table.</summary>
    public static Scene AddPoints(Scene scene, IReadOnlyList<TestedPoint> points)
    {
        var marks = points.Select((point, index) => new PlotPoint(point.Values, Letter(index), point.IsFeasible));
        return scene with { MarkedPoints = [.. scene.MarkedPoints, .. marks] };
    }

    private static Paragraph? HowRead(LinearProgram problem, TestedPoint first)
    {
        if (VariableOrder.IsEvident(problem.VariableNames))
            return null;

        return new Paragraph(
            $"Points are read and written in the problem's order, {NamesOf(problem)}, "
                + $"so A has {Assignments(first.Values)}. "
                + $"To type a point in another order, put a variable's name and = before each number."
        );
    }

    private static Phrase NamesOf(LinearProgram problem) => CommonPhrases.NameTuple(problem.VariableNames);

    private static Phrase Letter(int index) => Phrase.Of(((char)('A' + index)).ToString());

    private static Phrase Heading(TestedPoint point, int index) => $"{Letter(index)} {Tuple(point.Values)}";

    private static Phrase Verdict(TestedPoint point) => Bold(Phrase.Of(point.IsFeasible ? "yes" : "no"));

    private static Phrase[] ConstraintRow(LinearProgram problem, int row, IReadOnlyList<TestedPoint> points)
    {
        var constraint = problem.Constraints[row];
        var statement = Unbroken(Algebra.Of(constraint).AsTypedIn(problem));
        var comparisons = points.Select(point => Comparison(constraint, point.LeftSides[row]));
        return [$"{Label(constraint.Name)}: {statement}", .. comparisons];
    }

    private static Phrase Comparison(Constraint constraint, Fraction left)
    {
        if (constraint.Upper is { } upper && left > upper)
            return Bold(Unbroken($"{left} > {upper} ✗"));
        if (constraint.Lower is { } lower && left < lower)
            return Bold(Unbroken($"{left} < {lower} ✗"));
        if (left == constraint.Lower || left == constraint.Upper)
            return Unbroken($"{left} ✓ binding");
        if (constraint.Relation == Relation.Range)
            return Unbroken($"{constraint.Lower.GetValueOrDefault()} < {left} < {constraint.RightHandSide} ✓");

        var symbol = constraint.Relation == Relation.AtMost ? "<" : ">";
        return Unbroken($"{left} {symbol} {constraint.RightHandSide} ✓");
    }

    private static Phrase[] DomainRow(LinearProgram problem, Variable variable, IReadOnlyList<TestedPoint> points)
    {
        return [ModelViews.Domains([variable]).AsTypedIn(problem), .. points.Select(Marked)];

        Phrase Marked(TestedPoint point)
        {
            var value = point.Values[variable.Name];
            return point.OutsideDomain.Contains(variable) ? Bold(Unbroken($"{value} ✗")) : Unbroken($"{value} ✓");
        }
    }
}
