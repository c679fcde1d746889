using Simplex.Proofs;

namespace Simplex.Sparse;

/// <summary>A basis as one array: the model's variables, and then the left side of each constraint.</summary>
internal static class BasisStatuses
{
    /// <summary>
    /// The status itself if the variable has the bound that it names, and otherwise the nearest that it can have.
    /// </summary>
    public static BasisStatus NearestAllowed(this BasisStatus status, bool hasLower, bool hasUpper)
    {
        if (status == BasisStatus.Basic)
            return status;
        if (status == BasisStatus.AtUpper && hasUpper)
            return status;
        if (hasLower)
            return BasisStatus.AtLower;
        return hasUpper ? BasisStatus.AtUpper : BasisStatus.AtZero;
    }

    /// <summary>The statuses of the variables and of the rows in one new array.</summary>
    public static BasisStatus[] ToStatusArray(this ModelBasis basis)
    {
        var state = new BasisStatus[basis.Variables.Length + basis.Rows.Length];
        Array.Copy(basis.Variables, state, basis.Variables.Length);
        Array.Copy(basis.Rows, 0, state, basis.Variables.Length, basis.Rows.Length);
        return state;
    }

    /// <summary>A copy of the statuses, parted into those of the variables and those of the rows.</summary>
    public static ModelBasis ToModelBasis(this BasisStatus[] state, int variableCount)
    {
        var variables = new BasisStatus[variableCount];
        var rows = new BasisStatus[state.Length - variableCount];
        Array.Copy(state, variables, variableCount);
        Array.Copy(state, variableCount, rows, 0, rows.Length);
        return new ModelBasis(variables, rows);
    }
}
