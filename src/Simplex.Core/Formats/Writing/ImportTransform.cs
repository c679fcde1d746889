namespace Simplex.Formats.Writing;

/// <summary>
/// Undoes <see cref="ExportTransform"/>. The file may have been edited since, so each step is taken only
/// where it keeps the solutions as the file now has them.
/// </summary>
internal static class ImportTransform
{
    public static LinearProgram Restore(
        LinearProgram model,
        Dictionary<(Change Kind, string Name), string> details,
        FileText file
    )
    {
        var variables = model.Variables.ToDictionary(variable => variable.Name);
        var rows = new List<Constraint>();
        foreach (var written in model.Constraints)
        {
            var factor = Factor(Change.RowFactor, written.Name);
            var row = new Constraint(
                written.Name,
                (written.Left / factor).Terms,
                written.Lower / factor,
                written.Upper / factor
            );
            if (
                rows is [.., { Relation: Relation.AtLeast } below]
                && Detail(Change.UpperHalf, row.Name) == below.Name
                && row.Relation == Relation.AtMost
                && below.Lower <= row.Upper
                && below.Terms.SequenceEqual(row.Terms)
            )
            {
                rows[^1] = new Constraint(below.Name, below.Terms, below.Lower, row.Upper);
            }
            else if (
                row.Terms is [var only]
                && only.Coefficient == 1
                && Detail(Change.Bound, row.Name) == only.Variable.Name
            )
            {
                variables[only.Variable.Name] = Tightened(variables[only.Variable.Name], row);
            }
            else
            {
                rows.Add(row);
            }
        }

        foreach (var (name, variable) in variables.ToList())
            variables[name] = new Variable(
                Detail(Change.VariableName, name) ?? name,
                variable.Lower,
                variable.Upper,
                variable.IsInteger
            );

        var scale = Factor(Change.ObjectiveFactor, model.ObjectiveName);
        if (scale != 1)
            file.Note(
                "scale",
                Severity.Note,
                default,
                $"The objective is divided by {scale}, since a comment says that it was multiplied."
            );

        var objective = model.Objective / scale;
        return new(
            model.Sense,
            new LinearExpression(Renamed(objective.Terms), objective.Constant),
            rows.Select(row => new Constraint(
                Detail(Change.RowName, row.Name) ?? row.Name,
                Renamed(row.Terms),
                row.Lower,
                row.Upper
            )),
            model.VariableNames.Select(name => variables[name]),
            Detail(Change.RowName, model.ObjectiveName) ?? model.ObjectiveName
        )
        {
            Notes = file.Notes,
        };

        string? Detail(Change kind, string name) => details.GetValueOrDefault((kind, name));

        Fraction Factor(Change kind, string name) =>
            Fraction.TryParse(Detail(kind, name), out var factor) && factor.IsPositive ? factor : 1;

        Term[] Renamed(IReadOnlyList<Term> terms) =>
            [.. terms.Select(term => term with { Variable = variables[term.Variable.Name] })];
    }

    private static Variable Tightened(Variable variable, Constraint bound) =>
        new(
            variable.Name,
            variable.Lower is null || bound.Lower > variable.Lower ? bound.Lower : variable.Lower,
            variable.Upper is null || bound.Upper < variable.Upper ? bound.Upper : variable.Upper,
            variable.IsInteger
        );
}
