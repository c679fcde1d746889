using Simplex.Basics;

namespace Simplex.Analysis;

/// <summary>One limit of a problem that has a variable in the dual: a constraint, one end of a range, or a bound other than 0.</summary>
/// <param name="Row">The limit, as a constraint with one right-hand side.</param>
/// <param name="Source">The position of the constraint, or of the bounded variable.</param>
/// <param name="IsBound">Whether it is a variable's bound.</param>
internal sealed record PricedRow(Constraint Row, int Source, bool IsBound);

/// <summary>
/// A problem and its dual, paired: the dual has a variable for each of <see cref="Rows"/> and a constraint for each variable.
/// The signs are those that make each dual variable the shadow price of its row.
/// </summary>
internal sealed class Duality
{
    public Duality(LinearProgram primal)
    {
        Primal = primal;
        var taken = primal.ConstraintNames.ToHashSet();
        Rows =
        [
            .. primal.Constraints.SelectMany((row, i) => Sides(row, i, taken)),
            .. primal.Variables.SelectMany((variable, j) => Bounds(variable, j, taken)),
        ];

        // More room never hurts, so a limit that caps a maximum, or props up a minimum, has a price ≥ 0.
        var names = primal.PrimalNames?.Variables ?? FreshNames();
        var prices = Rows.Select(
                (priced, i) =>
                    (primal.Direction * SideOf(priced.Row.Relation)) switch
                    {
                        > 0 => new Variable(names[i]),
                        < 0 => new Variable(names[i], null, 0),
                        _ => Variable.Free(names[i]),
                    }
            )
            .ToList();

        var columns = primal.Variables.Select(_ => new List<Term>()).ToList();
        foreach (var (priced, price) in Rows.Zip(prices))
        {
            foreach (var entry in priced.IsBound ? [new Entry(priced.Source, 1)] : primal.Rows[priced.Source])
                columns[entry.Column].Add(new Term(price, entry.Value));
        }

        var constraints = primal.Variables.Select(
            (variable, j) =>
                new Constraint(
                    primal.PrimalNames?.Rows[j] ?? variable.Name,
                    columns[j],
                    primal.Direction * SignOf(variable) >= 0 ? primal.Costs[j] : null,
                    primal.Direction * SignOf(variable) <= 0 ? primal.Costs[j] : null
                )
        );
        var objective = new LinearExpression(
            [
                .. Rows.Zip(prices, (priced, price) => new Term(price, priced.Row.RightHandSide))
                    .Where(term => !term.Coefficient.IsZero),
            ],
            primal.Objective.Constant
        );
        var objectiveName = primal.PrimalNames?.Objective
            ?? Naming.Fresh(primal.ObjectiveName == "w" ? "z" : "w", primal.VariableNames.Concat(names).ToHashSet());
        Dual = new LinearProgram(
            primal.Sense == Sense.Maximize ? Sense.Minimize : Sense.Maximize,
            objective,
            constraints,
            prices,
            objectiveName
        )
        {
            PrimalNames = new(primal.ObjectiveName, primal.VariableNames, [.. Rows.Select(priced => priced.Row.Name)]),
        };
    }

    public LinearProgram Primal { get; }

    public LinearProgram Dual { get; }

    /// <summary>The limit that each dual variable prices.</summary>
    public IReadOnlyList<PricedRow> Rows { get; }

    /// <summary>1 where a bound says x ≥ 0, −1 where one says x ≤ 0, and otherwise 0: the variable then counts as free, and its bounds as rows.</summary>
    public static int SignOf(Variable variable) =>
        variable.Lower is { IsZero: true } ? 1
        : variable.Upper is { IsZero: true } ? -1
        : 0;

    /// <summary>The optimal point of the dual that an optimum's prices give. A bound's price is its variable's reduced cost.</summary>
    public ExactVector DualPoint(Optimal optimal)
    {
        var reduced = Primal.Costs.ToArray();
        foreach (var (i, price) in optimal.Duals.Index().Where(row => !row.Item.IsZero))
        {
            foreach (var entry in Primal.Rows[i])
                reduced[entry.Column] -= price * entry.Value;
        }

        // Of the two ends of a range, the price belongs to the one whose variable may have its sign.
        return Dual.ByVariable(
            Rows.Select(priced =>
                (priced.IsBound ? reduced[priced.Source] : optimal.Duals[priced.Source]) is var price
                && price.Sign * Primal.Direction * SideOf(priced.Row.Relation) >= 0
                    ? price
                    : 0
            )
        );
    }

    private static int SideOf(Relation relation) =>
        relation switch
        {
            Relation.AtMost => 1,
            Relation.AtLeast => -1,
            _ => 0,
        };

    private static IEnumerable<PricedRow> Sides(Constraint row, int i, HashSet<string> taken) =>
        row.Relation != Relation.Range
            ? [new(row, i, false)]
            :
            [
                new(new(Naming.Fresh(row.Name + "_lower", taken), row.Terms, row.Lower, null), i, false),
                new(new(Naming.Fresh(row.Name + "_upper", taken), row.Terms, null, row.Upper), i, false),
            ];

    private static IEnumerable<PricedRow> Bounds(Variable variable, int j, HashSet<string> taken)
    {
        if (variable.Lower is not null && SignOf(variable) <= 0)
            yield return new(
                new(Naming.Fresh(variable.Name + "_lower", taken), variable.Terms, variable.Lower, null),
                j,
                true
            );
        if (variable.Upper is not null && SignOf(variable) >= 0)
            yield return new(
                new(Naming.Fresh(variable.Name + "_upper", taken), variable.Terms, null, variable.Upper),
                j,
                true
            );
    }

    private string[] FreshNames()
    {
        var used = Primal.VariableNames.Append(Primal.ObjectiveName).ToHashSet();
        var stems = used.Select(name => Naming.Split(name).Stem).ToHashSet();
        var stem = "yuvpq".Select(letter => letter.ToString()).FirstOrDefault(letter => !stems.Contains(letter), "y");
        return [.. Rows.Select((_, i) => Naming.Fresh(Naming.Numbered(stem, i + 1), used))];
    }
}
