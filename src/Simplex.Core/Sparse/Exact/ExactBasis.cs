using System.Numerics;
using Simplex.Basics;
using Simplex.Proofs;
using Simplex.Sparse.Factoring;

namespace Simplex.Sparse.Exact;

/// <summary>
/// Solves exactly with a basis matrix and its transpose. Vectors are indexed like the variables of
/// <see cref="ExactModel"/>. A basic logical only takes up the slack of its row, so both are left out of the system
/// that is factored. The rows that remain are called tight.
/// </summary>
internal sealed class ExactBasis
{
    /// <summary>
    /// A matrix that is singular modulo this many primes is taken to be singular. Otherwise its determinant would be a
    /// multiple of three given 60-bit primes, and even then the only harm is a change of basis.
    /// </summary>
    private const int PrimesBeforeRepair = 3;

    private readonly ExactSystem system;
    private readonly List<int> tightRows = [];
    private readonly List<int> basicColumns = [];

    /// <summary>
    /// Factors a basis with as many basic variables as there are rows. It keeps <paramref name="state"/>, after mending
    /// it: dependent columns give way to logicals, and no variable is left at a bound that it does not have.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="state">The status of each variable.</param>
    /// <param name="deadline">The time allowed.</param>
    /// <param name="isNonsingular">Whether the basis is known to be non-singular, and so must not be changed.</param>
    public ExactBasis(ExactModel model, BasisStatus[] state, Deadline deadline, bool isNonsingular = false)
    {
        Model = model;
        State = state;

        // The loop ends, because only finitely many primes divide a determinant that is not zero.
        var field = MontgomeryField.First;
        var matrix = BuildMatrix();
        var factored = ExactSystem.Factor(matrix, field, deadline);
        for (var primesTried = 1; factored is null; primesTried++)
        {
            field = field.Next();
            if (primesTried == PrimesBeforeRepair && !isNonsingular)
            {
                ReplaceDependentColumns(matrix, field, deadline);
                matrix = BuildMatrix();
            }

            factored = ExactSystem.Factor(matrix, field, deadline);
        }

        system = factored;
        EntryCount = matrix.EntryCount;
        for (var j = 0; j < state.Length; j++)
            state[j] = model.AllowedStatus(j, state[j]);
    }

    public ExactModel Model { get; }

    public BasisStatus[] State { get; }

    /// <summary>The number of non-zeros in the system that was factored.</summary>
    public int EntryCount { get; }

    public bool IsBasicLogical(int j) => j >= Model.N && State[j] == BasisStatus.Basic;

    /// <summary>
    /// Solves with the basis matrix. Given the non-basic variables in <paramref name="x"/>, and 0 for the basic ones,
    /// it fills in the model's basic variables so that every row holds. <see cref="Value"/> gives the basic logicals.
    /// </summary>
    public void SolveForBasics(UnreducedFraction[] x, Deadline deadline)
    {
        var rightSide = new UnreducedFraction[tightRows.Count];
        for (var k = 0; k < rightSide.Length; k++)
            rightSide[k] = -UnreducedFraction.Dot(Model.Rows, tightRows[k], x);

        var solution = system.Solve(rightSide, transposed: false, deadline);
        for (var k = 0; k < solution.Length; k++)
            x[basicColumns[k]] = solution[k];
    }

    /// <summary>The value of any variable, in a vector that <see cref="SolveForBasics"/> has filled in.</summary>
    public UnreducedFraction Value(int j, UnreducedFraction[] x)
    {
        if (!IsBasicLogical(j))
            return x[j];

        var row = j - Model.N;
        return UnreducedFraction.Dot(Model.Rows, row, x) * new UnreducedFraction(1, Model.RowScale[row]);
    }

    /// <summary>
    /// Solves with the transpose: the multipliers of the integer rows that leave every basic variable a reduced cost
    /// of 0.
    /// </summary>
    public UnreducedFraction[] Prices(UnreducedFraction[] cost, Deadline deadline)
    {
        // A logical's only entry is minus the scale of its row, so a basic one gives that row's price at once.
        var prices = new UnreducedFraction[Model.M];
        for (var i = 0; i < prices.Length; i++)
        {
            var logical = Model.N + i;
            if (State[logical] == BasisStatus.Basic && !cost[logical].IsZero)
                prices[i] = cost[logical] * new UnreducedFraction(-1, Model.RowScale[i]);
        }

        // The prices of the tight rows must make up the rest of each basic column's cost.
        var rightSide = new UnreducedFraction[basicColumns.Count];
        for (var k = 0; k < rightSide.Length; k++)
            rightSide[k] = ReducedCost(basicColumns[k], cost, prices);

        var solution = system.Solve(rightSide, transposed: true, deadline);
        for (var k = 0; k < solution.Length; k++)
            prices[tightRows[k]] = solution[k];
        return prices;
    }

    /// <summary>cⱼ − y·aⱼ, for the prices y and column aⱼ of the integer rows.</summary>
    public UnreducedFraction ReducedCost(int j, UnreducedFraction[] cost, UnreducedFraction[] prices) =>
        cost[j] - UnreducedFraction.Dot(Model.Columns, j, prices);

    /// <summary>A column of the tableau: the change in every variable as non-basic variable j rises by 1.</summary>
    public UnreducedFraction[] Column(int j, Deadline deadline)
    {
        var change = UnitVector(j);
        SolveForBasics(change, deadline);
        for (var k = Model.N; k < change.Length; k++)
        {
            deadline.Check();
            change[k] = Value(k, change);
        }

        return change;
    }

    /// <summary>
    /// A row of the tableau: the change in basic variable j as each non-basic variable rises by 1; 0 for the basic
    /// ones. These are the reduced costs when the objective is that variable.
    /// </summary>
    public UnreducedFraction[] Row(int j, Deadline deadline) => ReducedCosts(UnitVector(j), deadline);

    /// <summary>The change in cost·x as each non-basic variable rises by 1; 0 for the basic ones.</summary>
    public UnreducedFraction[] ReducedCosts(UnreducedFraction[] cost, Deadline deadline)
    {
        var prices = Prices(cost, deadline);
        var reducedCosts = new UnreducedFraction[State.Length];
        for (var j = 0; j < reducedCosts.Length; j++)
        {
            if (State[j] == BasisStatus.Basic)
                continue;

            reducedCosts[j] = ReducedCost(j, cost, prices);
            if (!reducedCosts[j].IsZero)
                deadline.Check();
        }

        return reducedCosts;
    }

    private UnreducedFraction[] UnitVector(int j)
    {
        var vector = new UnreducedFraction[State.Length];
        vector[j] = Fraction.One;
        return vector;
    }

    /// <summary>Lists the tight rows and the basic columns, and returns the rows of their square matrix.</summary>
    private PackedVectors<BigInteger> BuildMatrix()
    {
        basicColumns.Clear();
        var placeOfColumn = new int[Model.N];
        var maxEntries = 0;
        for (var j = 0; j < Model.N; j++)
        {
            if (State[j] != BasisStatus.Basic)
            {
                placeOfColumn[j] = -1;
                continue;
            }

            placeOfColumn[j] = basicColumns.Count;
            basicColumns.Add(j);
            maxEntries += Model.Columns.Length(j);
        }

        tightRows.Clear();
        var rows = Model.Rows;
        var matrix = new PackedVectors<BigInteger>(basicColumns.Count, maxEntries);
        for (var i = 0; i < Model.M; i++)
        {
            if (State[Model.N + i] == BasisStatus.Basic)
                continue;

            tightRows.Add(i);
            var logicalEntry = rows.Start[i + 1] - 1;
            for (var e = rows.Start[i]; e < logicalEntry; e++)
            {
                var place = placeOfColumn[rows.Index[e]];
                if (place >= 0)
                    matrix.Add(place, rows.Value[e]);
            }

            matrix.EndLine();
        }

        return matrix;
    }

    // The columns without a pivot leave the basis, and the logicals of the rows without one enter it. What is left is
    // non-singular modulo a prime, and therefore non-singular.
    private void ReplaceDependentColumns(PackedVectors<BigInteger> matrix, MontgomeryField field, Deadline deadline)
    {
        var columns = field.ToMontgomeryForm(matrix.Transposed(matrix.Count));
        var elimination = new Elimination<ulong, MontgomeryField>(matrix.Count, field);
        elimination.TryFactor(columns, deadline);

        for (var k = 0; k < matrix.Count; k++)
        {
            if (elimination.StepOfColumn[k] < 0)
                State[basicColumns[k]] = BasisStatus.AtLower;
            if (elimination.StepOfRow[k] < 0)
                State[Model.N + tightRows[k]] = BasisStatus.Basic;
        }
    }
}
