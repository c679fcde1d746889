using Simplex.Basics;
using Simplex.Rendering.Analysis;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Solving;
using Simplex.Tableaux;
using Simplex.Tableaux.Forms;

namespace Simplex.Rendering.Views;

/// <summary>Finds the view of a value, so that it looks the same from a magic, from C# and from the command line.</summary>
internal static class ViewCatalog
{
    public static Block Of(IDisplayable value)
    {
        var options = OptionsOf(value);
        return new WithNumbers(
            options.Numbers,
            Deadline.Within(options.TimeLimit, deadline => Of((value as Restyled)?.Value ?? value, options, deadline))
        );
    }

    /// <summary>The options that a value was made with.</summary>
    public static SolveOptions OptionsOf(IDisplayable value) =>
        value switch
        {
            Restyled restyled => restyled.Options,
            Solution solution => solution.Options,
            VertexList vertices => vertices.Options,
            _ => FormOf(value)?.Options ?? AnalysisViews.OptionsOf(value) ?? SolveOptions.Default,
        };

    private static EqualityForm? FormOf(IDisplayable value) =>
        value switch
        {
            Tableau tableau => tableau.Form,
            Step step => step.Tableau.Form,
            LegalMoves moves => moves.Tableau.Form,
            TableauEquations equations => equations.Tableau.Form,
            OptimalSet set => set.Tableau.Form,
            StandardForm standard => standard.Form,
            Basis basis => basis.Form,
            BasisList bases => bases.Form,
            _ => null,
        };

    private static Block Of(IDisplayable value, SolveOptions options, Deadline deadline) =>
        value switch
        {
            Fraction number => new Paragraph($"{number}"),
            ExactVector vector => ArrayViews.Named(vector),
            ExactMatrix matrix => ArrayViews.Named(matrix),
            Variable variable => new Paragraph(ModelViews.Domains([variable])),
            LinearExpression expression => new Paragraph(Algebra.Of(expression)),
            Constraint constraint => new Paragraph(
                Phrase.Join(": ", [Algebra.Label(constraint.Name), Algebra.Of(constraint)])
            ),
            LinearProgram problem when options.Show == Sections.Default => ModelViews.Of(problem),
            LinearProgram problem => SolutionViews.Of(Solver.Solve(problem, options, deadline), options, deadline),
            Solution solution => SolutionViews.Of(solution, options, deadline),
            Tableau tableau => StepViews.Of(new Step(tableau, Phase.Main, StepKind.Reached), options),
            Step step => StepViews.Alone(step, options),
            LegalMoves moves => EquationViews.Of(moves),
            TableauEquations equations => EquationViews.ReadBack(equations.Tableau),
            StandardForm form => FormViews.Of(form),
            StandardFormCheck check => FormViews.Of(check),
            MatrixForm form => FormViews.Of(form),
            Basis basis => BasisViews.Of(basis, options),
            BasisList bases => BasisViews.Illustrated(bases, options),
            OptimalSet set => CaseViews.Of(set),
            VertexList vertices => SolutionViews.Illustrated(
                CaseViews.Of(vertices),
                PlotViews.Of(new Scene(vertices.Problem, options))
            ),
            Conflict conflict => CaseViews.Of(conflict),
            Redundancy redundancy => CaseViews.Of(redundancy),
            IHasView own => own.ToBlock(options),
            _ => AnalysisViews.Of(value, options)
                ?? (value as Outcome is { } outcome ? ResultViews.Of(outcome) : null)
                ?? throw new SimplexException($"A {value.GetType().Name} cannot be typeset."),
        };
}
