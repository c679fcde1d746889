using System.Text.RegularExpressions;

namespace Simplex.Rendering.Documents;

/// <summary>
/// A tuple lists the variables in the problem's order, which for <c>max y; x + y ≤ 1</c> is (y, x). Wherever a reader
/// could assume another order, the output says which it is.
/// </summary>
internal static partial class VariableOrder
{
    /// <summary>Whether the names run as x, y, z or x₁, x₂, x₃ do. Words have no order that can be assumed.</summary>
    public static bool IsEvident(IReadOnlyList<string> names)
    {
        if (names.Count < 2)
            return true;

        var matches = names.Select(name => LetterAndNumber().Match(name)).ToList();
        if (!matches.TrueForAll(match => match.Success))
            return false;

        var keys = matches.ConvertAll(SortKey);
        return keys.SequenceEqual(keys.Order(StringComparer.Ordinal));
    }

    /// <summary>"Points are written as (y, x)." Empty where the order is evident.</summary>
    public static Phrase Note(LinearProgram problem)
    {
        if (IsEvident(problem.VariableNames))
            return Phrase.Empty;

        return $"Points are written as {Algebra.Tuple(problem.VariableNames.Select(Algebra.Var))}.";
    }

    /// <summary>"(2, 1)" where the order is evident, and otherwise "(y, x) = (1, 2)".</summary>
    public static Phrase Point(ExactVector point) =>
        IsEvident(point.Names) ? Algebra.Tuple(point) : Algebra.Named(point);

    /// <summary>The number is padded, so that x₉ comes before x₁₀.</summary>
    private static string SortKey(Match name) =>
        name.Groups["letter"].Value.ToUpperInvariant() + name.Groups["number"].Value.PadLeft(9, '0');

    [GeneratedRegex(@"^(?<letter>\p{L})_?(?<number>[0-9]{0,9})$")]
    private static partial Regex LetterAndNumber();
}
