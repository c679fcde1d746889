using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Interactive.Magic;

namespace Simplex.Interactive.Editor;

/// <summary>The Markdown that an editor shows for the word under the pointer.</summary>
internal static class HoverHelp
{
    private const int MaxRowsNamed = 8;

    public static string? At(Caret caret)
    {
        if (caret.Word.Length == 0 || caret.IsInComment)
            return null;
        if (caret.IsOnOptions)
            return (MagicOptions.Find(caret.Word) ?? caret.Option) is { } option
                ? $"`{option.Name}`: {HelpGuide.Describe(option)}"
                : null;
        return (ParsedBody.Read(caret.Body).Problem is { } problem ? OfName(problem, caret.Word) : null)
            ?? OfKeyword(caret.Word);
    }

    private static string? OfKeyword(string typed)
    {
        foreach (var (word, help) in NotationReader.Keywords)
        {
            if (word.Split(' ').Contains(typed, StringComparer.OrdinalIgnoreCase))
                return $"`{word}`: {help}";
        }

        return null;
    }

    private static string? OfName(LinearProgram problem, string typed)
    {
        if (Naming.Find(Naming.Positions(problem.VariableNames), typed) is { } column)
            return OfVariable(problem, column);
        if (Naming.Find(Naming.Positions(problem.ConstraintNames), typed) is { } row)
            return $"Constraint {row + 1} of {problem.Constraints.Count}, read as `{problem.Constraints[row]}`.";
        return Naming.Canonical(typed) == problem.ObjectiveName
            ? $"The objective, read as `{problem.ObjectiveName} = {problem.Objective}`."
            : null;
    }

    private static string OfVariable(LinearProgram problem, int column)
    {
        var variable = problem.Variables[column];
        var domain = (variable.Lower, variable.Upper) switch
        {
            (null, null) => $"`{variable.Name}` is free",
            (var lower, null) => $"`{variable.Name} ≥ {lower}`",
            (null, var upper) => $"`{variable.Name} ≤ {upper}`",
            var (lower, upper) => $"`{lower} ≤ {variable.Name} ≤ {upper}`",
        };
        var rows = problem
            .ConstraintNames.Where((_, row) => problem.Rows[row].Any(entry => entry.Column == column))
            .Select(name => $"`{name}`")
            .ToList();
        var uses =
            rows.Count == 0 ? "no constraint"
            : rows.Count > MaxRowsNamed ? $"{rows.Count} constraints"
            : string.Join(", ", rows);
        return $"{domain}{(variable.IsInteger ? ", in whole numbers" : "")}. Its objective coefficient is {problem.Costs[column]}. It appears in {uses}.";
    }
}
