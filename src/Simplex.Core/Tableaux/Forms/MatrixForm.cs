using Simplex.Basics;

namespace Simplex;

/// <summary>A problem's numbers as the arrays c, A and b, with nothing converted.</summary>
public sealed class MatrixForm : IDisplayable
{
    internal MatrixForm(LinearProgram problem)
    {
        var entries = (long)problem.Constraints.Count * problem.Variables.Count;
        if (entries > Limits.TableauEntries)
        {
            throw new SimplexException(
                $"The matrix of this problem has more than the limit of {Limits.TableauEntries} entries. "
                    + "Read its constraints one by one."
            );
        }

        var rows = problem.Constraints.Select((_, i) => problem.DenseRow(i)).ToList();
        Problem = problem;
        Matrix = new ExactMatrix(problem.ConstraintNames, problem.VariableNames, (i, j) => rows[i][j]);
    }

    /// <summary>The objective's coefficients c.</summary>
    public ExactVector Costs => Problem.Costs;

    /// <summary>The matrix A.</summary>
    public ExactMatrix Matrix { get; }

    /// <summary>The right-hand sides b. For a range it is the upper end.</summary>
    public ExactVector RightHandSide => Problem.ByConstraint(Problem.Constraints.Select(row => row.RightHandSide));

    internal LinearProgram Problem { get; }
}
