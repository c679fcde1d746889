using System.Globalization;

namespace Simplex.Formats.Notation;

// The "j = 1, 2, …, 5" that may follow "xj ≥ 0", which becomes one token.
internal sealed partial class Lexer
{
    private const string Dots = "…";

    private static readonly string[] SpellingsOfDots = [@"\ldots", @"\dots", @"\cdots", "...", ".."];

    private bool TryReadIndices(string name)
    {
        if (!CouldStartIndices(name))
            return false;

        var afterName = at;
        SkipWhile(c => c == ' ');
        if (Peek() != '=')
        {
            at = afterName;
            return false;
        }

        at++;
        var from = at;
        SkipWhile(c => c is not ('\n' or '\r' or ';' or ')' or '#' or '$') && !Ahead(@"\\"));
        var indices = IndicesIn(text[from..at], name);
        Add(Here(TokenKind.Indices, name) with { Indices = indices });
        return true;
    }

    /// <summary>
    /// An index is i, j or k, after a comma, a bracket or "for", on a line with a name that ends in it.
    /// </summary>
    private bool CouldStartIndices(string name)
    {
        if (name is not ("i" or "j" or "k") || IsAtLineStart)
            return false;

        var previous = tokens[^1];
        var isIntroduced = previous.Kind is TokenKind.Comma or TokenKind.Open || previous.Is("for", "all", "∀");
        return isIntroduced
            && RecentTokens().Any(token => token.IsName && IndexedNames.StemOf(token.Text, name[0]) is not null);
    }

    private List<int> IndicesIn(string list, string name)
    {
        var indices = new List<int>();
        var isAfterDots = false;
        foreach (var item in Items(list))
        {
            if (item == Dots && indices.Count > 0)
            {
                isAfterDots = true;
                continue;
            }

            var isNumber = int.TryParse(item, NumberStyles.None, CultureInfo.InvariantCulture, out var index);
            if (!isNumber || index > IndexedNames.Largest || indices.Count > IndexedNames.Largest)
            {
                throw Error(
                    "These indices are not read.",
                    $"List whole numbers, as in {name} = 1, 2, 3 or {name} = 1, ..., 5."
                );
            }

            if (isAfterDots && index > indices[^1])
                indices.AddRange(Enumerable.Range(indices[^1] + 1, index - indices[^1]));
            else
                indices.Add(index);

            isAfterDots = false;
        }

        if (isAfterDots || indices.Count == 0)
            throw Error("These indices have no end.", $"Write them as in {name} = 1, ..., 5.");

        return indices;
    }

    /// <summary>The numbers and dots of a list, whether or not the dots have commas round them.</summary>
    private static string[] Items(string list)
    {
        foreach (var spelling in SpellingsOfDots)
            list = list.Replace(spelling, Dots);

        var withCommas = list.Replace(Dots, $",{Dots},").TrimEnd(' ', '.');
        return withCommas.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }
}
