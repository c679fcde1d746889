using System.Text;
using Simplex.Basics;

namespace Simplex.Formats.Writing;

/// <summary>Writes CPLEX LP. The model has been through <see cref="ExportTransform"/>.</summary>
internal sealed class CplexWriter
{
    private const int Width = 100;
    private readonly StringBuilder text = new();
    private int lineStart;

    public static string Write(LinearProgram model)
    {
        var writer = new CplexWriter();
        writer.WriteObjective(model);
        writer.WriteConstraints(model);
        writer.WriteSection(
            "Bounds",
            model.Variables.Where(variable => !variable.IsNonNegative && !IsBinary(variable)).Select(Bounds)
        );
        writer.WriteSection(
            "General",
            model
                .Variables.Where(variable => variable.IsInteger && !IsBinary(variable))
                .Select(variable => variable.Name)
        );
        writer.WriteSection("Binary", model.Variables.Where(IsBinary).Select(variable => variable.Name));
        writer.Line("End");
        return writer.text.ToString();
    }

    private static bool IsBinary(Variable variable) => variable.IsInteger && variable.Lower == 0 && variable.Upper == 1;

    private static string Bounds(Variable variable) =>
        (variable.Lower, variable.Upper) switch
        {
            (null, null) => $"{variable.Name} free",
            ({ } lower, null) => $"{variable.Name} >= {ModelWriter.Decimal(lower)}",
            (null, { } upper) => $"-inf <= {variable.Name} <= {ModelWriter.Decimal(upper)}",
            ({ } lower, { } upper) when lower == upper => $"{variable.Name} = {ModelWriter.Decimal(lower)}",
            ({ } lower, { } upper) =>
                $"{ModelWriter.Decimal(lower)} <= {variable.Name} <= {ModelWriter.Decimal(upper)}",
        };

    private void WriteObjective(LinearProgram model)
    {
        // Columns come in order of first mention. Where that would be another order, zeros in the objective fix it.
        var costs = model.Costs.Select((cost, column) => new Entry(column, cost)).ToArray();
        var nonZero = Array.FindAll(costs, entry => !entry.Value.IsZero);
        var mentioned = nonZero.Concat(model.Rows.SelectMany(row => row)).Select(entry => entry.Column).Distinct();
        Line(model.Sense == Sense.Maximize ? "Maximize" : "Minimize");
        WriteSum(
            model,
            model.ObjectiveName,
            mentioned.SequenceEqual(Enumerable.Range(0, costs.Length)) ? nonZero : costs
        );
        var constant = model.Objective.Constant;
        Line(constant.IsZero ? "" : $" {(constant.IsNegative ? '-' : '+')} {ModelWriter.Decimal(constant.Abs())}");
    }

    private void WriteConstraints(LinearProgram model)
    {
        Line("Subject To");
        foreach (var (i, row) in model.Constraints.Index())
        {
            WriteSum(model, row.Name, model.Rows[i]);
            Line(
                $" {row.Relation switch { Relation.AtMost => "<=", Relation.AtLeast => ">=", _ => "=" }} {ModelWriter.Decimal(row.RightHandSide)}"
            );
        }
    }

    private void WriteSum(LinearProgram model, string label, Entry[] entries)
    {
        text.Append(' ').Append(label).Append(':');
        foreach (var (k, (column, value)) in (entries.Length > 0 ? entries : [new Entry(0, 0)]).Index())
        {
            var term =
                $"{(value.IsNegative ? " -" : k > 0 ? " +" : "")}{(value.Abs() == 1 ? "" : " " + ModelWriter.Decimal(value.Abs()))} {model.VariableNames[column]}";
            if (k > 0 && text.Length - lineStart + term.Length > Width)
            {
                Line("");
                text.Append("  ");
            }

            text.Append(term);
        }
    }

    private void WriteSection(string heading, IEnumerable<string> lines)
    {
        foreach (var (i, line) in lines.Index())
            Line(i == 0 ? $"{heading}\n {line}" : " " + line);
    }

    private void Line(string end) => lineStart = text.Append(end).Append('\n').Length;
}
