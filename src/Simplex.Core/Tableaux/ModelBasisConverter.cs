using Simplex.Proofs;

namespace Simplex.Tableaux;

/// <summary>
/// Restates a tableau's basis in terms of the user's model, where each variable, and the left side of each constraint,
/// is either basic or held at one of its limits.
/// </summary>
internal static class ModelBasisConverter
{
    /// <summary>The model's basis, or null where the two do not correspond.</summary>
    public static ModelBasis? Convert(Tableau tableau)
    {
        var form = tableau.Form;
        var problem = form.Problem;

        // 1. A variable is basic if one of its columns is.
        var variables = problem.Variables.Select(StatusWhenNonBasic).ToArray();
        foreach (var column in tableau.BasicColumns.Where(form.IsDecision))
            variables[form.Columns[column].Source] = BasisStatus.Basic;

        // 2. A constraint is basic unless a tight row holds it at a limit. A variable's upper bound is a row too.
        var constraints = new BasisStatus[problem.Constraints.Count];
        Array.Fill(constraints, BasisStatus.Basic);
        foreach (var i in TightRows(tableau))
        {
            var row = form.Rows[i];
            var isNegated = row.Sign < 0;
            var isUpperLimit = isNegated ? row.Relation != Relation.AtMost : row.Relation == Relation.AtMost;
            if (row.Constraint is { } constraint)
                constraints[constraint] = isUpperLimit ? BasisStatus.AtUpper : BasisStatus.AtLower;
            else
                variables[problem.ColumnOf(row.Name)] = BasisStatus.AtUpper;
        }

        // 3. A basis of the model has as many members as there are constraints.
        var basicCount = variables.Concat(constraints).Count(status => status == BasisStatus.Basic);
        return basicCount == constraints.Length ? new ModelBasis(variables, constraints) : null;
    }

    /// <summary>Where a variable stands when all of its columns are 0.</summary>
    private static BasisStatus StatusWhenNonBasic(Variable variable)
    {
        if (variable.IsFree)
            return BasisStatus.AtZero;

        return variable.Lower is null ? BasisStatus.AtUpper : BasisStatus.AtLower;
    }

    /// <summary>The form's rows that are still in the tableau and have none of their own columns basic.</summary>
    private static IEnumerable<int> TightRows(Tableau tableau)
    {
        var form = tableau.Form;
        var basicRowColumns = tableau.BasicColumns.Where(column => !form.IsDecision(column));
        var looseRows = basicRowColumns.Select(column => form.Columns[column].Source);
        return tableau.KeptFormRows().Except(looseRows);
    }
}
