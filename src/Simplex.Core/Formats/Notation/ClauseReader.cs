using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>Reads a line of constraints and domains, whose clauses are set apart by commas and "and".</summary>
internal sealed class ClauseReader(ProblemBuilder draft, DiagnosticLog remarks)
{
    private readonly DomainReader domains = new(draft, remarks);

    public void Read(List<Token> tokens, Token? label, Token? aside)
    {
        if (tokens.Count == 0)
            throw remarks.Error(
                label!,
                $"The label '{Excerpt.Of(label!.Text)}' has no constraint after it.",
                "Write it as in 'labour: 2x + y <= 100'."
            );

        var clauses = Split(ApplyIndices(tokens));
        var constraints = new ConstraintReader(draft, remarks, label, aside);
        draft.Aside(aside);
        for (var i = 0; i < clauses.Count; i++)
        {
            // A list of names shares what stands before its first and after its last: "0 <= x, y <= 4", "int x, y", "x, y free".
            var (first, last) = (i, i);
            if (
                clauses[i] is [.., { Kind: TokenKind.Name } end]
                && !end.Is(KeywordTable.Domains)
                && IsPrefix(clauses[i][..^1])
            )
            {
                while (last + 1 < clauses.Count && IsListItem(clauses[last + 1]))
                    last++;
                if (
                    last + 1 < clauses.Count
                    && clauses[last + 1] is [{ Kind: TokenKind.Name } next, { IsSign: false } after, ..]
                    && !next.Is(KeywordTable.Domains)
                    && SharesSuffix(clauses[i], after, last > i)
                )
                    last++;
            }

            var prefix = clauses[first][..^1];
            if (first == last)
            {
                ReadClause(clauses[i], constraints);
                continue;
            }

            var suffix = clauses[last][1..];
            var names = Expand([clauses[first][^1], .. clauses[(first + 1)..(last + 1)].Select(clause => clause[0])]);
            if (prefix.Exists(token => token.IsRelation) && suffix.Count > 0)
                remarks.Note(
                    prefix[0].Through(suffix[^1]),
                    "Both limits are read as holding for each variable listed."
                );
            if (prefix.Count + suffix.Count == 0)
                throw NoRelation([clauses[first][0], clauses[last][0]]);

            remarks.Count(names[0], (long)names.Count * (prefix.Count + suffix.Count));
            domains.StartList();
            foreach (var name in names)
                ReadClause([.. prefix, name, .. suffix], constraints, inList: true);
            i = last;
        }
    }

    private void ReadClause(List<Token> clause, ConstraintReader constraints, bool inList = false)
    {
        if (!inList && !clause[0].Is(KeywordTable.Domains))
            domains.StartList();
        if (domains.TryRead(clause))
            return;

        // "x >= 0 integer"
        var domainWord =
            clause is [_, _, .., { EndsOperand: true }, var word]
            && word.Is(KeywordTable.Domains)
            && clause.Count(token => token.Kind == TokenKind.Name) == 2
            && clause[0].Kind == TokenKind.Name
                ? word
                : null;
        clause = domainWord is null ? clause : clause[..^1];
        if (!clause.Exists(token => token.IsRelation))
            throw NoRelation(clause);

        constraints.Read(clause);
        domains.Remember(clause.Where(token => token.Kind == TokenKind.Name));
        if (domainWord is not null)
            domains.TryRead([domainWord]);
    }

    private SimplexException NoRelation(List<Token> clause) =>
        remarks.Error(
            clause[0].Through(clause[^1]),
            "This has no relation, so it is not a constraint.",
            "Add <=, >= or = and a right side. Start the objective with max or min, and a comment with #."
        );

    private static bool IsListItem(List<Token> clause) =>
        clause is [{ Kind: TokenKind.Name or TokenKind.Ellipsis } item] && !item.Is(KeywordTable.Domains);

    private static bool IsPrefix(List<Token> prefix) =>
        prefix.Count == 0
        || prefix[0].Is([.. KeywordTable.Domains, "variables", "all"]) && !prefix.Exists(token => token.IsRelation)
        || (prefix[^1].IsRelation && !prefix.Exists(token => token.Kind == TokenKind.Name));

    // "0 <= x, y <= 4" shares both limits, but "0 <= x, y >= 1" and "int x, y <= 4" are two statements.
    private static bool SharesSuffix(List<Token> first, Token after, bool hasMiddle) =>
        first.Count == 1 || first[0].Is("all")
            ? after.IsRelation || after.Kind is TokenKind.Name or TokenKind.In
            : first[^2].IsRelation && (after.Kind == first[^2].Kind || (hasMiddle && after.IsRelation));

    private List<Token> Expand(List<Token> items)
    {
        var names = new List<Token>();
        foreach (var (i, item) in items.Index())
        {
            if (item.Kind == TokenKind.Name)
                names.Add(item);
            else if (i + 1 < items.Count && IndexedNames.Between(items[i - 1].Text, items[i + 1].Text) is { } between)
            {
                remarks.Count(item, between.Count);
                names.AddRange(between.Select(name => item with { Kind = TokenKind.Name, Text = name }));
            }
            else
                throw remarks.Error(
                    item,
                    "It is not clear which variables the dots stand for.",
                    "Write them as in x1, ..., x5."
                );
        }

        return names;
    }

    /// <summary>Turns "xj ≥ 0, j = 1, 2" into "x1 ≥ 0, x2 ≥ 0", and drops a closing "for all j".</summary>
    private List<Token> ApplyIndices(List<Token> tokens)
    {
        var at = tokens.FindIndex(token => token.Kind == TokenKind.Indices);
        if (at < 0)
        {
            var quantifier = tokens.FindIndex(token => token.Is("for", "∀"));
            var isForAll =
                quantifier > 0
                && tokens.Count > quantifier + 1
                && tokens
                    .Skip(quantifier + 1)
                    .All(token => token.Is("all", "each", "every", "i", "j", "k") || token.Kind == TokenKind.Comma);
            return isForAll ? tokens[..quantifier] : tokens;
        }

        var indices = tokens[at];
        if (tokens.Skip(at + 1).FirstOrDefault(token => token.Kind != TokenKind.Close) is { } extra)
            throw remarks.Error(extra, "Nothing can follow a list of indices.", "Start a new line.");
        while (
            at > 0 && (tokens[at - 1].Kind is TokenKind.Comma or TokenKind.Open || tokens[at - 1].Is("for", "all", "∀"))
        )
            at--;
        remarks.Count(indices, (at + 1L) * indices.Indices.Count);

        return
        [
            .. indices.Indices.SelectMany(index =>
                tokens[..at]
                    .Select(token =>
                        token.Kind == TokenKind.Name
                        && !token.Is(KeywordTable.All)
                        && IndexedNames.StemOf(token.Text, indices.Text[0]) is { } stem
                            ? token with
                            {
                                Text = Naming.Numbered(stem, index),
                            }
                            : token
                    )
                    .Append(indices with { Kind = TokenKind.Comma })
            ),
        ];
    }

    private static List<List<Token>> Split(List<Token> tokens)
    {
        List<List<Token>> clauses =
        [
            [],
        ];
        var depth = 0;
        foreach (var token in tokens)
        {
            depth += token.Kind switch
            {
                TokenKind.Open => 1,
                TokenKind.Close => -1,
                _ => 0,
            };
            var separates =
                token.Kind == TokenKind.Comma
                || (token.Is("and") && clauses[^1] is [] or [.., { EndsOperand: true }] && clauses is not [[]]);
            if (depth == 0 && separates)
                clauses.Add([]);
            else
                clauses[^1].Add(token);
        }

        return clauses.FindAll(clause => clause.Count > 0);
    }
}
