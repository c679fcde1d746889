using System.Text;
using Simplex.Basics;
using Simplex.Formats.Notation;

namespace Simplex.Formats.Writing;

/// <summary>Writes a model in the textbook notation, with no more than is needed to read it back.</summary>
internal static class NotationWriter
{
    public static bool CanNameObjective(LinearProgram model) => !model.VariableNames.Contains(model.ObjectiveName);

    public static string Write(LinearProgram model)
    {
        var text = new StringBuilder();
        var mentioned = model
            .Objective.Terms.Concat(model.Constraints.SelectMany(row => row.Terms))
            .Select(term => term.Variable.Name)
            .Distinct();
        if (!Naming.InColumnOrder(mentioned, name => name).SequenceEqual(model.VariableNames))
            List("variables ", model.Variables, "");

        Line(
            $"{(model.Sense == Sense.Maximize ? "max" : "min")} {(CanNameObjective(model) ? Spell(model.ObjectiveName) + " = " : "")}{model.Objective.Write(Spell)}"
        );
        foreach (var (i, row) in model.Constraints.Index())
        {
            // With no label, a row of one variable could be taken for its domain. A range needs a variable to stay one row.
            var needsLabel = row.Name != Naming.Numbered("c", i + 1) || row.Terms.Count < 2;
            var written =
                row is { Terms: [], Relation: Relation.Range } && model.Variables is [var any, ..]
                    ? (0 * any).Between(row.Lower!.Value, row.Upper!.Value)
                    : row;
            Line((needsLabel ? Spell(row.Name) + ": " : "") + written.Write(Spell));
        }

        var binaries = model
            .Variables.Where(variable => variable.IsInteger && variable.Lower == 0 && variable.Upper == 1)
            .ToHashSet();
        var others = model.Variables.Where(variable => !binaries.Contains(variable)).ToList();
        List("", others.Where(variable => variable.IsNonNegative), " >= 0");
        foreach (var variable in others.Where(variable => !variable.IsNonNegative))
            Line(Spell(variable.Name) + Domain(variable));
        List("int ", others.Where(variable => variable.IsInteger), "");
        List("bin ", model.Variables.Where(binaries.Contains), "");
        return text.ToString();

        void Line(string line) => text.Append(line).Append('\n');

        void List(string before, IEnumerable<Variable> variables, string after)
        {
            if (string.Join(", ", variables.Select(variable => Spell(variable.Name))) is not "" and var names)
                Line(before + names + after);
        }
    }

    private static string Domain(Variable variable) =>
        variable switch
        {
            { IsFree: true } => " free",
            { Lower: null, Upper.IsZero: true } => " <= 0",
            { Lower.IsNegative: true, Upper: null } => $" >= {variable.Lower}",
            _ => $" in [{variable.Lower?.ToString() ?? "-inf"}, {variable.Upper?.ToString() ?? "inf"}]",
        };

    private static string Spell(string name) =>
        NotationReader.IsPlainName(name) ? name : $"\"{name.Replace("\"", "\"\"")}\"";
}
