namespace Simplex.Formats.Notation;

/// <summary>
/// Takes off what a printed problem puts around the algebra of a line: its number, its label, max or min, and an aside.
/// </summary>
internal static class LineTrimmer
{
    /// <summary>The line as a statement, which takes over the list. Null where nothing is left of it.</summary>
    public static Statement? Trim(List<Token> tokens, DiagnosticLog log)
    {
        var line = new Statement(tokens);
        if (tokens is [{ Kind: TokenKind.Colon or TokenKind.Comma }, ..])
            tokens.RemoveAt(0);

        TakeRowNumber(line, log);
        TakeLeadingAnd(line);

        // The sense may stand before the label, as in "max profit: …", or after it, as in "profit: max …".
        TakeSense(line);
        TakeLabel(line);
        TakeSense(line);
        if (HasHeadingAsLabel(line))
            line.Label = null;

        TakeAside(line, log);
        line.HasRelation = tokens.Exists(token => token.IsRelation);
        line.OpenBrackets = tokens.Sum(token => token.BracketChange);

        var isEmpty = tokens.Count == 0 && line.Label is null && line.SenseWord is null;
        return isEmpty ? null : line;
    }

    private static void TakeRowNumber(Statement line, DiagnosticLog log)
    {
        var tokens = line.Tokens;
        var length = RowNumberLength(tokens);
        if (length == 0)
            return;

        // In "2. x" and "(2) x" the number could have been meant as a coefficient.
        var isStopBeforeName = tokens is [_, { Kind: TokenKind.FullStop }, { IsName: true }, ..];
        var isBracketBeforeName = tokens is [_, { Kind: TokenKind.Number }, _, { IsName: true }, ..];
        if (isStopBeforeName || isBracketBeforeName)
        {
            log.Note(
                tokens[0].Through(tokens[length - 1]),
                "A number set apart at the start of a line is read as the row's number, not as a coefficient."
            );
        }

        tokens.RemoveRange(0, length);
        line.StartsAfresh = true;
    }

    /// <summary>How many tokens a row number takes, when it is written as 1) a) 1: 1. (1) or (a).</summary>
    private static int RowNumberLength(List<Token> tokens)
    {
        if (tokens is [{ Kind: TokenKind.Number or TokenKind.Name }, { Kind: TokenKind.Close, Text: ")" }, ..])
            return 2;
        if (tokens is [{ Kind: TokenKind.Number }, { Kind: TokenKind.Colon }, ..])
            return 2;
        if (tokens is [{ Kind: TokenKind.Number }, { Kind: TokenKind.FullStop }, { AfterSpace: true }, ..])
            return 2;
        if (tokens is not [{ Text: "(" }, var inside, { Text: ")" }, { AfterSpace: true } next, ..])
            return 0;

        var termFollows = next.Kind is TokenKind.Number or TokenKind.Name;
        if (inside is { Kind: TokenKind.Number, Value.IsInteger: true })
            return termFollows || next.Kind is TokenKind.Minus or TokenKind.Open ? 3 : 0;

        return inside.IsName && termFollows ? 3 : 0;
    }

    private static void TakeLeadingAnd(Statement line)
    {
        var tokens = line.Tokens;
        if (tokens.Count == 0 || !tokens[0].Is("and"))
            return;

        // "and <= 4" has a variable called and, and "and integer" goes on from the line above.
        var isNeeded = tokens is [_, { IsRelation: true } or { Kind: TokenKind.Plus } or { IsDomainWord: true }, ..];
        if (isNeeded)
            return;

        tokens.RemoveAt(0);
        line.StartsAfresh = true;
    }

    private static void TakeSense(Statement line)
    {
        var tokens = line.Tokens;
        if (line.SenseWord is not null || tokens.Count == 0)
            return;

        if (tokens[0].IsSenseWord && !StartsConstraint(tokens))
        {
            line.SenseWord = tokens[0];
            var isPunctuated = tokens is [_, { Kind: TokenKind.Colon or TokenKind.FullStop }, ..];
            tokens.RemoveRange(0, isPunctuated ? 2 : 1);
            return;
        }

        TakeClosingSense(line);
    }

    // "min: x >= 2" is a constraint called min, and "max + y <= 4" has a variable called max.
    private static bool StartsConstraint(List<Token> tokens)
    {
        if (tokens.Count < 2)
            return false;

        var second = tokens[1];
        if (second.Kind == TokenKind.Colon)
            return tokens.TakeWhile(token => token.Kind != TokenKind.Comma).Any(token => token.IsInequality);

        var followsVariable = second.IsRelation || second.Kind is TokenKind.Plus or TokenKind.Comma;
        return followsVariable && tokens.Exists(token => token.IsInequality);
    }

    /// <summary>Takes "→ max" or "(max)" from the end of a line.</summary>
    private static void TakeClosingSense(Statement line)
    {
        var tokens = line.Tokens;
        if (tokens is [.., { IsSenseWord: true }, { Kind: TokenKind.Comma }])
            tokens.RemoveAt(tokens.Count - 1);

        if (tokens is [.., { Kind: TokenKind.Arrow } or { Text: "=>" }, { IsSenseWord: true } afterArrow])
        {
            line.SenseWord = afterArrow;
            tokens.RemoveRange(tokens.Count - 2, 2);
        }
        else if (tokens is [.., { Kind: TokenKind.Open }, { IsSenseWord: true } inBrackets, { Kind: TokenKind.Close }])
        {
            line.SenseWord = inBrackets;
            tokens.RemoveRange(tokens.Count - 3, 3);
        }
    }

    private static void TakeLabel(Statement line)
    {
        var tokens = line.Tokens;
        var colon = tokens.FindIndex(token => !CanBeInLabel(token));
        if (colon <= 0 || tokens[colon].Kind != TokenKind.Colon || !tokens[0].IsName)
            return;

        // "int: x, y" is a declaration, but "int: x + y <= 4" is a constraint called int.
        var startsWithKeyword = colon == 1 && (tokens[0].IsDomainWord || tokens[0].Is("variables"));
        if (startsWithKeyword && !tokens.Exists(token => token.IsRelation))
            return;

        line.Label = AsOneToken(tokens[..colon]);
        tokens.RemoveRange(0, colon + 1);
    }

    private static bool CanBeInLabel(Token token) =>
        token.Kind is TokenKind.Name or TokenKind.Number or TokenKind.Minus or TokenKind.FullStop;

    /// <summary>The words before the colon in "Objective: max 3x" are a heading, and no name.</summary>
    private static bool HasHeadingAsLabel(Statement line)
    {
        if (line.SenseWord is not { } senseWord || line.Label is not { } label)
            return false;

        return label.Column < senseWord.Column && label.Text.ToLowerInvariant() is "objective function" or "objective";
    }

    // "x + y <= 4 (2)" numbers the equation and "… <= 100 (labour)" describes it. Neither multiplies.
    private static void TakeAside(Statement line, DiagnosticLog log)
    {
        var tokens = line.Tokens;
        var open = tokens.FindLastIndex(token => token.Kind == TokenKind.Open);
        if (!OpensAside(tokens, open))
            return;

        var inside = tokens[(open + 1)..^1];
        if (inside is [{ Kind: TokenKind.Number }])
        {
            if (tokens[open - 1].Kind != TokenKind.Comma)
            {
                log.Note(
                    tokens[open].Through(tokens[^1]),
                    "A number in brackets at the end of a line is read as the equation's number, not as a factor."
                );
            }

            tokens.RemoveRange(open, tokens.Count - open);
        }
        else if (IsWords(inside))
        {
            tokens.RemoveRange(open, tokens.Count - open);

            // "x >= 0 (integer)" means what it would without the brackets.
            if (inside[0].IsDomainWord)
                tokens.AddRange(inside);
            else
                line.Aside = AsOneToken(inside);
        }
    }

    /// <summary>
    /// Whether a bracket stands apart after something complete, and is closed by the end of the line.
    /// </summary>
    private static bool OpensAside(List<Token> tokens, int open)
    {
        if (open < 1 || tokens[^1].Kind != TokenKind.Close)
            return false;

        var before = tokens[open - 1];
        var standsApart = tokens[open] is { AfterSpace: true, Text: "(" or "[" };
        var followsCompleteText = before.EndsOperand || before.Kind == TokenKind.Comma;
        var isInterval = before.Is("in") || tokens.Exists(token => token.Kind == TokenKind.In);
        return standsApart && followsCompleteText && !isInterval;
    }

    /// <summary>A word, and then any words, numbers and hyphens.</summary>
    private static bool IsWords(List<Token> tokens)
    {
        return tokens is [{ IsName: true }, ..] && tokens.TrueForAll(IsPartOfWords);

        static bool IsPartOfWords(Token token) =>
            token is { Kind: TokenKind.Name or TokenKind.Number } or { Kind: TokenKind.Minus, AfterSpace: false };
    }

    private static Token AsOneToken(List<Token> words)
    {
        var spaced = words.Select((word, i) => i > 0 && word.AfterSpace ? " " + word.Text : word.Text);
        return words[0].Through(words[^1]) with { Text = string.Concat(spaced) };
    }
}
