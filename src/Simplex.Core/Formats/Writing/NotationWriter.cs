using System.Text;
using Simplex.Basics;
using Simplex.Formats.Notation;

namespace Simplex.Formats.Writing;

/// <summary>Writes a model in the textbook notation, with no more than is needed to read it back.</summary>
internal sealed class NotationWriter
{
    private readonly LinearProgram model;
    private readonly StringBuilder text = new();

    private NotationWriter(LinearProgram model) => this.model = model;

    public static bool CanNameObjective(LinearProgram model) => !model.VariableNames.Contains(model.ObjectiveName);

    public static string Write(LinearProgram model) => new NotationWriter(model).Write();

    private string Write()
    {
        if (!IsColumnOrderImplied())
            WriteList(model.Variables, prefix: "variables ");

        WriteObjective();
        foreach (var (i, row) in model.Constraints.Index())
            WriteConstraint(row, defaultName: Naming.Numbered("c", i + 1));

        WriteDomains();
        return text.ToString();
    }

    /// <summary>Whether a reader would find all the variables, in their order, from the objective and rows.</summary>
    private bool IsColumnOrderImplied()
    {
        var terms = model.Objective.Terms.Concat(model.Constraints.SelectMany(row => row.Terms));
        var mentioned = terms.Select(term => term.Variable.Name).Distinct();
        return Naming.InColumnOrder(mentioned, name => name).SequenceEqual(model.VariableNames);
    }

    private void WriteObjective()
    {
        text.Append(model.Sense == Sense.Maximize ? "max " : "min ");
        if (CanNameObjective(model))
            text.Append(QuoteIfNeeded(model.ObjectiveName)).Append(" = ");

        WriteLine(model.Objective.Write(QuoteIfNeeded));
    }

    private void WriteConstraint(Constraint row, string defaultName)
    {
        // With no label, a row of one variable could be taken for its domain.
        if (row.Name != defaultName || row.Terms.Count < 2)
            text.Append(QuoteIfNeeded(row.Name)).Append(": ");

        // A range needs a variable to be read back as one row, so an empty one is given a term of zero.
        var isRangeWithoutTerms = row.Terms.Count == 0 && row.Relation == Relation.Range;
        if (isRangeWithoutTerms && model.Variables.Count > 0)
        {
            var zeroTerm = 0 * model.Variables[0];
            row = zeroTerm.Between(row.Lower!.Value, row.Upper!.Value);
        }

        WriteLine(row.Write(QuoteIfNeeded));
    }

    private void WriteDomains()
    {
        var others = model.Variables.Where(variable => !variable.IsBinary).ToList();
        WriteList(others.Where(variable => variable.IsNonNegative), suffix: " >= 0");
        foreach (var variable in others.Where(variable => !variable.IsNonNegative))
            WriteLine($"{QuoteIfNeeded(variable.Name)} {DomainText(variable)}");

        WriteList(others.Where(variable => variable.IsInteger), prefix: "int ");
        WriteList(model.Variables.Where(variable => variable.IsBinary), prefix: "bin ");
    }

    private static string DomainText(Variable variable)
    {
        if (variable.IsFree)
            return "free";
        if (variable.Lower is null && variable.Upper == 0)
            return "<= 0";
        if (variable.Lower < 0 && variable.Upper is null)
            return $">= {variable.Lower}";

        var lower = variable.Lower?.ToString() ?? "-inf";
        var upper = variable.Upper?.ToString() ?? "inf";
        return $"in [{lower}, {upper}]";
    }

    /// <summary>Writes a line that lists some variables, or nothing where there are none.</summary>
    private void WriteList(IEnumerable<Variable> variables, string prefix = "", string suffix = "")
    {
        var names = string.Join(", ", variables.Select(variable => QuoteIfNeeded(variable.Name)));
        if (names.Length > 0)
            WriteLine(prefix + names + suffix);
    }

    private void WriteLine(string restOfLine) => text.Append(restOfLine).Append('\n');

    // Inside quotes, a quote is written twice.
    private static string QuoteIfNeeded(string name)
    {
        if (NotationReader.IsPlainName(name))
            return name;

        var escaped = name.Replace("\"", "\"\"");
        return $"\"{escaped}\"";
    }
}
