using Simplex.Rendering.Documents;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>Words and small formulas that several views share.</summary>
internal static class CommonPhrases
{
    /// <summary>What stands in a table where there is no value.</summary>
    public static Phrase Dash => $"–";

    public static string IsOrAre(int count) => count == 1 ? "is" : "are";

    /// <summary>"maximise" or "minimise".</summary>
    public static string SenseVerb(LinearProgram problem) => problem.Sense == Sense.Maximize ? "maximise" : "minimise";

    /// <summary>"Maximise" or "Minimise", to start a sentence.</summary>
    public static string CapitalSenseVerb(LinearProgram problem) =>
        problem.Sense == Sense.Maximize ? "Maximise" : "Minimise";

    /// <summary>"z ≤ 140" for a maximum and "z ≥ 140" for a minimum: no point is better than the value.</summary>
    public static Phrase NoBetterThan(LinearProgram problem, Fraction value)
    {
        var symbol = problem.Sense == Sense.Maximize ? "≤" : "≥";
        return Unbroken($"{Var(problem.ObjectiveName)} {symbol} {value}");
    }

    /// <summary>"z′ = −z".</summary>
    public static Phrase Negation(string name, string of) => Unbroken($"{Var(name)} = −{Var(of)}");

    /// <summary>"3 + 2t", leaving out a part that is 0.</summary>
    public static Phrase Affine(Fraction constant, Fraction slope, Phrase variable) =>
        Sum([(constant, Phrase.Empty), (slope, variable)]);

    /// <summary>"20 − s₁ + 2s₂", the order in which a dictionary writes an expression.</summary>
    public static Phrase ConstantFirst(LinearExpression expression) => Algebra.Of(expression, constantFirst: true);

    /// <summary>"x₁ or x₂".</summary>
    public static Phrase AnyOf(IEnumerable<string> variables) => Phrase.List(variables.Select(Var), "or");

    /// <summary>"x₁, x₂, x₃".</summary>
    public static Phrase CommaSeparated(IEnumerable<string> variables) => Phrase.Join(", ", variables.Select(Var));

    /// <summary>"(x₁, x₂, x₃)".</summary>
    public static Phrase NameTuple(IEnumerable<string> variables) => Tuple(variables.Select(Var));

    /// <summary>"3 free and 2 with other bounds", leaving out a kind of which there are none.</summary>
    public static Phrase Tally(params (int Count, string Kind)[] counts)
    {
        var present = counts.Where(entry => entry.Count > 0);
        return Phrase.List(present.Select(Phrase (entry) => $"{entry.Count} {entry.Kind}"));
    }

    /// <summary>"s₁ = −2": a row's basic variable and its value.</summary>
    public static Phrase BasicValue(Tableau tableau, int row) =>
        Assignment(tableau.Basis[row], tableau.Rows[row].RightHandSide);

    /// <summary>"s₁ = −2 and s₃ = −5".</summary>
    public static Phrase BasicValues(Tableau tableau, IEnumerable<int> rows) =>
        Phrase.List(rows.Select(row => BasicValue(tableau, row)));

    /// <summary>The variable of a column.</summary>
    public static Phrase ColumnName(Tableau tableau, int column) => Var(tableau.Form.Names[column]);

    /// <summary>The names of the variables that a tableau sets to 0.</summary>
    public static IEnumerable<string> NonBasicNames(Tableau tableau) =>
        tableau.NonBasicColumns.Select(column => tableau.Form.Names[column]);
}
