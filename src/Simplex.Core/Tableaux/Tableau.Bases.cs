using Simplex.Proofs;

namespace Simplex;

public sealed partial class Tableau
{
    /// <summary>The first row whose basic variable is artificial.</summary>
    internal int? ArtificialRow =>
        Array.FindIndex(basis, column => column >= Form.Width) is >= 0 and var row ? row : null;

    /// <summary>The first column, not artificial, whose entry in the row is not 0.</summary>
    internal int? FirstRealEntry(int row) =>
        Enumerable.Range(0, Form.Width).Where(j => rows[row].Sign(j) != 0).Select(j => (int?)j).FirstOrDefault();

    /// <summary>The positions of the form's rows that are still here: all but the redundant equations.</summary>
    internal List<int> KeptFormRows =>
        [
            .. Enumerable
                .Range(0, Form.Rows.Count)
                .Where(i => rows.Length == Form.Rows.Count || rows.Any(row => row.Sign(Form.UnitColumns[i]) != 0)),
        ];

    /// <summary>This basis in terms of the model with bounds, or null where the two do not correspond.</summary>
    internal ModelBasis? ToModelBasis()
    {
        var problem = Form.Problem;
        var variables = problem
            .Variables.Select(variable =>
                variable.IsFree ? BasisStatus.AtZero
                : variable.Lower is null ? BasisStatus.AtUpper
                : BasisStatus.AtLower
            )
            .ToArray();
        foreach (var column in basis.Where(column => column < Form.DecisionCount))
            variables[Form.Columns[column].Source] = BasisStatus.Basic;

        // A row is tight when it is still here and none of its own columns is basic.
        var statuses = new BasisStatus[problem.Constraints.Count];
        var loose = basis.Where(column => column >= Form.DecisionCount).Select(column => Form.Columns[column].Source);
        foreach (var row in KeptFormRows.Except(loose).Select(i => Form.Rows[i]))
        {
            var isUpper = (row.Relation == Relation.AtMost) == (row.Sign > 0);
            if (row.Constraint is { } constraint)
                statuses[constraint] = isUpper ? BasisStatus.AtUpper : BasisStatus.AtLower;
            else
                variables[problem.ColumnOf(row.Name)] = BasisStatus.AtUpper;
        }

        return variables.Concat(statuses).Count(status => status == BasisStatus.Basic) == statuses.Length
            ? new ModelBasis(variables, statuses)
            : null;
    }
}
