using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Notebooks;

namespace Simplex.Homework.Assigning;

/// <summary>Keeps a lecturer from handing out the solution of an exercise by accident.</summary>
internal static class SolutionLeaks
{
    private const string SolveMagic = "#!simplex";

    /// <summary>Refuses a master that would hand out a <c>#!simplex</c> cell with the problem of an exercise.</summary>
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
        foreach (var use in MagicPart.AllIn(cell.Code, SolveMagic))
        {
            var model = TryRead(use.Body);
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
