using Simplex.Proofs;

namespace Simplex.Sparse;

/// <summary>A basis as one array: the model's variables, and then the left side of each constraint.</summary>
internal static class BasisStatuses
{
    /// <summary>The status itself if the variable has the bound that it names, and otherwise the nearest that it can have.</summary>
    public static BasisStatus Within(this BasisStatus status, bool hasLower, bool hasUpper) =>
        status == BasisStatus.Basic ? status
        : hasUpper && (status == BasisStatus.AtUpper || !hasLower) ? BasisStatus.AtUpper
        : hasLower ? BasisStatus.AtLower
        : BasisStatus.AtZero;

    public static BasisStatus[] Joined(this ModelBasis basis)
    {
        var state = new BasisStatus[basis.Variables.Length + basis.Rows.Length];
        Array.Copy(basis.Variables, state, basis.Variables.Length);
        Array.Copy(basis.Rows, 0, state, basis.Variables.Length, basis.Rows.Length);
        return state;
    }

    public static ModelBasis Split(this BasisStatus[] state, int variables)
    {
        var basis = new ModelBasis(new BasisStatus[variables], new BasisStatus[state.Length - variables]);
        Array.Copy(state, basis.Variables, variables);
        Array.Copy(state, variables, basis.Rows, 0, basis.Rows.Length);
        return basis;
    }
}
