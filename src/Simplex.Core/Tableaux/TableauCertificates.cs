using Simplex.Tableaux.Forms;

namespace Simplex.Tableaux;

/// <summary>Reads the proof of an outcome off the last tableau, in the user's variables and constraints.</summary>
/// <remarks>
/// Pivots only scale rows and add multiples of rows to each other. So every constraint row of a tableau is y·A x = y·b
/// for some multipliers y, and the objective row is y·A − c with y = c_B·B⁻¹. The columns of A that form the identity
/// matrix turn y·A into y itself, so y can be read in those columns.
/// </remarks>
internal static class TableauCertificates
{
    /// <summary>
    /// The optimum of a tableau that <see cref="Tableau.IsOptimal"/>. Its objective row says that y·A ≥ c and y·b = z₀,
    /// so every feasible x has c·x ≤ y·A x = z₀. The multipliers y are the optimal solution of the dual problem.
    /// </summary>
    public static Optimal ToOptimal(this Tableau tableau)
    {
        var form = tableau.Form;
        var duals = tableau.Multipliers(tableau.CostRow);

        // Under big-M the duals are y + M·y′, and a certificate needs a number in place of M.
        if (tableau.Penalty is { } penalty)
        {
            var bigM = LeastSufficientM(tableau, penalty);
            var multiplesOfM = PenaltyMultipliers(form, penalty);
            duals = duals.Zip(multiplesOfM, (constant, multiple) => constant + bigM * multiple);
        }

        // A minimum is solved as the maximum of its negative, so its duals change sign: its direction is −1.
        var inOwnSense = duals.Select(dual => form.Problem.Direction * dual);
        return new Optimal(tableau.Objective, tableau.Point, form.ToMultipliers(inOwnSense));
    }

    /// <summary>
    /// The ray along a column with dⱼ &lt; 0 and no positive entry. As xⱼ rises no basic variable falls, so the point
    /// stays feasible while z rises for ever.
    /// </summary>
    public static Unbounded ToUnbounded(this Tableau tableau, int column)
    {
        var ray = tableau.Form.ToDirection(tableau.EdgeDirection(column));
        return new Unbounded(tableau.Point, ray);
    }

    /// <summary>
    /// The contradiction in a row with a negative right-hand side and no negative entry. Its multipliers have y·A ≥ 0
    /// and y·b &lt; 0, so no x ≥ 0 has Ax = b. This is the certificate of Farkas' lemma.
    /// </summary>
    public static Infeasible ToInfeasible(this Tableau tableau, int row)
    {
        var multipliers = tableau.Multipliers(tableau.Rows[row]);
        return new Infeasible(tableau.Form.ToMultipliers(multipliers));
    }

    /// <summary>
    /// The contradiction when the sum w of the artificial variables is positive and can fall no further. The row of −w
    /// then has y·A ≥ 0 in the columns that are not artificial, and y·b = −w &lt; 0, as Farkas' lemma asks.
    /// </summary>
    public static Infeasible ToInfeasible(this Tableau tableau, TableauRow penalty)
    {
        var multipliers = PenaltyMultipliers(tableau.Form, penalty);
        return new Infeasible(tableau.Form.ToMultipliers(multipliers));
    }

    /// <summary>The multipliers y of a row. For constraint row i they are row i of B⁻¹.</summary>
    public static IEnumerable<Fraction> Multipliers(this Tableau tableau, TableauRow row) =>
        tableau.Form.UnitColumns.Select(column => row[column]);

    /// <summary>
    /// The multipliers y of the row of −w. An artificial variable has the cost −1 in that objective, so its entry is
    /// yᵢ + 1.
    /// </summary>
    private static IEnumerable<Fraction> PenaltyMultipliers(EqualityForm form, TableauRow penalty) =>
        form.UnitColumns.Select(column => form.IsArtificial(column) ? penalty[column] - 1 : penalty[column]);

    /// <summary>
    /// The least M ≥ 0 for which no entry dⱼ + M·pⱼ of the objective row is negative, outside the artificial columns.
    /// At an optimum every pⱼ ≥ 0, and dⱼ ≥ 0 where pⱼ = 0. So it is enough that M ≥ −dⱼ/pⱼ wherever pⱼ &gt; 0.
    /// </summary>
    private static Fraction LeastSufficientM(Tableau tableau, TableauRow penalty)
    {
        var bigM = Fraction.Zero;
        for (var column = 0; column < tableau.Form.Width; column++)
        {
            if (penalty.Sign(column) <= 0)
                continue;

            var needed = -tableau.CostRow[column] / penalty[column];
            if (needed > bigM)
                bigM = needed;
        }

        return bigM;
    }
}
