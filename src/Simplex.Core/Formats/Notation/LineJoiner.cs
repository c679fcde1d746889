namespace Simplex.Formats.Notation;

/// <summary>Joins a line to the one above where it can only be its continuation.</summary>
internal static class LineJoiner
{
    public static List<Statement> Join(List<Statement> lines, DiagnosticLog remarks)
    {
        var closers = Closers(lines);
        var statements = new List<Statement>();
        foreach (var (i, line) in lines.Index())
        {
            if (
                statements is not [.., var above]
                || !Continues(above, line, closers[i], closers[i] is { } closer && closer == lines[i + 1], remarks)
            )
            {
                statements.Add(line);
                continue;
            }

            above.Tokens.AddRange(line.Tokens);
            above.HasRelation |= line.HasRelation;
            above.OpenBrackets += line.OpenBrackets;
            above.Label ??= line.Label;
            above.Aside ??= line.Aside;
            above.SenseWord ??= line.SenseWord;
        }

        return statements;
    }

    /// <summary>For each line, the next one with a relation, if only lines that start with a sign lie between.</summary>
    private static Statement?[] Closers(List<Statement> lines)
    {
        var closers = new Statement?[lines.Count];
        for (var i = lines.Count - 2; i >= 0; i--)
        {
            if (
                lines[i + 1] is
                {
                    StartsAfresh: false,
                    Label: null,
                    SenseWord: null,
                    Tokens: [{ IsSign: true } or { IsRelation: true }, ..]
                } next
            )
                closers[i] = next.HasRelation ? next : closers[i + 1];
        }

        return closers;
    }

    private static bool Continues(
        Statement above,
        Statement line,
        Statement? closer,
        bool closerIsNext,
        DiagnosticLog remarks
    )
    {
        if (line.StartsAfresh)
            return false;

        // "Maximize" or a label alone on its line.
        if (above.Tokens.Count == 0)
            return above.SenseWord is null
                ? line.Label is null
                : line.SenseWord is null
                    && !line.Tokens.Exists(token => token.Kind is TokenKind.AtMost or TokenKind.AtLeast);
        if (line.Label is not null)
            return false;

        var last = above.Tokens[^1];
        var isUnfinished =
            above.OpenBrackets > 0 || !(last.EndsOperand || last.Kind is TokenKind.Comma or TokenKind.Indices);
        if (line.SenseWord is { } sense)
            return above.SenseWord is null
                && !line.HasRelation
                && (
                    line.Tokens.Count == 0
                        ? sense.Column > 1
                        : sense.Column > line.Tokens[0].Column && (isUnfinished || line.Tokens[0].IsSign)
                );

        var first = line.Tokens[0];
        if (!isUnfinished && above.SenseWord is not null && closerIsNext && closer?.Tokens[0].IsRelation == true)
            return false;
        if (above.SenseWord is not null)
            return ContinuesObjective(above, line, closer, isUnfinished, remarks);
        if (isUnfinished || first.IsRelation || first.Kind is TokenKind.Times or TokenKind.Slash)
            return true;
        if (
            above.HasRelation
            && (
                first.Is("and")
                || (line.Tokens is [var only] && only.Is(KeywordTable.Domains) && last.Kind == TokenKind.Comma)
            )
        )
            return true;
        if (!above.HasRelation)
            return last.Kind == TokenKind.Comma
                || (above.Tokens is [var word] && word.Is(KeywordTable.Domains) && !line.HasRelation)
                || (first.IsSign && !IsDeclaration(above));
        if (
            !first.IsSign
            || line.HasRelation
            || last.Kind == TokenKind.Comma
            || (closer is not null && (first.Kind == TokenKind.Minus || closer.Tokens[0].Kind != TokenKind.Minus))
        )
            return false;

        if (above.Tokens is [.., { IsRelation: true }, { Kind: TokenKind.Number }])
            remarks.Warn(
                first,
                $"Line {first.Line} has no relation, so it is read as continuing the right side of the line above.",
                "If it is a constraint of its own, add its relation."
            );
        return true;
    }

    private static bool ContinuesObjective(
        Statement objective,
        Statement line,
        Statement? closer,
        bool isUnfinished,
        DiagnosticLog remarks
    )
    {
        var first = line.Tokens[0];
        if (line.HasRelation)
            return first.Kind == TokenKind.Equal && objective.Tokens.Count == 1;
        if (isUnfinished)
            return true;
        if (!first.IsSign || objective.Tokens[^1].Kind == TokenKind.Comma)
            return false;

        if (first.Kind == TokenKind.Minus && closer?.Tokens[0] is { IsRelation: true } or { Kind: TokenKind.Plus })
            throw remarks.Error(
                first,
                "This line could continue the objective or start a constraint.",
                "Put 'subject to' or a semicolon after the objective."
            );
        return true;
    }

    private static bool IsDeclaration(Statement line) =>
        line.Tokens[0].Is([.. KeywordTable.Domains, "variables"])
        || line.Tokens[^1].Is([.. KeywordTable.Domains, "sign"])
        || (line.Tokens.Count < 200 && line.Tokens.Exists(token => token.Kind == TokenKind.In || token.Is("in")));
}
