using System.Text;
using Simplex.Basics;

namespace Simplex.Formats.Writing;

/// <summary>Writes CPLEX LP. The model has been through <see cref="ExportTransform"/>.</summary>
internal sealed class CplexWriter
{
    // A sum is carried on to a new line where a term would pass this column.
    private const int LineWidth = 100;

    private readonly LinearProgram model;
    private readonly StringBuilder text = new();
    private int lineStart;

    private CplexWriter(LinearProgram model) => this.model = model;

    public static string Write(LinearProgram model) => new CplexWriter(model).Write();

    private string Write()
    {
        WriteObjective();
        WriteConstraints();

        var binaries = model.Variables.Where(variable => variable.IsBinary);
        var others = model.Variables.Where(variable => !variable.IsBinary);
        var bounded = others.Where(variable => !variable.IsNonNegative);
        var integers = others.Where(variable => variable.IsInteger);
        WriteSection("Bounds", bounded.Select(BoundsText));
        WriteSection("General", integers.Select(variable => variable.Name));
        WriteSection("Binary", binaries.Select(variable => variable.Name));

        WriteLine("End");
        return text.ToString();
    }

    private void WriteObjective()
    {
        WriteLine(model.Sense == Sense.Maximize ? "Maximize" : "Minimize");
        WriteSum(model.ObjectiveName, ObjectiveEntries());

        var constant = model.Objective.Constant;
        if (!constant.IsZero)
        {
            text.Append(constant.IsNegative ? " - " : " + ");
            text.Append(ExactDecimals.Write(constant.Abs()));
        }

        WriteLine("");
    }

    // A reader numbers the columns in order of first mention. Where that would lose a column or change their order,
    // the objective mentions every column, zeros included.
    private Entry[] ObjectiveEntries()
    {
        var allCosts = model.Costs.Select((cost, column) => new Entry(column, cost)).ToArray();
        var nonZeroCosts = Array.FindAll(allCosts, entry => !entry.Value.IsZero);

        var entriesAsWritten = nonZeroCosts.Concat(model.Rows.SelectMany(row => row));
        var orderOfMention = entriesAsWritten.Select(entry => entry.Column).Distinct();
        var keepsOrder = orderOfMention.SequenceEqual(Enumerable.Range(0, allCosts.Length));
        return keepsOrder ? nonZeroCosts : allCosts;
    }

    private void WriteConstraints()
    {
        WriteLine("Subject To");
        foreach (var (i, row) in model.Constraints.Index())
        {
            WriteSum(row.Name, model.Rows[i]);

            var relation = row.Relation switch
            {
                Relation.AtMost => "<=",
                Relation.AtLeast => ">=",
                _ => "=",
            };
            var rightHandSide = ExactDecimals.Write(row.RightHandSide);
            WriteLine($" {relation} {rightHandSide}");
        }
    }

    private void WriteSum(string label, Entry[] entries)
    {
        // An empty sum is written as 0 times the first variable.
        if (entries.Length == 0)
            entries = [new Entry(Column: 0, Value: 0)];

        text.Append(' ').Append(label).Append(':');
        text.Append(TermText(entries[0], isFirst: true));
        for (var k = 1; k < entries.Length; k++)
        {
            var term = TermText(entries[k], isFirst: false);
            var lineLength = text.Length - lineStart;
            if (lineLength + term.Length > LineWidth)
            {
                WriteLine("");
                text.Append("  ");
            }

            text.Append(term);
        }
    }

    private string TermText(Entry entry, bool isFirst)
    {
        var plus = isFirst ? "" : " +";
        var sign = entry.Value.IsNegative ? " -" : plus;
        var size = entry.Value.Abs();
        var coefficient = size == 1 ? "" : " " + ExactDecimals.Write(size);
        return $"{sign}{coefficient} {model.VariableNames[entry.Column]}";
    }

    private static string BoundsText(Variable variable)
    {
        if (variable.IsFree)
            return $"{variable.Name} free";

        var lowerText = variable.Lower is { } lower ? ExactDecimals.Write(lower) : "-inf";
        if (variable.Upper is not { } upper)
            return $"{variable.Name} >= {lowerText}";
        if (variable.Lower == upper)
            return $"{variable.Name} = {lowerText}";

        var upperText = ExactDecimals.Write(upper);
        return $"{lowerText} <= {variable.Name} <= {upperText}";
    }

    /// <summary>Writes a section, or nothing where it has no lines.</summary>
    private void WriteSection(string heading, IEnumerable<string> lines)
    {
        foreach (var (i, line) in lines.Index())
        {
            if (i == 0)
                WriteLine(heading);

            WriteLine(" " + line);
        }
    }

    private void WriteLine(string restOfLine)
    {
        text.Append(restOfLine).Append('\n');
        lineStart = text.Length;
    }
}
