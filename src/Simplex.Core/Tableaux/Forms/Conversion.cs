using Simplex.Basics;

namespace Simplex.Tableaux.Forms;

internal enum ConversionRule
{
    Minimise,
    NonNegativeVariables,
    OneLimitPerRow,
    NonNegativeRight,
    Slacks,
    Surpluses,
}

/// <summary>One rule on the way to standard equality form, and the problem after it.</summary>
internal sealed record Conversion(ConversionRule Rule, LinearProgram Result)
{
    /// <summary>Retells how the form was made, leaving out the rules that change nothing.</summary>
    public static List<Conversion> Of(EqualityForm form)
    {
        var problem = form.Problem.Relaxed();
        var steps = new List<Conversion>();
        if (problem.Sense == Sense.Maximize)
        {
            problem = problem.With(
                Sense.Minimize,
                -problem.Objective,
                objectiveName: form.SpareName(problem.ObjectiveName)
            );
            steps.Add(new(ConversionRule.Minimise, problem));
        }

        Variable[] columns = [.. form.Names.Take(form.Width).Select(name => new Variable(name))];
        var costs = Enumerable.Range(0, form.DecisionCount).Select(k => -form.Problem.Direction * form.Cost(k));
        var objective = Sum(costs) - form.Problem.Direction * form.ObjectiveOffset;
        if (problem.Variables.Any(variable => !variable.IsNonNegative))
            steps.Add(new(ConversionRule.NonNegativeVariables, Build(Rejoined(), [])));
        if (problem.Constraints.Any(row => row.Relation == Relation.Range))
            steps.Add(new(ConversionRule.OneLimitPerRow, Build(form.Sides.Select(Inequality), [])));
        if (form.Rows.Any(row => row.Sign < 0))
            steps.Add(new(ConversionRule.NonNegativeRight, Build(form.Rows.Select(Inequality), [])));
        if (form.Columns.Any(column => column.Role == ColumnRole.Slack))
            steps.Add(new(ConversionRule.Slacks, Equations(ColumnRole.Slack)));
        if (form.Columns.Any(column => column.Role == ColumnRole.Surplus))
            steps.Add(new(ConversionRule.Surpluses, Equations(ColumnRole.Slack, ColumnRole.Surplus)));
        return steps;

        LinearExpression Sum(IEnumerable<Fraction> values) =>
            new([
                .. columns
                    .Zip(values, (column, value) => new Term(column, value))
                    .Where(term => !term.Coefficient.IsZero),
            ]);

        Constraint Inequality(FormRow row) =>
            new(
                row.Constraint is null ? "" : row.Name,
                Sum(row.Coefficients).Terms,
                row.Relation == Relation.AtMost ? null : row.RightHandSide,
                row.Relation == Relation.AtLeast ? null : row.RightHandSide
            );

        // The two sides of a range stand next to each other, the lower first.
        IEnumerable<Constraint> Rejoined() =>
            form
                .Sides.Index()
                .GroupBy(side => side.Item.Constraint ?? ~side.Index, side => Inequality(side.Item))
                .Select(sides => new Constraint(
                    sides.First().Name,
                    sides.First().Terms,
                    sides.First().Lower,
                    sides.Last().Upper
                ));

        LinearProgram Equations(params ColumnRole[] roles)
        {
            var added = Enumerable
                .Range(0, form.Width)
                .Where(k => roles.Contains(form.Columns[k].Role))
                .ToDictionary(k => form.Columns[k].Source);
            return Build(
                form.Rows.Select(
                    (row, i) =>
                        added.TryGetValue(i, out var k)
                            ? (Sum(row.Coefficients) + form.Coefficient(i, k) * columns[k] == row.RightHandSide).Named(
                                Inequality(row).Name
                            )
                            : Inequality(row)
                ),
                added.Values
            );
        }

        LinearProgram Build(IEnumerable<Constraint> rows, IEnumerable<int> added)
        {
            var names = new HashSet<string>();
            var named = rows.Select(row => row.Name.Length == 0 ? row : row.Named(Naming.Fresh(row.Name, names)));
            return new(
                Sense.Minimize,
                objective,
                named,
                [.. columns[..form.DecisionCount], .. added.Select(k => columns[k])],
                problem.ObjectiveName
            );
        }
    }
}
