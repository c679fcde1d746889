using Simplex.Basics;
using Simplex.Cells.Magics;
using Simplex.Formats.Notation;

namespace Simplex.Cells.Editor;

/// <summary>What an editor shows beside the pointer, and the word that it explains.</summary>
internal sealed record HoverText(string Markdown, CellSpan Span);

/// <summary>Explains the word under the pointer.</summary>
internal static class HoverHelp
{
    private const int MaxConstraintsNamed = 8;

    public static HoverText? At(Caret caret)
    {
        var markdown = Explain(caret);
        return markdown is null ? null : new HoverText(markdown, caret.WordSpan);
    }

    private static string? Explain(Caret caret)
    {
        if (caret.Word.Length == 0 || caret.IsInComment)
            return null;
        if (caret.IsOnSolveOptions)
            return OfSolveOption(caret);
        if (caret.IsOnMagicLine)
            return OfMagicOrItsOption(caret);

        var problem = ParsedBody.Read(caret.Body).Problem;
        if (problem is not null && OfName(problem, caret.Word) is { } explanation)
            return explanation;
        return OfKeyword(caret.Word);
    }

    // A value is explained by its option.
    private static string? OfSolveOption(Caret caret)
    {
        var option = MagicOptions.Find(caret.Word) ?? caret.Option;
        return option is null ? null : Definition(option.Name, MagicOptions.Describe(option));
    }

    private static string? OfMagicOrItsOption(Caret caret)
    {
        if (MagicTable.Find(caret.Word) is { } magic)
            return Definition(magic.Name, magic.Description);

        var option = caret.OptionsOfMagic.FirstOrDefault(option => option.Name == caret.Word);
        return option is null ? null : Definition(option.Name, option.Help);
    }

    private static string? OfKeyword(string typed)
    {
        foreach (var (keyword, help) in NotationReader.Keywords)
        {
            if (keyword.Split(' ').Contains(typed, StringComparer.OrdinalIgnoreCase))
                return Definition(keyword, help);
        }

        return null;
    }

    private static string Definition(string term, string meaning) => $"`{term}`: {meaning}";

    private static string? OfName(LinearProgram problem, string typed)
    {
        if (Naming.Find(Naming.Positions(problem.VariableNames), typed) is { } column)
            return OfVariable(problem, column);
        if (Naming.Find(Naming.Positions(problem.ConstraintNames), typed) is { } row)
            return $"Constraint {row + 1} of {problem.Constraints.Count}, read as `{problem.Constraints[row]}`.";
        if (Naming.Canonical(typed) == problem.ObjectiveName)
            return $"The objective, read as `{problem.ObjectiveName} = {problem.Objective}`.";
        return null;
    }

    private static string OfVariable(LinearProgram problem, int column)
    {
        var variable = problem.Variables[column];
        var integrality = variable.IsInteger ? ", in whole numbers" : "";
        return $"{BoundsOf(variable)}{integrality}. Its objective coefficient is {problem.Costs[column]}. "
            + $"It appears in {ConstraintsWith(problem, column)}.";
    }

    private static string BoundsOf(Variable variable)
    {
        if (variable.Lower is null && variable.Upper is null)
            return $"`{variable.Name}` is free";
        if (variable.Upper is null)
            return $"`{variable.Name} ≥ {variable.Lower}`";
        if (variable.Lower is null)
            return $"`{variable.Name} ≤ {variable.Upper}`";
        return $"`{variable.Lower} ≤ {variable.Name} ≤ {variable.Upper}`";
    }

    private static string ConstraintsWith(LinearProgram problem, int column)
    {
        var names = new List<string>();
        foreach (var (row, name) in problem.ConstraintNames.Index())
        {
            if (problem.Rows[row].Any(entry => entry.Column == column))
                names.Add($"`{name}`");
        }

        if (names.Count == 0)
            return "no constraint";
        if (names.Count > MaxConstraintsNamed)
            return $"{names.Count} constraints";
        return string.Join(", ", names);
    }
}
