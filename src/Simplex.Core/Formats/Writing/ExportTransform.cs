using System.Numerics;

namespace Simplex.Formats.Writing;

/// <summary>Turns a model into one with the same solutions that CPLEX LP or MPS can hold exactly.</summary>
internal static class ExportTransform
{
    public static LinearProgram Fit(LinearProgram model, ModelFormat format, Changes changes)
    {
        var columnNames = new FileNames(format, model.VariableNames);
        var rowNames = new FileNames(format, [.. model.ConstraintNames, model.ObjectiveName]);
        var variables = model.Variables.ToDictionary(
            variable => variable.Name,
            variable =>
            {
                // A bound such as 1/3 has no decimal and cannot be multiplied, but a row can.
                var name = Renamed(Change.VariableName, variable.Name, columnNames);
                return new Variable(
                    name,
                    HasDecimal(variable.Lower) ? variable.Lower : variable.Lower!.Value.Floor(),
                    HasDecimal(variable.Upper) ? variable.Upper : variable.Upper!.Value.Ceiling(),
                    variable.IsInteger
                );
            }
        );

        var rows = new List<Constraint>();
        foreach (var row in model.Constraints)
        {
            var name = Renamed(Change.RowName, row.Name, rowNames);
            var isSplit = format == ModelFormat.CplexLp && row.Relation == Relation.Range;
            AddRow(name, row.Terms, row.Lower, isSplit ? null : row.Upper);
            if (isSplit)
                AddRow(Extra(Change.UpperHalf, name, "_upper"), row.Terms, null, row.Upper);
        }

        foreach (var variable in model.Variables)
        {
            if (!HasDecimal(variable.Lower))
                AddRow(
                    Extra(Change.Bound, variables[variable.Name].Name, "_lower"),
                    variable.Terms,
                    variable.Lower,
                    null
                );
            if (!HasDecimal(variable.Upper))
                AddRow(
                    Extra(Change.Bound, variables[variable.Name].Name, "_upper"),
                    variable.Terms,
                    null,
                    variable.Upper
                );
        }

        var objectiveName = Renamed(Change.RowName, model.ObjectiveName, rowNames);
        var factor = Multiplier(Change.ObjectiveFactor, objectiveName, [.. model.Costs, model.Objective.Constant]);
        var objective = new LinearExpression(Times(factor, model.Objective.Terms), factor * model.Objective.Constant);
        return new(model.Sense, objective, rows, model.VariableNames.Select(name => variables[name]), objectiveName);

        string Renamed(Change kind, string name, FileNames names)
        {
            var written = names.Take(name);
            if (written != name)
                changes.Add(kind, written, name);
            return written;
        }

        string Extra(Change kind, string owner, string suffix)
        {
            var name = rowNames.Invent(owner + suffix);
            changes.Add(kind, name, owner);
            return name;
        }

        void AddRow(string name, IReadOnlyList<Term> terms, Fraction? lower, Fraction? upper)
        {
            var times = Multiplier(
                Change.RowFactor,
                name,
                [.. terms.Select(term => term.Coefficient), lower ?? 0, upper ?? 0]
            );
            rows.Add(new Constraint(name, Times(times, terms), times * lower, times * upper));
        }

        Term[] Times(Fraction times, IReadOnlyList<Term> terms) =>
            [.. terms.Select(term => new Term(variables[term.Variable.Name], times * term.Coefficient))];

        // The least whole number that leaves only twos and fives in the denominators.
        Fraction Multiplier(Change kind, string name, Fraction[] numbers)
        {
            var least = numbers
                .Select(AwkwardPart)
                .Aggregate(BigInteger.One, (a, b) => a * (b / BigInteger.GreatestCommonDivisor(a, b)));
            if (!least.IsOne)
                changes.Add(kind, name, ModelWriter.Decimal(least));
            return least;
        }
    }

    private static bool HasDecimal(Fraction? number) => AwkwardPart(number ?? 0).IsOne;

    private static BigInteger AwkwardPart(Fraction number)
    {
        var rest = number.Denominator >> (int)BigInteger.TrailingZeroCount(number.Denominator);
        while ((rest % 5).IsZero)
            rest /= 5;
        return rest;
    }
}
