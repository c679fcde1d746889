using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots;
using Simplex.Rendering.Views;
using Simplex.Tableaux.Methods;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>A constraint joining the last tableau, and the dual pivots that follow.</summary>
internal static class ReoptimizationViews
{
    private const int MaxAdded = 8;
    private const int MaxEntries = 450;

    public static Block Of(Solution solution, string text, SolveOptions options)
    {
        var constraints = AddedRows.Read(text, solution.Problem);
        return solution.Outcome is Optimal
            ? Of(solution.AddConstraint(constraints), options)
            : new Paragraph(Phrase.Of(WhyNone(solution)));
    }

    public static string WhyNone(Solution solution) =>
        $"There is no optimal tableau to add to, since {(solution.Problem.HasIntegers ? "the problem has integer variables" : solution.Status == Status.Limit ? "the solve stopped at a limit" : $"the problem is {OptionCatalog.Word(solution.Status)}")}. Write the constraint into the problem instead.";

    public static Block Of(Reoptimization added, SolveOptions options)
    {
        var (before, after) = (added.Before, added.Solution);
        var broken = added.Added.Where(row => !row.Allows(row.Left.ValueAt(before.Values))).ToList();
        var working = Stack.Of(
            new Paragraph(
                Phrase.Sentences(
                    $"Add {Phrase.List(added.Added.Take(MaxAdded).Select(row => (Phrase)$"{Whole(Algebra.Of(row))} ({Label(row.Name)})"))}{(added.Added.Count > MaxAdded ? ", and more" : "")}.",
                    broken.Count == 0
                        ? $"The old optimum meets {(added.Added.Count == 1 ? "it" : "them")}, and so stays optimal."
                        : (Phrase)$"The old optimum breaks {Labels(broken)}."
                )
            ),
            after.Steps is [var first, ..]
                ? Rows(first.Tableau, before, broken.Count > 0)
                : new Paragraph($"The sparse engine goes on from the old basis."),
            after.Steps.Count > 0 ? CutViews.Steps(after.Steps, options, MaxEntries) : null,
            ResultViews.Verdict(after.Problem, after.Outcome)
        );
        PlotPoint[] moved = after.Outcome is Optimal best && broken.Count > 0 ? [new(best.Point, $"new")] : [];
        var scene = new Scene(before.Problem, options)
        {
            Cuts = [.. added.Added.Take(MaxAdded)],
            Spots = [new(before.Values, $"old", broken.Count == 0), .. moved],
        };
        return SolutionViews.Illustrated(working, before.Problem.Variables.Count == 2 ? PlotViews.Draw(scene) : null);
    }

    private static Stack Rows(Tableau tableau, Solution before, bool isBroken)
    {
        var form = tableau.Form;
        var slacks = tableau
            .BasicColumns.Where(j =>
                j >= form.DecisionCount
                && form.Rows[form.Columns[j].Source].Constraint >= before.Problem.Constraints.Count
            )
            .ToList();
        return Stack.Of(
            new Paragraph(
                $"{(slacks.Count == 1 ? "The new slack is" : "The new slacks are")} basic. Substituting the other basic variables from their rows gives:"
            ),
            new Bullets([
                .. slacks
                    .Take(MaxAdded)
                    .Select(j =>
                        (Phrase)
                            $"{Var(form.Names[j])} = {Algebra.Of(Integers.GomoryCut.Meaning(form, j), constantFirst: true)} = {Algebra.Of(tableau.Equations()[form.Names[j]], constantFirst: true)}"
                    ),
            ]),
            isBroken
                ? new Paragraph(
                    $"The objective row has not changed, and a basic variable is negative: a start for the dual simplex method."
                )
                : null
        );
    }
}
