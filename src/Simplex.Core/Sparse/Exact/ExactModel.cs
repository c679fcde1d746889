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
        Problem = problem;
        N = problem.Variables.Count;
        M = problem.Rows.Count;

        Lower = new Fraction?[N + M];
        Upper = new Fraction?[N + M];
        Cost = new UnreducedFraction[N + M];
        for (var j = 0; j < N; j++)
        {
            Lower[j] = problem.Variables[j].Lower;
            Upper[j] = problem.Variables[j].Upper;
            Cost[j] = problem.Direction > 0 ? -problem.Costs[j] : problem.Costs[j];
        }

        var entryCount = M;
        for (var i = 0; i < M; i++)
        {
            Lower[N + i] = problem.Constraints[i].Lower;
            Upper[N + i] = problem.Constraints[i].Upper;
            entryCount += problem.Rows[i].Length;
        }

        RowScale = new BigInteger[M];
        Rows = new PackedVectors<BigInteger>(M, entryCount);
        for (var i = 0; i < M; i++)
            AddIntegerRow(i);
        Columns = Rows.Transposed(N + M);
    }

    public LinearProgram Problem { get; }

    /// <summary>The number of the model's own variables.</summary>
    public int N { get; }

    /// <summary>The number of constraints, and so of logicals.</summary>
    public int M { get; }

    /// <summary>The integer rows. The last entry of each is its logical.</summary>
    public PackedVectors<BigInteger> Rows { get; }

    /// <summary>The same matrix by columns.</summary>
    public PackedVectors<BigInteger> Columns { get; }

    /// <summary>What each row was multiplied by: the least common multiple of its denominators.</summary>
    public BigInteger[] RowScale { get; }

    public Fraction?[] Lower { get; }

    public Fraction?[] Upper { get; }

    /// <summary>The costs to be minimised: the model's own, negated if it is a maximum.</summary>
    public UnreducedFraction[] Cost { get; }

    public bool IsFixed(int j) => Lower[j] is { } lower && Upper[j] is { } upper && lower == upper;

    /// <summary>Whether one of the model's own variables has a lower bound above its upper bound.</summary>
    public bool HasCrossedBounds()
    {
        for (var j = 0; j < N; j++)
        {
            if (Lower[j] > Upper[j])
                return true;
        }

        return false;
    }

    /// <summary>The bound that a variable meets as it moves up (sign 1) or down (−1); null if there is none.</summary>
    public Fraction? BoundTowards(int j, int sign) => sign > 0 ? Upper[j] : Lower[j];

    /// <summary>The status itself if the variable's bounds allow it, and otherwise the nearest that they do.</summary>
    public BasisStatus AllowedStatus(int j, BasisStatus status) =>
        status.NearestAllowed(hasLower: Lower[j] is not null, hasUpper: Upper[j] is not null);

    /// <summary>Where a variable with this status sits; 0 if it is basic.</summary>
    public Fraction ValueAt(int j, BasisStatus status) =>
        status switch
        {
            BasisStatus.AtLower => Lower[j].GetValueOrDefault(),
            BasisStatus.AtUpper => Upper[j].GetValueOrDefault(),
            _ => default,
        };

    /// <summary>Whether a variable with this status is non-basic and can move up (sign 1) or down (−1).</summary>
    public bool CanMove(int j, BasisStatus status, int sign)
    {
        if (sign == 0)
            return false;
        if (status == BasisStatus.AtZero)
            return true;

        var boundBehind = sign > 0 ? BasisStatus.AtLower : BasisStatus.AtUpper;
        return status == boundBehind && !IsFixed(j);
    }

    private void AddIntegerRow(int i)
    {
        var scale = BigInteger.One;
        foreach (var entry in Problem.Rows[i])
        {
            var isCleared = entry.Value.IsInteger || (scale % entry.Value.Denominator).IsZero;
            if (!isCleared)
                scale = LongArithmetic.Lcm(scale, entry.Value.Denominator);
        }

        foreach (var entry in Problem.Rows[i])
        {
            var value = entry.Value;
            var integer = scale.IsOne ? value.Numerator : value.Numerator * (scale / value.Denominator);
            Rows.Add(entry.Column, integer);
        }

        Rows.Add(N + i, -scale);
        Rows.EndLine();
        RowScale[i] = scale;
    }
}
