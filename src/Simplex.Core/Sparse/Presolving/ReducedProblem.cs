using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Factoring;
using Simplex.Sparse.Floating;
using static Simplex.Sparse.Presolving.LinkedMatrix;

namespace Simplex.Sparse.Presolving;

/// <summary>
/// What the presolving rules leave, put back into the form [A −I]x = 0 and solved. That form needs a logical in every
/// row. If the row is (other terms) + a·x = b, where x is in no other row, then x serves as its slack: the logical is
/// the sum of the other terms, which is b − a·x. A row without such a column gets a logical that is fixed at b.
/// </summary>
internal sealed class ReducedProblem
{
    /// <summary>A slack's cost is divided by its entry, so the entry must not be tiny. It is a tuned value.</summary>
    private const double MinSlackEntry = 1e-3;

    /// <summary>
    /// If every row is left, and more than this share of the columns, a second matrix costs more than it saves. It is a
    /// tuned value.
    /// </summary>
    private const double MaxColumnShare = 0.95;

    private readonly PresolveProblem problem;
    private readonly LinkedMatrix matrix;

    /// <summary>The entry of each row's slack, if it has one.</summary>
    private readonly int[] slackEntry;

    /// <summary>For each variable of the reduced problem, the variable of the whole that it stands for.</summary>
    private readonly int[] originalVariable;

    /// <summary>For each row of the reduced problem, its number in the whole problem.</summary>
    private readonly int[] originalRow;

    /// <summary>The number of variables of the reduced problem that are not logicals.</summary>
    private int n;

    public ReducedProblem(PresolveProblem problem)
    {
        this.problem = problem;
        matrix = problem.Matrix;
        originalVariable = new int[problem.ColumnCount + problem.RowCount];
        originalRow = new int[problem.RowCount];
        slackEntry = ChooseSlacks();
    }

    /// <summary>The basis of the logicals, in which a row that cannot be met is a contradiction by itself.</summary>
    public WarmStart ShowInfeasible(int infeasibleRow)
    {
        var start = new WarmStart(problem.RowCount, problem.ColumnCount);
        for (var i = 0; i < problem.RowCount; i++)
        {
            if (!problem.IsRowRemoved[i])
                start.State[SlackOf(i)] = BasisStatus.Basic;
        }

        var row = problem.AccurateSummary(infeasibleRow);
        var isAlwaysTooHigh = row.InfiniteMinTerms == 0 && row.FiniteMinActivity > problem.RightSide[infeasibleRow];
        start.Prices[infeasibleRow] = isAlwaysTooHigh ? -1 : 1;
        start.Witness = SlackOf(infeasibleRow);
        return start;
    }

    /// <summary>Null if the rules removed too little to be worth a second matrix.</summary>
    public WarmStart? Solve(double tolerance, Deadline deadline)
    {
        var rows = BuildRows();
        if (rows.Count == problem.RowCount && n > MaxColumnShare * problem.FirstLogical)
            return null;

        var scaled = new ScaledMatrix(rows, n);
        var simplex = new FloatingSimplex(scaled);
        var status = simplex.Solve(BoundsAndCosts(scaled.Unit), tolerance, deadline);

        var start = new WarmStart(problem.RowCount, problem.ColumnCount) { Iterations = simplex.Iterations };
        for (var k = 0; k < n + rows.Count; k++)
            start.State[originalVariable[k]] = Slope(k) >= 0 ? simplex.State[k] : Mirrored(simplex.State[k]);

        var prices = simplex.Prices(status);
        for (var r = 0; r < rows.Count; r++)
            start.Prices[originalRow[r]] = prices[r] / scaled.Unit[n + r];

        if (status == Status.Infeasible)
            start.Witness = originalVariable[simplex.Witness];
        return start;
    }

    private static BasisStatus Mirrored(BasisStatus status) =>
        status switch
        {
            BasisStatus.AtLower => BasisStatus.AtUpper,
            BasisStatus.AtUpper => BasisStatus.AtLower,
            _ => status,
        };

    // Among the columns whose only entry is in a row, its slack is the one whose term has the widest range.
    // The logicals are looked at first, so they win a tie.
    private int[] ChooseSlacks()
    {
        var entries = new int[problem.RowCount];
        var widestRange = new double[problem.RowCount];
        for (var j = problem.ColumnCount - 1; j >= 0; j--)
        {
            if (matrix.ColumnLength[j] != 1)
                continue;

            var entry = matrix.FirstInColumn[j];
            var i = matrix[entry].Row;
            var size = Math.Abs(matrix[entry].Value);
            var range = size * (problem.Upper[j] - problem.Lower[j]);
            var isLogical = j >= problem.FirstLogical;
            if (isLogical || (size > MinSlackEntry && range > widestRange[i]))
            {
                entries[i] = entry;
                widestRange[i] = range;
            }
        }

        return entries;
    }

    /// <summary>The slack of a row. A row without one has its original logical, which has been fixed.</summary>
    private int SlackOf(int i) => slackEntry[i] == NoEntry ? problem.FirstLogical + i : matrix[slackEntry[i]].Column;

    private bool IsSlack(int j)
    {
        var first = matrix.FirstInColumn[j];
        return matrix.ColumnLength[j] == 1 && slackEntry[matrix[first].Row] == first;
    }

    /// <summary>Numbers the variables and rows that are left, and returns the rows of their matrix [A −I].</summary>
    private PackedVectors<double> BuildRows()
    {
        var newNumber = new int[problem.ColumnCount];
        var entryCount = problem.RowCount;
        for (var j = 0; j < problem.ColumnCount; j++)
        {
            entryCount += matrix.ColumnLength[j];
            if (problem.IsColumnRemoved[j] || IsSlack(j))
                continue;

            newNumber[j] = n;
            originalVariable[n] = j;
            n++;
        }

        var rows = new PackedVectors<double>(problem.RowCount, entryCount);
        for (var i = 0; i < problem.RowCount; i++)
        {
            if (problem.IsRowRemoved[i])
                continue;

            for (var e = matrix.FirstInRow[i]; e != NoEntry; e = matrix[e].NextInRow)
            {
                if (e != slackEntry[i])
                    rows.Add(newNumber[matrix[e].Column], matrix[e].Value);
            }

            var logical = n + rows.Count;
            originalVariable[logical] = SlackOf(i);
            originalRow[rows.Count] = i;
            rows.Add(logical, -1);
            rows.EndLine();
        }

        return rows;
    }

    // Variable k of the reduced problem is Offset(k) + Slope(k)·x, where x is the variable that it stands for.
    private double Offset(int k) => k < n ? 0 : problem.RightSide[originalRow[k - n]];

    private double Slope(int k)
    {
        if (k < n)
            return 1;

        var entry = slackEntry[originalRow[k - n]];
        return entry == NoEntry ? 0 : -matrix[entry].Value;
    }

    private FloatingProblem BoundsAndCosts(double[] unit)
    {
        var reduced = new FloatingProblem(unit.Length);
        for (var k = 0; k < unit.Length; k++)
        {
            var j = originalVariable[k];
            var offset = Offset(k);
            var slope = Slope(k);

            // The values of x at which variable k is least and greatest. With no slope, x does not matter.
            var xAtLower = 0.0;
            var xAtUpper = 0.0;
            if (slope != 0)
            {
                xAtLower = slope > 0 ? problem.Lower[j] : problem.Upper[j];
                xAtUpper = slope > 0 ? problem.Upper[j] : problem.Lower[j];
                reduced.Cost[k] = problem.Cost[j] / slope * unit[k];
            }

            reduced.Lower[k] = (offset + slope * xAtLower) / unit[k];
            reduced.Upper[k] = (offset + slope * xAtUpper) / unit[k];
        }

        return reduced;
    }
}
