using Simplex.Rendering.Documents;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>What a line of the sensitivity report means, in words.</summary>
internal static class SensitivitySentences
{
    public static Phrase Of(VariableSensitivity line)
    {
        var problem = line.Report.Problem;
        var name = ShortName(line.Name);
        Phrase range = $"The same point stays optimal as long as its coefficient is {RangeInWords(line.Range)}.";
        if (line.ReducedCost.IsZero)
            return $"{name} is {line.Value}. {range}";

        // The reduced cost is the change in the objective per unit that the variable rises.
        var effectOfMore = Effect(problem, line.ReducedCost);
        var isFixed = line.Range.Low is null && line.Range.High is null;
        if (isFixed)
            return $"{name} is fixed at {line.Value}. If it could rise a little, each unit {effectOfMore}.";

        var isMoreWorse = (problem.Direction * line.ReducedCost).IsNegative;
        if (isMoreWorse)
            return $"{name} stays at {line.Value}, because forcing it up {effectOfMore} per unit. {range}";

        var effectOfLess = Effect(problem, -line.ReducedCost);
        return $"{name} stays at {line.Value}, because forcing it down {effectOfLess} per unit. {range}";
    }

    /// <param name="line">The constraint's line of the report.</param>
    /// <param name="checksBothSides">Whether to look for a one-sided price, which can take further solves.</param>
    public static Phrase Of(ConstraintSensitivity line, bool checksBothSides)
    {
        var name = Label(line.Name);
        var limit = LimitName(line.Constraint, line.RightHandSide);
        if (!line.Slack.IsZero)
        {
            return $"{name} has {line.Slack} to spare, so its shadow price is 0. "
                + $"The optimum stays the same as long as its {limit} is {RangeInWords(line.Range)}.";
        }

        if (checksBothSides && OneSidedPrice(line) is { } oneSided)
            return oneSided;

        var effect = Effect(line.Report.Problem, line.ShadowPrice);
        return $"Each unit added to the {limit} of {name} {effect}, "
            + $"as long as the {limit} is {RangeInWords(line.Range)}.";
    }

    /// <summary>What to call the number that the line is about. A range has two, and the line is about one.</summary>
    public static string LimitName(Constraint constraint, Fraction limit)
    {
        if (constraint.Relation != Relation.Range)
            return "right-hand side";

        return limit == constraint.Upper ? "upper limit" : "lower limit";
    }

    /// <summary>Null where the shadow price holds both as the limit rises and as it falls.</summary>
    private static Phrase? OneSidedPrice(ConstraintSensitivity line)
    {
        var above = line.PriceAbove;
        var below = line.PriceBelow;
        if (above == line.ShadowPrice && below == line.ShadowPrice)
            return null;

        var lead = Bold($"The shadow price of {Label(line.Name)} is one-sided.");
        var ofRaising = EffectPerUnit(line.Report.Problem, above);
        var ofLowering = EffectPerUnit(line.Report.Problem, -below);
        var limit = LimitName(line.Constraint, line.RightHandSide);
        return $"{lead} Raising its {limit} a little {ofRaising}, but lowering it a little {ofLowering}.";
    }

    /// <summary>"raises z by 2 per unit". A null change is one that no feasible point survives.</summary>
    public static Phrase EffectPerUnit(LinearProgram problem, Fraction? change)
    {
        if (change is not { } rate)
            return $"leaves no feasible point";
        if (rate.IsZero)
            return Effect(problem, rate);

        return $"{Effect(problem, rate)} per unit";
    }

    private static Phrase Effect(LinearProgram problem, Fraction change)
    {
        var objective = ObjectiveName(problem);
        if (change.IsZero)
            return $"leaves {objective} as it is";
        if (change.IsPositive)
            return $"raises {objective} by {change}";

        return $"lowers {objective} by {change.Abs()}";
    }
}
