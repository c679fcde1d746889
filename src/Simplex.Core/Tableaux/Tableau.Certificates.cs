using Simplex.Tableaux;

namespace Simplex;

// Each row of a tableau is a combination y of the form's rows, and shows y in the columns that began as the identity.
public sealed partial class Tableau
{
    /// <summary>The optimum, when <see cref="IsOptimal"/>.</summary>
    internal Optimal ToOptimal()
    {
        // Under big-M the prices are y + M·y′. The least M that leaves no entry negative gives numbers that prove as much.
        var prices = Multipliers(CostRow);
        if (Penalty is { } penalty)
        {
            var m = Enumerable
                .Range(0, Form.Width)
                .Where(j => penalty.Sign(j) > 0)
                .Select(j => -CostRow[j] / penalty[j])
                .Append(0)
                .Max();
            prices = prices.Zip(PenaltyMultipliers(penalty), (plain, perM) => plain + m * perM);
        }

        return new Optimal(
            Objective,
            Point,
            Form.ToMultipliers(prices.Select(price => Form.Problem.Direction * price))
        );
    }

    /// <summary>The ray along an improving column with no positive entry.</summary>
    internal Unbounded ToUnbounded(int column) => new(Point, Form.ToDirection(Direction(column)));

    /// <summary>The contradiction in a row with a negative right-hand side and no negative entry.</summary>
    internal Infeasible ToInfeasible(int row) => new(Form.ToMultipliers(Multipliers(rows[row])));

    /// <summary>The contradiction when the artificial variables' sum is positive and can fall no further.</summary>
    internal Infeasible ToInfeasible(TableauRow penalty) => new(Form.ToMultipliers(PenaltyMultipliers(penalty)));

    internal IEnumerable<Fraction> Multipliers(TableauRow row) => Form.UnitColumns.Select(column => row[column]);

    // An artificial column's entry holds its own cost of 1 as well.
    internal IEnumerable<Fraction> PenaltyMultipliers(TableauRow penalty) =>
        Form.UnitColumns.Select(column => penalty[column] - (column < Form.Width ? 0 : 1));
}
