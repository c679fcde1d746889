using System.Text;

namespace Simplex.Formats.Writing;

/// <summary>Writes free MPS, in the columns of fixed MPS as far as names and numbers fit them. The model has been through <see cref="ExportTransform"/>.</summary>
internal sealed class MpsWriter
{
    private readonly StringBuilder text = new();
    private string? waitingHeader;

    public static string Write(LinearProgram model)
    {
        var writer = new MpsWriter();
        writer.text.Append("NAME          MODEL\n").Append(model.Sense == Sense.Maximize ? "OBJSENSE\n    MAX\n" : "");
        writer.WriteRows(model);
        writer.WriteColumns(model);
        writer.WriteSides(model);
        writer.waitingHeader = "BOUNDS";
        foreach (var variable in model.Variables)
            writer.WriteBounds(variable);
        return writer.text.Append("ENDATA\n").ToString();
    }

    private void WriteRows(LinearProgram model)
    {
        waitingHeader = "ROWS";
        Card("N", model.ObjectiveName);
        foreach (var row in model.Constraints)
            Card(
                row.Relation switch
                {
                    Relation.AtLeast => "G",
                    Relation.Equal => "E",
                    _ => "L",
                },
                row.Name
            );
    }

    private void WriteColumns(LinearProgram model)
    {
        var columns = model
            .Rows.SelectMany(
                (row, i) => row.Select(entry => (entry.Column, Row: model.ConstraintNames[i], entry.Value))
            )
            .ToLookup(cell => cell.Column);
        waitingHeader = "COLUMNS";
        foreach (var (j, variable) in model.Variables.Index())
        {
            if (variable.IsInteger && (j == 0 || !model.Variables[j - 1].IsInteger))
                Marker("'INTORG'");

            // A column exists only by having an entry.
            if (!model.Costs[j].IsZero || !columns.Contains(j))
                Card("", variable.Name, model.ObjectiveName, model.Costs[j]);
            foreach (var (_, row, value) in columns[j])
                Card("", variable.Name, row, value);

            if (variable.IsInteger && (j + 1 == model.Variables.Count || !model.Variables[j + 1].IsInteger))
                Marker("'INTEND'");
        }

        void Marker(string kind) => Card("", "MARKER", $"{"'MARKER'", -25}{kind}");
    }

    private void WriteSides(LinearProgram model)
    {
        text.Append("RHS\n");
        if (!model.Objective.Constant.IsZero)
            Card("", "RHS", model.ObjectiveName, -model.Objective.Constant);
        foreach (var row in model.Constraints.Where(row => !row.RightHandSide.IsZero))
            Card("", "RHS", row.Name, row.RightHandSide);

        waitingHeader = "RANGES";
        foreach (var row in model.Constraints.Where(row => row.Relation == Relation.Range))
            Card("", "RNG", row.Name, row.Upper - row.Lower);
    }

    // Solvers differ on an integer with no bounds, and on a negative upper bound with no lower one, so neither is left unsaid.
    private void WriteBounds(Variable variable)
    {
        var (lower, upper) = (variable.Lower, variable.Upper);
        if (lower == upper)
        {
            Card(variable.IsFree ? "FR" : "FX", "BND", variable.Name, lower);
            return;
        }

        if (lower != 0 || upper < 0)
            Card(lower is null ? "MI" : "LO", "BND", variable.Name, lower);
        if (upper is not null || variable.IsInteger)
            Card(upper is null ? "PL" : "UP", "BND", variable.Name, upper);
    }

    private void Card(string type, string first, string second = "", Fraction? value = null)
    {
        if (waitingHeader is not null)
            text.Append(waitingHeader).Append('\n');
        waitingHeader = null;
        text.Append(
                $" {type, -2} {first, -8}  {second, -8}  {(value is { } number ? ModelWriter.Decimal(number) : ""), 12}".TrimEnd()
            )
            .Append('\n');
    }
}
