using System.Text;

namespace Simplex.Formats.Writing;

/// <summary>
/// Writes free MPS, in the columns of fixed MPS as far as names and numbers fit them.
/// The model has been through <see cref="ExportTransform"/>.
/// </summary>
internal sealed class MpsWriter
{
    // These are the widths of the fields of fixed MPS, and the distance from the start of the third to the fifth.
    private const int TypeWidth = 2;
    private const int NameWidth = 8;
    private const int NumberWidth = 12;
    private const int MarkerWidth = 25;

    private readonly LinearProgram model;
    private readonly StringBuilder text = new();

    // A header waits for the first line of its section, so that an empty section is left out.
    private string? pendingHeader;

    private readonly record struct ColumnEntry(int Column, string RowName, Fraction Value);

    private MpsWriter(LinearProgram model) => this.model = model;

    public static string Write(LinearProgram model) => new MpsWriter(model).Write();

    private string Write()
    {
        text.Append("NAME          MODEL\n");
        if (model.Sense == Sense.Maximize)
            text.Append("OBJSENSE\n    MAX\n");

        WriteRows();
        WriteColumns();
        WriteRightHandSides();
        WriteRanges();
        WriteBounds();

        text.Append("ENDATA\n");
        return text.ToString();
    }

    private void WriteRows()
    {
        pendingHeader = "ROWS";
        WriteLine("N", model.ObjectiveName);
        foreach (var row in model.Constraints)
        {
            // A range is written as its upper limit here, and as its width under RANGES.
            var type = row.Relation switch
            {
                Relation.AtLeast => "G",
                Relation.Equal => "E",
                _ => "L",
            };
            WriteLine(type, row.Name);
        }
    }

    private void WriteColumns()
    {
        pendingHeader = "COLUMNS";
        var entriesByColumn = AllEntries().ToLookup(entry => entry.Column);
        foreach (var (j, variable) in model.Variables.Index())
        {
            if (variable.IsInteger && !IsIntegerColumn(j - 1))
                WriteMarker("'INTORG'");

            // A column exists only by having an entry.
            if (!model.Costs[j].IsZero || !entriesByColumn.Contains(j))
                WriteEntry(variable.Name, model.ObjectiveName, model.Costs[j]);
            foreach (var entry in entriesByColumn[j])
                WriteEntry(variable.Name, entry.RowName, entry.Value);

            if (variable.IsInteger && !IsIntegerColumn(j + 1))
                WriteMarker("'INTEND'");
        }
    }

    private IEnumerable<ColumnEntry> AllEntries()
    {
        foreach (var (i, row) in model.Rows.Index())
        {
            foreach (var entry in row)
                yield return new ColumnEntry(entry.Column, model.ConstraintNames[i], entry.Value);
        }
    }

    private bool IsIntegerColumn(int j) => j >= 0 && j < model.Variables.Count && model.Variables[j].IsInteger;

    private void WriteRightHandSides()
    {
        // This header is written even where the section is empty.
        text.Append("RHS\n");

        // The objective's right-hand side is the negative of its constant.
        if (!model.Objective.Constant.IsZero)
            WriteEntry("RHS", model.ObjectiveName, -model.Objective.Constant);
        foreach (var row in model.Constraints.Where(row => !row.RightHandSide.IsZero))
            WriteEntry("RHS", row.Name, row.RightHandSide);
    }

    private void WriteRanges()
    {
        pendingHeader = "RANGES";
        foreach (var row in model.Constraints.Where(row => row.Relation == Relation.Range))
            WriteEntry("RNG", row.Name, row.Upper - row.Lower);
    }

    private void WriteBounds()
    {
        pendingHeader = "BOUNDS";
        foreach (var variable in model.Variables)
        {
            if (variable.IsFree)
                WriteBound("FR", variable, bound: null);
            else if (variable.Lower == variable.Upper)
                WriteBound("FX", variable, variable.Lower);
            else
                WriteLowerAndUpper(variable);
        }
    }

    // Solvers differ on a negative upper bound with no lower one, and on an integer with no bounds,
    // so neither is left unsaid.
    private void WriteLowerAndUpper(Variable variable)
    {
        if (variable.Lower != 0 || variable.Upper < 0)
            WriteBound(variable.Lower is null ? "MI" : "LO", variable, variable.Lower);
        if (variable.Upper is not null || variable.IsInteger)
            WriteBound(variable.Upper is null ? "PL" : "UP", variable, variable.Upper);
    }

    private void WriteBound(string type, Variable variable, Fraction? bound) =>
        WriteLine(type, "BND", variable.Name, bound);

    private void WriteEntry(string columnOrSet, string rowName, Fraction? value) =>
        WriteLine(type: "", columnOrSet, rowName, value);

    private void WriteMarker(string kind) => WriteLine(type: "", "MARKER", "'MARKER'".PadRight(MarkerWidth) + kind);

    private void WriteLine(string type, string firstName, string secondName = "", Fraction? value = null)
    {
        if (pendingHeader is not null)
        {
            text.Append(pendingHeader).Append('\n');
            pendingHeader = null;
        }

        // A negative width aligns a field to the left.
        var number = value is null ? "" : ExactDecimals.Write(value.Value);
        var line = $" {type, -TypeWidth} {firstName, -NameWidth}  {secondName, -NameWidth}  {number, NumberWidth}";
        text.Append(line.TrimEnd()).Append('\n');
    }
}
