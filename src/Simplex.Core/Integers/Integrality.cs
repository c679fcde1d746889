using Simplex.Tableaux;

namespace Simplex.Integers;

/// <summary>What follows for a sum from its variables being whole.</summary>
internal static class Integrality
{
    /// <summary>The largest number of which all these are whole multiples; 1 where all are 0.</summary>
    public static Fraction CommonStep(IEnumerable<Fraction> values)
    {
        var divisor = RationalGcd.Of(values);
        return divisor.IsZero ? 1 : divisor;
    }

    /// <summary>
    /// The gap between the values that a sum of integer variables takes: 4x + 6y takes the multiples of 2. Null where
    /// the sum has a continuous variable.
    /// </summary>
    public static Fraction? StepOf(IReadOnlyList<Term> terms)
    {
        var hasContinuous = terms.Any(term => !term.Variable.IsInteger && !term.Coefficient.IsZero);
        if (hasContinuous)
            return null;

        return CommonStep(terms.Select(term => term.Coefficient));
    }

    /// <summary>Limits moved inwards to multiples of the step, if there is one. They may cross.</summary>
    public static (Fraction? Lower, Fraction? Upper) RoundInwards(Fraction? lower, Fraction? upper, Fraction? step)
    {
        if (step is null)
            return (lower, upper);

        // A limit that is missing stays missing.
        var roundedUp = (lower / step)?.Ceiling() * step;
        var roundedDown = (upper / step)?.Floor() * step;
        return (roundedUp, roundedDown);
    }

    /// <summary>The variable with its bounds rounded inwards, if it is an integer one.</summary>
    public static Variable WithRoundedBounds(Variable variable)
    {
        if (!variable.IsInteger)
            return variable;

        return new Variable(variable.Name, variable.Lower?.Ceiling(), variable.Upper?.Floor(), isInteger: true);
    }

    /// <summary>x − ⌊x⌋, which is at least 0 and below 1 even for a negative x.</summary>
    public static Fraction FractionalPart(this Fraction value) => value - value.Floor();

    /// <summary>|f − ½| for a fractional part f. The less it is, the further the number is from being whole.</summary>
    public static Fraction DistanceFromHalf(Fraction fractionalPart) => (fractionalPart - new Fraction(1, 2)).Abs();
}
