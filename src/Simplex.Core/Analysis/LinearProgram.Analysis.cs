using Simplex.Analysis;

namespace Simplex;

public sealed partial class LinearProgram
{
    /// <summary>Set on a dual, so that the dual of the dual has the names of the primal.</summary>
    internal PrimalNames? PrimalNames { get; init; }

    /// <summary>The dual problem. Its variables y1, y2, … are the shadow prices of the constraints, and its constraints are named after the variables.</summary>
    /// <remarks>
    /// A range gives two variables, lower end first. Each bound other than 0 gives one more, after those of the constraints.
    /// Where the problem has variables named y, the letter is u, v, p or q.
    /// </remarks>
    /// <exception cref="SimplexException">The problem has integer variables.</exception>
    public LinearProgram Dual() =>
        HasIntegers ? throw new SimplexException("A problem with integer variables has no dual of its own. Take the dual of its relaxation: Relaxed().Dual().") : new Duality(this).Dual;

    /// <summary>The optimal value as a function of one variable's coefficient in the objective.</summary>
    /// <exception cref="SimplexException">The name is unknown, the problem has integer variables, or a limit is reached.</exception>
    public ValueCurve VaryCost(string variable, SolveOptions? options = null) => Trace(options, _ => new CostParameter(this, ColumnOf(variable)));

    /// <summary>The optimal value as a function of one right-hand side. Of a range, the lower end moves if it binds, and otherwise the upper.</summary>
    /// <exception cref="SimplexException">The name is unknown, the problem has integer variables, or a limit is reached.</exception>
    public ValueCurve VaryRightHandSide(string constraint, SolveOptions? options = null) => Trace(options, deadline => new RightSideParameter(this, RowOf(constraint), deadline));

    /// <summary>The number that <c>--vary</c> names: by a variable, by a constraint, or by either after cost: or rhs:.</summary>
    internal Parameter ParameterNamed(string name, Deadline deadline) => (Find(VariableNames, name), Find(ConstraintNames, name), name.Split(':', 2, StringSplitOptions.TrimEntries)) switch
    {
        (not null, not null, _) => throw new SimplexException($"'{Excerpt.Of(name)}' is both a variable and a constraint. Write --vary cost:{Excerpt.Of(name)} or --vary rhs:{Excerpt.Of(name)}."),
        ({ } column, _, _) => new CostParameter(this, column),
        (_, { } row, _) => new RightSideParameter(this, row, deadline),
        (_, _, [var kind, var variable]) when kind.Equals("cost", StringComparison.OrdinalIgnoreCase) => new CostParameter(this, ColumnOf(variable)),
        (_, _, [var kind, var constraint]) when kind.Equals("rhs", StringComparison.OrdinalIgnoreCase) => new RightSideParameter(this, RowOf(constraint), deadline),
        _ => throw Naming.Unknown("variable or constraint", name, [.. VariableNames.Take(6), .. ConstraintNames, .. VariableNames.Skip(6)]),
    };

    /// <summary>The position of the constraint with this name.</summary>
    internal int RowOf(string name) => Find(ConstraintNames, name) ?? throw Naming.Unknown("constraint", name, ConstraintNames);

    private static int? Find(IReadOnlyList<string> names, string name) => Naming.Find(Naming.Positions(names), name);

    private ValueCurve Trace(SolveOptions? options, Func<Deadline, Parameter> parameter) => HasIntegers
        ? throw new SimplexException("With integer variables the optimal value is not traced. Use Relaxed() for the curve of the relaxation.")
        : Deadline.Within(options ?? SolveOptions.Default, deadline => new ValueCurve(parameter(deadline), options ?? SolveOptions.Default, deadline));
}
