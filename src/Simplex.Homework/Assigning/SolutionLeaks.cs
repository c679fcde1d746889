using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Homework.Setting;
using Simplex.Rendering.Notebooks;

namespace Simplex.Homework.Assigning;

/// <summary>Keeps a lecturer from handing out the solution of an exercise by accident.</summary>
internal static class SolutionLeaks
{
    /// <summary>Refuses a master that would hand out a cell with the problem of an exercise.</summary>
    public static void Refuse(Master master)
    {
        var questions = master.Draw(Student.Anyone);
        foreach (var (cellIndex, cell) in master.Notebook.Cells.Index())
        {
            if (cell.Kind != CellKind.Code || !Master.IsHandedOut(cell))
                continue;

            if (QuestionSolvedIn(cell, questions) is { } solved)
            {
                var message =
                    $"This cell solves exercise {solved.Options.Name}, and students would get it. "
                    + "Add the line '# lecturer only' to keep it back.";
                throw master.ErrorInCell(cellIndex, message);
            }
        }
    }

    private static Question? QuestionSolvedIn(NotebookCell cell, Question[] questions)
    {
        // A problem is solved with no magic above it too, and under the magics for help and for timing.
        var parts = MagicPart
            .AllIn(cell.Code)
            .Where(part =>
                part.Magic is MagicSpelling.SolveMagic or MagicSpelling.HelpMagic or MagicSpelling.TimeMagic
            );
        foreach (var text in parts.Select(part => part.Body).Prepend(MagicPart.TextAboveFirstMagic(cell.Code)))
        {
            var model = TryRead(text);
            if (model is null)
                continue;

            var solved = Array.Find(questions, question => IsSameProblem(question.Problem, model));
            if (solved is not null)
                return solved;
        }

        return null;
    }

    // Any two infeasible problems count as the same, and yet one says nothing about the other.
    private static bool IsSameProblem(LinearProgram exercise, LinearProgram model)
    {
        var comparison = ModelComparer.Compare(exercise, model, new Deadline(Question.TimeLimit));
        return comparison.Verdict == Equivalence.Same && !comparison.AreBothInfeasible;
    }

    private static LinearProgram? TryRead(string text)
    {
        try
        {
            return NotationReader.Read(text, source: null);
        }
        catch (SimplexException)
        {
            return null;
        }
    }
}
