using System.Numerics;
using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// Solves exactly with a basis matrix and its transpose. Vectors are indexed like the variables of <see cref="ExactModel"/>.
/// A basic logical only takes up the slack of its row, so both are left out of the system that is factored.
/// </summary>
internal sealed class ExactBasis
{
    private readonly ExactSystem system;
    private readonly List<int> tightRows = [],
        basicColumns = [];

    /// <summary>
    /// Factors a basis with as many basic variables as there are rows. It keeps <paramref name="state"/>, after mending it:
    /// dependent columns give way to logicals, and no variable is left at a bound that it does not have.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="state">The status of each variable.</param>
    /// <param name="deadline">The time allowed.</param>
    /// <param name="isRegular">Whether the basis is known to be non-singular, so that it must be kept as it is.</param>
    public ExactBasis(ExactModel model, BasisStatus[] state, Deadline deadline, bool isRegular = false)
    {
        (Model, State) = (model, state);
        var (field, matrix) = (MontgomeryField.First, Gather());
        ExactSystem? factored;

        // Only finitely many primes divide a determinant that is not zero.
        for (var attempt = 0; (factored = ExactSystem.Factor(matrix, field, deadline)) is null; attempt++)
        {
            field = field.Next();
            if (isRegular || attempt != 2)
                continue;

            DropDependent(matrix, field, deadline);
            matrix = Gather();
        }

        system = factored;
        Entries = matrix.Size;
        for (var j = 0; j < state.Length; j++)
            state[j] = state[j].Within(model.Lower[j] is not null, model.Upper[j] is not null);
    }

    public ExactModel Model { get; }

    public BasisStatus[] State { get; }

    /// <summary>The non-zeros in the system that was factored.</summary>
    public int Entries { get; }

    /// <summary>
    /// Solves with the basis matrix: given the non-basic variables in <paramref name="x"/>, and 0 for the basic ones, fills in the
    /// model's basic variables so that every row holds. <see cref="Value"/> gives the basic logicals.
    /// </summary>
    public void Complete(UnreducedFraction[] x, Deadline deadline)
    {
        var right = new UnreducedFraction[tightRows.Count];
        for (var k = 0; k < right.Length; k++)
            right[k] = -UnreducedFraction.Dot(Model.Rows, tightRows[k], x);
        var solved = system.Solve(right, transposed: false, deadline);
        for (var k = 0; k < solved.Length; k++)
            x[basicColumns[k]] = solved[k];
    }

    /// <summary>The value of any variable, in a vector that has been completed.</summary>
    public UnreducedFraction Value(int j, UnreducedFraction[] x) =>
        j < Model.N || State[j] != BasisStatus.Basic
            ? x[j]
            : UnreducedFraction.Dot(Model.Rows, j - Model.N, x) * new UnreducedFraction(1, Model.RowScale[j - Model.N]);

    /// <summary>Solves with the transpose: the multipliers of the integer rows that leave every basic variable a reduced cost of 0.</summary>
    public UnreducedFraction[] Prices(UnreducedFraction[] cost, Deadline deadline)
    {
        var y = new UnreducedFraction[Model.M];
        for (var i = 0; i < y.Length; i++)
        {
            if (State[Model.N + i] == BasisStatus.Basic && !cost[Model.N + i].IsZero)
                y[i] = cost[Model.N + i] * new UnreducedFraction(-1, Model.RowScale[i]);
        }

        var right = new UnreducedFraction[basicColumns.Count];
        for (var k = 0; k < right.Length; k++)
            right[k] = ReducedCost(basicColumns[k], cost, y);
        var solved = system.Solve(right, transposed: true, deadline);
        for (var k = 0; k < solved.Length; k++)
            y[tightRows[k]] = solved[k];
        return y;
    }

    public UnreducedFraction ReducedCost(int j, UnreducedFraction[] cost, UnreducedFraction[] prices) =>
        cost[j] - UnreducedFraction.Dot(Model.Columns, j, prices);

    /// <summary>A column of the tableau: the change in every variable as non-basic <paramref name="j"/> rises by 1.</summary>
    public UnreducedFraction[] Column(int j, Deadline deadline)
    {
        var change = Unit(j);
        Complete(change, deadline);
        for (var k = Model.N; k < change.Length; k++)
        {
            deadline.Check();
            change[k] = Value(k, change);
        }

        return change;
    }

    /// <summary>A row of the tableau: the change in basic <paramref name="j"/> as each non-basic variable rises by 1; 0 for the basic ones.</summary>
    public UnreducedFraction[] Row(int j, Deadline deadline) => ReducedCosts(Unit(j), deadline);

    /// <summary>The change in cost·x as each non-basic variable rises by 1; 0 for the basic ones.</summary>
    public UnreducedFraction[] ReducedCosts(UnreducedFraction[] cost, Deadline deadline)
    {
        var (prices, reduced) = (Prices(cost, deadline), new UnreducedFraction[State.Length]);
        for (var j = 0; j < reduced.Length; j++)
        {
            if (State[j] != BasisStatus.Basic && !(reduced[j] = ReducedCost(j, cost, prices)).IsZero)
                deadline.Check();
        }

        return reduced;
    }

    private UnreducedFraction[] Unit(int j)
    {
        var unit = new UnreducedFraction[State.Length];
        unit[j] = Fraction.One;
        return unit;
    }

    private PackedVectors<BigInteger> Gather()
    {
        tightRows.Clear();
        basicColumns.Clear();
        var (place, size) = (new int[Model.N], 0);
        for (var j = 0; j < Model.N; j++)
        {
            place[j] = State[j] == BasisStatus.Basic ? basicColumns.Count : -1;
            if (place[j] < 0)
                continue;

            basicColumns.Add(j);
            size += Model.Columns.Length(j);
        }

        var (rows, matrix) = (Model.Rows, new PackedVectors<BigInteger>(basicColumns.Count, size));
        for (var i = 0; i < Model.M; i++)
        {
            if (State[Model.N + i] == BasisStatus.Basic)
                continue;

            // The last entry of a row is its logical.
            tightRows.Add(i);
            for (var e = rows.Start[i]; e < rows.Start[i + 1] - 1; e++)
            {
                if (place[rows.Index[e]] >= 0)
                    matrix.Add(place[rows.Index[e]], rows.Value[e]);
            }

            matrix.EndLine();
        }

        return matrix;
    }

    // What is left is non-singular modulo a prime, and therefore non-singular.
    private void DropDependent(PackedVectors<BigInteger> matrix, MontgomeryField field, Deadline deadline)
    {
        var elimination = new Elimination<ulong, MontgomeryField>(matrix.Count, field);
        elimination.Run(field.Coefficients(matrix.Transposed(matrix.Count)), deadline);
        for (var k = 0; k < matrix.Count; k++)
        {
            if (elimination.StepOfColumn[k] < 0)
                State[basicColumns[k]] = BasisStatus.AtLower;
            if (elimination.StepOfRow[k] < 0)
                State[Model.N + tightRows[k]] = BasisStatus.Basic;
        }
    }
}
