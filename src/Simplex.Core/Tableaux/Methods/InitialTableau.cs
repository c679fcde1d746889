using Simplex.Tableaux.Forms;

namespace Simplex.Tableaux.Methods;

/// <summary>The tableau that each method starts from.</summary>
internal static class InitialTableau
{
    public static Tableau For(LinearProgram problem, SolveOptions options)
    {
        // 1. A basis given in the options is always the start.
        if (options.Basis.Count > 0)
            return AtBasis(problem, options, options.Basis);

        // 2. A method that needs every bᵢ ≥ 0 starts from slacks and artificial variables.
        if (!AllowsNegativeRows(problem, options.Method))
        {
            var form = new EqualityForm(problem, options, RowArrangement.NonNegativeRight);
            var objectiveKind = options.Method == Method.BigM ? ObjectiveKind.BigM : ObjectiveKind.PhaseOne;
            return Tableau.Initial(form, objectiveKind);
        }

        // 3. A typed tableau starts from its own basis, where that is made of the problem's variables.
        var typedBasis = problem.TypedBasis;
        if (typedBasis.Count > 0 && typedBasis.All(problem.VariableNames.Contains))
            return AtBasis(problem, options, typedBasis);

        // 4. Otherwise every row is made ≤ and starts from its slack, even if that is negative.
        var slackForm = new EqualityForm(problem, options, RowArrangement.AllAtMost);
        return Tableau.Initial(slackForm, ObjectiveKind.Original);
    }

    private static bool AllowsNegativeRows(LinearProgram problem, Method method)
    {
        if (method is Method.Preliminary or Method.Dual)
            return true;
        if (method is Method.TwoPhase or Method.BigM)
            return false;

        // A typed tableau keeps its rows as they stand, negative right-hand sides included.
        return problem.TypedBasis.Count > 0;
    }

    private static Tableau AtBasis(LinearProgram problem, SolveOptions options, IReadOnlyList<string> basis)
    {
        var form = new EqualityForm(problem, options, RowArrangement.NonNegativeRight);
        return new Basis(form, basis).Tableau;
    }
}
