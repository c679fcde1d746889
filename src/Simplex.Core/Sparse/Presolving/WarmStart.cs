using Simplex.Proofs;

namespace Simplex.Sparse.Presolving;

/// <summary>
/// A basis for the whole problem, for the search to start from. It is filled in first for what presolving left, and
/// then for the rows and columns that presolving removed.
/// </summary>
internal sealed class WarmStart
{
    public WarmStart(int rowCount, int variableCount)
    {
        Prices = new double[rowCount];
        State = new BasisStatus[variableCount];
        for (var j = 0; j < variableCount; j++)
            State[j] = BasisStatus.AtLower;
    }

    /// <summary>The status of each variable.</summary>
    public BasisStatus[] State { get; }

    /// <summary>The price of each row. If there is a witness, these are the multipliers of the contradiction.</summary>
    public double[] Prices { get; }

    /// <summary>The basic variable whose row should prove the problem infeasible, or −1.</summary>
    public int Witness { get; set; } = -1;

    /// <summary>The simplex iterations that it took to find.</summary>
    public long Iterations { get; set; }
}
