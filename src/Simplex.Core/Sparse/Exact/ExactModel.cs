using System.Numerics;
using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// The problem as: minimise c·x subject to [A −I]x = 0 and l ≤ x ≤ u. Variables 0 to N − 1 are the model's;
/// variable N + i, a logical, is the left side of constraint i. Each row is multiplied up to integers.
/// </summary>
internal sealed class ExactModel
{
    public ExactModel(LinearProgram problem)
    {
        (Problem, N, M) = (problem, problem.Variables.Count, problem.Rows.Count);
        (Lower, Upper, Cost) = (new Fraction?[N + M], new Fraction?[N + M], new UnreducedFraction[N + M]);
        for (var j = 0; j < N; j++)
            (Lower[j], Upper[j], Cost[j]) = (
                problem.Variables[j].Lower,
                problem.Variables[j].Upper,
                problem.Direction > 0 ? -problem.Costs[j] : problem.Costs[j]
            );

        var size = M;
        for (var i = 0; i < M; i++)
            size += problem.Rows[i].Length;
        (Rows, RowScale) = (new(M, size), new BigInteger[M]);
        for (var i = 0; i < M; i++)
        {
            (Lower[N + i], Upper[N + i]) = (problem.Constraints[i].Lower, problem.Constraints[i].Upper);
            var scale = BigInteger.One;
            foreach (var entry in problem.Rows[i])
            {
                if (!entry.Value.IsInteger && !(scale % entry.Value.Denominator).IsZero)
                    scale = LongArithmetic.Lcm(scale, entry.Value.Denominator);
            }

            foreach (var entry in problem.Rows[i])
                Rows.Add(
                    entry.Column,
                    scale.IsOne ? entry.Value.Numerator : entry.Value.Numerator * (scale / entry.Value.Denominator)
                );
            Rows.Add(N + i, -(RowScale[i] = scale));
            Rows.EndLine();
        }

        Columns = Rows.Transposed(N + M);
    }

    public LinearProgram Problem { get; }

    public int N { get; }

    public int M { get; }

    public PackedVectors<BigInteger> Rows { get; }

    public PackedVectors<BigInteger> Columns { get; }

    /// <summary>What each row was multiplied by.</summary>
    public BigInteger[] RowScale { get; }

    public Fraction?[] Lower { get; }

    public Fraction?[] Upper { get; }

    /// <summary>The costs to be minimised: the model's own, negated if it is a maximum.</summary>
    public UnreducedFraction[] Cost { get; }

    public bool IsFixed(int j) => Lower[j] is { } lower && Upper[j] is { } upper && lower == upper;

    /// <summary>Where a variable with this status sits; 0 if it is basic.</summary>
    public Fraction ValueAt(int j, BasisStatus status) =>
        (
            status == BasisStatus.AtLower ? Lower[j]
            : status == BasisStatus.AtUpper ? Upper[j]
            : null
        ).GetValueOrDefault();

    /// <summary>Whether a variable with this status is non-basic and can move up (1) or down (−1).</summary>
    public bool CanMove(int j, BasisStatus status, int sign) =>
        sign != 0
        && (
            status == BasisStatus.AtZero
            || (status == (sign > 0 ? BasisStatus.AtLower : BasisStatus.AtUpper) && !IsFixed(j))
        );
}
