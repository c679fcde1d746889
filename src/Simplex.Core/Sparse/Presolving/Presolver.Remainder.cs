using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Factoring;
using Simplex.Sparse.Floating;

namespace Simplex.Sparse.Presolving;

/// <summary>A basis for the whole problem, from the solution of what presolving left.</summary>
/// <param name="State">The status of each variable.</param>
/// <param name="Witness">The basic variable whose row should prove the problem infeasible, or −1.</param>
/// <param name="Iterations">The iterations that it took.</param>
internal sealed record WarmStart(BasisStatus[] State, int Witness, long Iterations);

// What the rules leave is put back into the form [A −I]x = 0 and solved.
internal sealed partial class Presolver
{
    /// <summary>Null if the rules take out too little to be worth a second matrix.</summary>
    public WarmStart? Solve(double tolerance, Deadline deadline)
    {
        var impossible = Reduce(deadline);
        var (state, price, logicalEntry) = (new BasisStatus[total], new double[m], ChooseLogicals());
        for (var j = 0; j < total; j++)
            state[j] = BasisStatus.AtLower;

        var (witness, iterations) = (-1, 0L);
        if (impossible >= 0)
        {
            for (var i = 0; i < m; i++)
            {
                if (!isRowGone[i])
                    state[LogicalOf(i, logicalEntry)] = BasisStatus.Basic;
            }

            var row = facts[impossible];
            (witness, price[impossible]) = (
                LogicalOf(impossible, logicalEntry),
                row.Unfloored == 0 && row.Least > right[impossible] ? -1 : 1
            );
        }
        else if (!SolveRemainder(logicalEntry, state, price, ref witness, ref iterations, tolerance, deadline))
        {
            return null;
        }

        Undo(state, price, ref witness);
        return new(state, witness, iterations);
    }

    // In each row, the entry of the roomiest column that has no other entry; 0 if there is none.
    private int[] ChooseLogicals()
    {
        var (entries, room) = (new int[m], new double[m]);
        for (var j = total - 1; j >= 0; j--)
        {
            if (matrix.ColumnLength[j] != 1)
                continue;

            var link = matrix[matrix.FirstInColumn[j]];
            var range = Math.Abs(link.Value) * (upper[j] - lower[j]);
            if (j >= total - m || (Math.Abs(link.Value) > 1e-3 && range > room[link.Row]))
                (entries[link.Row], room[link.Row]) = (matrix.FirstInColumn[j], range);
        }

        return entries;
    }

    /// <summary>The variable that stands as the row's logical. Without a column of its own, the row has its original one, which is fixed.</summary>
    private int LogicalOf(int i, int[] logicalEntry) =>
        logicalEntry[i] == 0 ? total - m + i : matrix[logicalEntry[i]].Column;

    private bool SolveRemainder(
        int[] logicalEntry,
        BasisStatus[] state,
        double[] price,
        ref int witness,
        ref long iterations,
        double tolerance,
        Deadline deadline
    )
    {
        // Variable k of the remainder is our variable source[k], or for a logical (right − a·x) with a its entry in row rowOf[k].
        int[] source = new int[total + m],
            place = new int[total],
            rowOf = new int[total + m];
        int n = 0,
            count,
            size = m;
        for (var j = 0; j < total; j++)
        {
            size += matrix.ColumnLength[j];
            if (
                !isColumnGone[j]
                && !(
                    matrix.ColumnLength[j] == 1
                    && logicalEntry[matrix[matrix.FirstInColumn[j]].Row] == matrix.FirstInColumn[j]
                )
            )
                source[place[j] = n++] = j;
        }

        var rows = new PackedVectors<double>(m, size);
        for (var i = 0; i < m; i++)
        {
            if (isRowGone[i])
                continue;

            for (var e = matrix.FirstInRow[i]; e != 0; e = matrix[e].Right)
            {
                if (e != logicalEntry[i])
                    rows.Add(place[matrix[e].Column], matrix[e].Value);
            }

            (source[n + rows.Count], rowOf[n + rows.Count]) = (LogicalOf(i, logicalEntry), i);
            rows.Add(n + rows.Count, -1);
            rows.EndLine();
        }

        count = n + rows.Count;
        if (rows.Count == m && n > 0.95 * (total - m))
            return false;

        var scaled = new ScaledMatrix(rows, n);
        var (problem, slope) = (
            new FloatingProblem(new double[count], new double[count], new double[count]),
            new double[count]
        );
        for (var k = 0; k < count; k++)
        {
            var (j, offset) = (source[k], k < n ? 0 : right[rowOf[k]]);
            slope[k] =
                k < n ? 1
                : logicalEntry[rowOf[k]] == 0 ? 0
                : -matrix[logicalEntry[rowOf[k]]].Value;
            var (low, high) =
                slope[k] == 0 ? (0, 0)
                : slope[k] > 0 ? (lower[j], upper[j])
                : (upper[j], lower[j]);
            (problem.Lower[k], problem.Upper[k]) = (
                (offset + slope[k] * low) / scaled.Unit[k],
                (offset + slope[k] * high) / scaled.Unit[k]
            );
            problem.Cost[k] = slope[k] == 0 ? 0 : cost[j] / slope[k] * scaled.Unit[k];
        }

        var search = new FloatingSimplex(scaled);
        var status = search.Solve(problem, tolerance, deadline);
        var prices = search.Prices(status);
        for (var k = 0; k < count; k++)
        {
            var found = search.State[k];
            state[source[k]] =
                slope[k] >= 0 || found is BasisStatus.Basic or BasisStatus.AtZero ? found
                : found == BasisStatus.AtLower ? BasisStatus.AtUpper
                : BasisStatus.AtLower;
            if (k >= n)
                price[rowOf[k]] = prices[k - n] / scaled.Unit[k];
        }

        (witness, iterations) = (status == Status.Infeasible ? source[search.Witness] : -1, search.Iterations);
        return true;
    }
}
