using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>Reads the "for all j" or "j = 1, 2" at the end of a line.</summary>
internal static class Quantifiers
{
    /// <summary>Turns "xj ≥ 0, j = 1, 2" into "x1 ≥ 0, x2 ≥ 0", and drops a closing "for all j".</summary>
    public static List<Token> Expand(List<Token> tokens, DiagnosticLog log)
    {
        var at = tokens.FindIndex(token => token.Kind == TokenKind.Indices);
        if (at < 0)
            return WithoutForAll(tokens);

        var indices = tokens[at];
        if (tokens.Skip(at + 1).FirstOrDefault(token => token.Kind != TokenKind.Close) is { } extra)
            throw log.Error(extra, "Nothing can follow a list of indices.", "Start a new line.");

        var length = at;
        while (length > 0 && IntroducesIndices(tokens[length - 1]))
            length--;

        log.Count(indices, (length + 1L) * indices.Indices.Count);
        var expanded = new List<Token>();
        foreach (var index in indices.Indices)
        {
            expanded.AddRange(tokens.Take(length).Select(token => WithIndex(token, indices.Text[0], index)));
            expanded.Add(indices with { Kind = TokenKind.Comma });
        }

        return expanded;
    }

    private static List<Token> WithoutForAll(List<Token> tokens)
    {
        var quantifier = tokens.FindIndex(token => token.Is("for", "∀"));
        if (quantifier <= 0)
            return tokens;

        var after = tokens[(quantifier + 1)..];
        var isForAll = after.Count > 0 && after.TrueForAll(CanFollowFor);
        return isForAll ? tokens[..quantifier] : tokens;
    }

    private static bool CanFollowFor(Token token) =>
        token.Is("all", "each", "every", "i", "j", "k") || token.Kind == TokenKind.Comma;

    private static bool IntroducesIndices(Token token) =>
        token.Kind is TokenKind.Comma or TokenKind.Open || token.Is("for", "all", "∀");

    /// <summary>The name xj becomes x2 for j = 2. Any other token stays as it is.</summary>
    private static Token WithIndex(Token token, char letter, int index)
    {
        if (!token.IsName || token.Is(KeywordTable.All) || IndexedNames.StemOf(token.Text, letter) is not { } stem)
            return token;

        return token with
        {
            Text = Naming.Numbered(stem, index),
        };
    }
}
