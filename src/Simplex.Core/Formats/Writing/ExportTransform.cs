namespace Simplex.Formats.Writing;

/// <summary>
/// Turns a model into one with the same solutions that CPLEX LP or MPS can hold exactly, and records each change.
/// </summary>
internal sealed class ExportTransform
{
    private readonly LinearProgram model;
    private readonly ModelFormat format;
    private readonly ExportChanges changes;
    private readonly ExportNames columnNames;
    private readonly ExportNames rowNames;

    // These are the variables and rows to be written. Each variable is kept under its name in the original model.
    private readonly Dictionary<string, Variable> variables = [];
    private readonly List<Constraint> rows = [];

    private ExportTransform(LinearProgram model, ModelFormat format, ExportChanges changes)
    {
        this.model = model;
        this.format = format;
        this.changes = changes;
        columnNames = new ExportNames(format, model.VariableNames);
        rowNames = new ExportNames(format, [.. model.ConstraintNames, model.ObjectiveName]);
    }

    public static LinearProgram Apply(LinearProgram model, ModelFormat format, ExportChanges changes) =>
        new ExportTransform(model, format, changes).Apply();

    private LinearProgram Apply()
    {
        foreach (var variable in model.Variables)
            AddVariable(variable);
        foreach (var constraint in model.Constraints)
            AddConstraint(constraint);
        foreach (var variable in model.Variables)
            AddRowsForBounds(variable);

        var objectiveName = ChooseName(ChangeKind.RowName, model.ObjectiveName, rowNames);
        var constant = model.Objective.Constant;
        var factor = ChooseFactor(ChangeKind.ObjectiveFactor, objectiveName, [.. model.Costs, constant]);
        var objective = new LinearExpression(ScaleAndRename(model.Objective.Terms, factor), factor * constant);

        var columns = model.VariableNames.Select(name => variables[name]);
        return new LinearProgram(model.Sense, objective, rows, columns, objectiveName);
    }

    // A bound such as 1/3 has no decimal and cannot be multiplied, but a row can. Such a bound is therefore rounded
    // outwards here, and AddRowsForBounds states it exactly.
    private void AddVariable(Variable variable)
    {
        var name = ChooseName(ChangeKind.VariableName, variable.Name, columnNames);

        var lower = variable.Lower;
        if (lower is not null && !ExactDecimals.CanWrite(lower.Value))
            lower = lower.Value.Floor();

        var upper = variable.Upper;
        if (upper is not null && !ExactDecimals.CanWrite(upper.Value))
            upper = upper.Value.Ceiling();

        variables.Add(variable.Name, new Variable(name, lower, upper, variable.IsInteger));
    }

    private void AddRowsForBounds(Variable variable)
    {
        var writtenName = variables[variable.Name].Name;
        if (variable.Lower is { } lower && !ExactDecimals.CanWrite(lower))
        {
            var name = NameExtraRow(ChangeKind.BoundAsRow, writtenName, "_lower");
            AddRow(name, variable.Terms, lower, upper: null);
        }

        if (variable.Upper is { } upper && !ExactDecimals.CanWrite(upper))
        {
            var name = NameExtraRow(ChangeKind.BoundAsRow, writtenName, "_upper");
            AddRow(name, variable.Terms, lower: null, upper);
        }
    }

    private void AddConstraint(Constraint constraint)
    {
        var name = ChooseName(ChangeKind.RowName, constraint.Name, rowNames);
        var needsTwoRows = format == ModelFormat.CplexLp && constraint.Relation == Relation.Range;
        if (!needsTwoRows)
        {
            AddRow(name, constraint.Terms, constraint.Lower, constraint.Upper);
            return;
        }

        AddRow(name, constraint.Terms, constraint.Lower, upper: null);
        var upperName = NameExtraRow(ChangeKind.UpperEndOfRange, name, "_upper");
        AddRow(upperName, constraint.Terms, lower: null, constraint.Upper);
    }

    private void AddRow(string name, IReadOnlyList<Term> terms, Fraction? lower, Fraction? upper)
    {
        var coefficients = terms.Select(term => term.Coefficient);
        var factor = ChooseFactor(ChangeKind.RowFactor, name, [.. coefficients, lower ?? 0, upper ?? 0]);
        rows.Add(new Constraint(name, ScaleAndRename(terms, factor), factor * lower, factor * upper));
    }

    private Term[] ScaleAndRename(IReadOnlyList<Term> terms, Fraction factor) =>
        [.. terms.Select(term => new Term(variables[term.Variable.Name], factor * term.Coefficient))];

    private string ChooseName(ChangeKind kind, string modelName, ExportNames names)
    {
        var writtenName = names.Take(modelName);
        if (writtenName != modelName)
            changes.Add(kind, writtenName, modelName);

        return writtenName;
    }

    private string NameExtraRow(ChangeKind kind, string ownerName, string suffix)
    {
        var name = rowNames.Invent(ownerName + suffix);
        changes.Add(kind, name, ownerName);
        return name;
    }

    private Fraction ChooseFactor(ChangeKind kind, string rowName, Fraction[] numbers)
    {
        var factor = ExactDecimals.LeastMultiplier(numbers);
        if (!factor.IsOne)
            changes.Add(kind, rowName, ExactDecimals.Write(factor));

        return factor;
    }
}
