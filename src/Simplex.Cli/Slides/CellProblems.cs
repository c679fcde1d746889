using Simplex.Formats;
using Simplex.Interactive.Magic;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Notebooks;
using Simplex.Rendering.Views;
using Simplex.Rendering.Writers;

namespace Simplex.Cli.Slides;

/// <summary>Typesets the problems of a deck's cells, from first to last, since their code is hidden.</summary>
/// <param name="folder">Where <c>load</c> finds its files, or null if no file may be read.</param>
internal sealed class CellProblems(string? folder)
{
    /// <summary>With up to so many coefficients, a problem fits the foot of a slide.</summary>
    private const int MaxTermsInOneLine = 9;

    private readonly HashSet<string> shown = [];
    private string? lastShown;

    /// <summary>
    /// What goes before a cell's outputs: its problem in full, unless they have it or the audience knows it, and in
    /// one line for the foot of its slides.
    /// </summary>
    public string Write(NotebookCell cell, bool isInOutput)
    {
        if (cell.Kind != CellKind.Code)
            return "";

        var parts = MagicPart.AllIn(cell.Code, SimplexKernel.Magic);
        var problems = parts.Select(Read).OfType<LinearProgram>().Where(ModelViews.IsSmall).ToList();
        if (problems.Count == 0)
            return "";

        var inFull = HtmlWriter.Write(Stack.Of(problems.Select(Section)));
        var isShort = problems.Count == 1 && ModelViews.TermCount(problems[0]) <= MaxTermsInOneLine;
        var isKnown = inFull == lastShown || (isShort && shown.Contains(inFull));
        var isWanted = !isInOutput && !isKnown;
        shown.Add(inFull);
        lastShown = inFull;

        var reminder = problems.Count == 1 ? OneLine(problems[0]) : "";
        return isWanted ? $"{reminder}<div class=\"nb-output\">{inFull}</div>" : reminder;
    }

    private static Block Section(LinearProgram problem) => Stack.Section("Problem", ModelViews.Statement(problem));

    private static string OneLine(LinearProgram problem)
    {
        var objective = Algebra.Of(problem.Combination(problem.Costs, problem.Objective.Constant));
        Phrase goal = $"{CommonPhrases.SenseVerb(problem)} {Algebra.Var(problem.ObjectiveName)} = {objective}";
        var rows = problem.Constraints.Select(row => Algebra.Of(row));
        var line = Phrase.Join(";\u2002", [goal, .. rows, ModelViews.Domains(problem.Variables)]);
        return $"<div class=\"simplex deck-problem\">{HtmlWriter.Bare(line.AsTypedIn(problem))}</div>";
    }

    private LinearProgram? Read(MagicPart part)
    {
        if (folder is null && ModelReader.IsLoad(part.Body))
            return null;

        try
        {
            return ModelReader.ReadCell(part.Body, folder ?? "");
        }
        catch (SimplexException)
        {
            // The cell's own output says what is wrong with it.
            return null;
        }
    }
}
