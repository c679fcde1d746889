using System.Numerics;

namespace Simplex.Integers;

/// <summary>What follows for a sum from its variables being whole.</summary>
internal static class Integrality
{
    /// <summary>The largest number of which all these are whole multiples; 1 where all are 0.</summary>
    public static Fraction CommonStep(IEnumerable<Fraction> values) =>
        values.Aggregate(Fraction.Zero, (step, value) =>
            new Fraction(
                BigInteger.GreatestCommonDivisor(
                    step.Numerator * value.Denominator,
                    value.Numerator * step.Denominator
                ),
                step.Denominator * value.Denominator
            )
        )
            is { IsZero: false } common
            ? common
            : 1;

    /// <summary>The gap between the values that a sum of integer variables takes; null where it has a continuous one.</summary>
    public static Fraction? StepOf(IReadOnlyList<Term> terms) =>
        terms.All(term => term.Variable.IsInteger || term.Coefficient.IsZero)
            ? CommonStep(terms.Select(term => term.Coefficient))
            : null;

    /// <summary>Limits moved inwards to multiples of the step, if there is one. They may cross.</summary>
    public static (Fraction? Lower, Fraction? Upper) Inwards(Fraction? lower, Fraction? upper, Fraction? step) =>
        step is null ? (lower, upper) : ((lower / step)?.Ceiling() * step, (upper / step)?.Floor() * step);

    /// <summary>The variable with its bounds rounded inwards, if it is an integer one.</summary>
    public static Variable Rounded(Variable variable) =>
        variable.IsInteger
            ? new(variable.Name, variable.Lower?.Ceiling(), variable.Upper?.Floor(), isInteger: true)
            : variable;

    /// <summary>The best value that the objective can take at an integer point, given a bound on it.</summary>
    public static Fraction Attainable(LinearProgram problem, Fraction bound, Fraction? step) =>
        step is { } gap
            ? problem.Objective.Constant
                + problem.Direction * gap * (problem.Direction * (bound - problem.Objective.Constant) / gap).Floor()
            : bound;

    public static Fraction FractionalPart(this Fraction value) => value - value.Floor();
}
