using System.Numerics;
using Simplex.Basics;

namespace Simplex.Sparse.Exact;

/// <summary>A non-singular square matrix of integers that cannot be split into smaller blocks.</summary>
internal interface IBlock
{
    /// <summary>
    /// Replaces a right-hand side by the numerators of the solution, and returns their common denominator.
    /// </summary>
    BigInteger Solve(BigInteger[] vector, bool transposed, Deadline deadline);
}
