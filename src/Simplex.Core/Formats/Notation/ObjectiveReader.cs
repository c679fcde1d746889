namespace Simplex.Formats.Notation;

internal static class ObjectiveReader
{
    /// <summary>Reads the objective into the draft, and returns what follows it after a comma.</summary>
    public static List<Token> Read(Statement statement, Token senseWord, ProblemBuilder draft, DiagnosticLog remarks)
    {
        if (draft.SenseWord is { } earlier)
            throw remarks.Error(
                senseWord,
                $"This is a second objective; the first is on line {earlier.Line}.",
                "Keep one, and turn the other into a constraint or put it in another cell."
            );

        var (name, tokens) = SplitName(statement.Tokens);
        var comma = tokens.FindIndex(token => token.Kind == TokenKind.Comma);
        var (body, rest) = comma < 0 ? (tokens, []) : (tokens[..comma], tokens[(comma + 1)..]);
        if (name is null && body is [_, .., { Kind: TokenKind.Equal }, { Kind: TokenKind.Name } last])
            (name, body) = (last, body[..^2]);
        if (body.Count == 0)
            throw remarks.Error(
                senseWord,
                $"There is nothing to {(KeywordTable.SenseOf(senseWord) == Sense.Maximize ? "maximise" : "minimise")}.",
                "Write the objective as in 'max z = 3x + 4y'."
            );
        if (body.Find(token => token.IsRelation) is { } relation)
            throw remarks.Error(
                relation,
                "The objective cannot hold a relation.",
                "Put each constraint on a line of its own, or after 'subject to' or a semicolon."
            );

        draft.SetObjective(senseWord, name, statement.Label, body, ExpressionParser.Read(body, remarks));
        draft.Aside(statement.Aside);
        return rest;
    }

    /// <summary>Takes off "z =", "profit P =" or "f(x, y) =".</summary>
    private static (Token? Name, List<Token> Body) SplitName(List<Token> tokens)
    {
        var equal = tokens.FindIndex(token => token.Kind == TokenKind.Equal);
        var words = tokens.TakeWhile(token => token.Kind == TokenKind.Name).Count();
        var isName =
            words > 0
            && equal >= words
            && (
                equal == words
                || (
                    tokens[words].Kind == TokenKind.Open
                    && tokens[equal - 1].Kind == TokenKind.Close
                    && tokens[(words + 1)..(equal - 1)]
                        .TrueForAll(token => token.Kind is TokenKind.Name or TokenKind.Comma or TokenKind.Ellipsis)
                )
            );
        return isName ? (tokens[words - 1], tokens[(equal + 1)..]) : (null, tokens);
    }
}
