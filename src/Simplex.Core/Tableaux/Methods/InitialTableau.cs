using Simplex.Tableaux.Forms;

namespace Simplex.Tableaux.Methods;

/// <summary>The tableau that each method starts from.</summary>
internal static class InitialTableau
{
    public static Tableau For(LinearProgram problem, SolveOptions options)
    {
        var basis =
            options.Basis.Count > 0 ? options.Basis
            : problem.TypedBasis.All(problem.VariableNames.Contains) ? problem.TypedBasis
            : [];

        // A typed tableau keeps its rows as they stand, negative right-hand sides included.
        var keepsSigns =
            options.Method is Method.Preliminary or Method.Dual
            || (problem.TypedBasis.Count > 0 && options.Method is not (Method.TwoPhase or Method.BigM));
        var form = new EqualityForm(
            problem,
            options,
            keepsSigns && basis.Count == 0 ? RowArrangement.AllAtMost : RowArrangement.NonNegativeRight
        );
        return basis.Count == 0 || (options.Basis.Count == 0 && !keepsSigns)
            ? Tableau.Initial(form, options.Method == Method.BigM ? ObjectiveKind.Penalised : ObjectiveKind.Feasibility)
            : new Basis(form, basis).Tableau;
    }
}
