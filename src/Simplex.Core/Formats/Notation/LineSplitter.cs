namespace Simplex.Formats.Notation;

/// <summary>Cuts the tokens into lines and takes off what a printed problem puts around its algebra: row numbers, labels, "subject to", asides and full stops.</summary>
internal static class LineSplitter
{
    public static List<Statement> Read(List<Token> tokens, DiagnosticLog remarks)
    {
        var lines = new List<Statement>();
        var current = new List<Token>();
        var afresh = true;
        Token? end = null;
        for (var i = 0; i < tokens.Count; i++)
        {
            i += LeaderLength(tokens, i, current);
            var (token, heading) = (tokens[i], HeadingLength(tokens, i, current));
            var isSentenceEnd =
                token.Kind == TokenKind.FullStop
                && tokens[i + 1].AfterSpace | tokens[i + 1].Kind is TokenKind.Stop or TokenKind.LineBreak
                && !IsAbbreviation(current);
            if (heading == 0 && !isSentenceEnd && token.Kind is not (TokenKind.LineBreak or TokenKind.Stop))
            {
                current.Add(token);
                continue;
            }

            if (current is [var only] && only.Is("end"))
                end = only;
            else if (Trim(current, remarks) is { } line)
            {
                // LINDO puts these two declarations after the end. Its "int" there means binary, so that stays refused.
                if (end is not null && !(line.Tokens is [var word, { Kind: TokenKind.Name }] && word.Is("gin", "free")))
                    throw remarks.Error(
                        line.First,
                        $"There is more text after the 'end' on line {end.Line}.",
                        "Remove the 'end', or start a comment with #."
                    );
                line.StartsAfresh |= afresh;
                lines.Add(line);
                afresh = false;
            }
            else
                afresh |= current.Count > 0;

            afresh |= token.Kind != TokenKind.LineBreak;
            current = [];
            i += Math.Max(0, heading - 1);
        }

        return lines;
    }

    /// <summary>How many tokens from here on are the dots and the number of "x + y ≤ 4 … (2)".</summary>
    private static int LeaderLength(List<Token> tokens, int i, List<Token> before)
    {
        if (tokens[i].Kind != TokenKind.Ellipsis || before is not [.., { EndsOperand: true }])
            return 0;

        var dots = tokens.FindIndex(i, token => token.Kind is not (TokenKind.Ellipsis or TokenKind.FullStop)) - i;
        return
            tokens.GetRange(i + dots, Math.Min(4, tokens.Count - i - dots))
                is [
                    { Kind: TokenKind.Open },
                    { Kind: TokenKind.Number or TokenKind.Name },
                    { Kind: TokenKind.Close },
                    { Kind: TokenKind.LineBreak or TokenKind.Stop },
                ]
            ? dots + 3
            : 0;
    }

    // The stop in "Max. z" and "2. x + y" ends nothing.
    private static bool IsAbbreviation(List<Token> line) =>
        line is [var only] && (only.Kind == TokenKind.Number || KeywordTable.SenseOf(only) is not null);

    /// <summary>How many tokens from here on say "subject to" in one way or another.</summary>
    private static int HeadingLength(List<Token> tokens, int i, List<Token> before)
    {
        var token = tokens[i];
        if (token.Kind != TokenKind.Name)
            return 0;

        var next = tokens[i + 1];
        var noTermBefore =
            before is [] or [.., { Kind: TokenKind.Name or TokenKind.Comma or TokenKind.Close }]
            && !(before is [var only] && KeywordTable.SenseOf(only) is not null);
        var noOperatorAfter = !(
            next.IsRelation
            || next.Kind is TokenKind.Plus or TokenKind.Times or TokenKind.Slash or TokenKind.Comma or TokenKind.In
            || next.Is(KeywordTable.Domains)
        );
        var standsAlone =
            before.Count == 0
            && (next.Kind == TokenKind.Colon ? tokens[i + 2] : next).Kind is TokenKind.LineBreak or TokenKind.Stop;
        var length =
            (token.Is("subject", "subjected") && next.Is("to")) || (token.Is("such") && next.Is("that")) ? 2
            : (token.Is("st", "where", "with") && noTermBefore && noOperatorAfter)
            || (token.Is("constraints", "bounds") && standsAlone)
            || (token.Is("constraints") && before.Count == 0 && next.Kind == TokenKind.Colon)
                ? 1
            : 0;
        while (
            length > 0
            && (
                tokens[i + length].Is("the", "constraints", "conditions", "restrictions")
                || tokens[i + length].Kind is TokenKind.Colon or TokenKind.FullStop
            )
        )
            length++;
        return length;
    }

    private static Statement? Trim(List<Token> tokens, DiagnosticLog remarks)
    {
        var line = new Statement(tokens);
        if (tokens is [{ Kind: TokenKind.Colon or TokenKind.Comma }, ..])
            tokens.RemoveAt(0);
        TakeRowNumber(line, remarks);
        if (
            tokens is [var and, ..]
            && and.Is("and")
            && !(
                tokens is [_, var next, ..]
                && (next.IsRelation || next.Kind == TokenKind.Plus || next.Is(KeywordTable.Domains))
            )
        )
        {
            tokens.RemoveAt(0);
            line.StartsAfresh = true;
        }

        TakeSense(line);
        TakeLabel(line);
        TakeSense(line);
        if (
            line.SenseWord is not null
            && line.Label?.Text.ToLowerInvariant() is "objective function" or "objective"
            && line.Label?.Column < line.SenseWord?.Column
        )
            line.Label = null;
        TakeAside(line, remarks);
        line.HasRelation = tokens.Exists(token => token.IsRelation);
        line.OpenBrackets = tokens.Sum(token =>
            token.Kind switch
            {
                TokenKind.Open => 1,
                TokenKind.Close => -1,
                _ => 0,
            }
        );
        return tokens.Count > 0 || line.Label is not null || line.SenseWord is not null ? line : null;
    }

    private static void TakeRowNumber(Statement line, DiagnosticLog remarks)
    {
        var length = line.Tokens switch
        {
            [{ Kind: TokenKind.Number or TokenKind.Name }, { Kind: TokenKind.Close, Text: ")" }, ..] => 2,
            [{ Kind: TokenKind.Number }, { Kind: TokenKind.Colon }, ..] => 2,
            [{ Kind: TokenKind.Number }, { Kind: TokenKind.FullStop }, { AfterSpace: true }, ..] => 2,
            [
                { Text: "(" },
                { Kind: TokenKind.Number, Value.IsInteger: true },
                { Text: ")" },
                { AfterSpace: true, Kind: TokenKind.Number or TokenKind.Name or TokenKind.Minus or TokenKind.Open },
                ..,
            ] => 3,
            [
                { Text: "(" },
                { Kind: TokenKind.Name },
                { Text: ")" },
                { AfterSpace: true, Kind: TokenKind.Number or TokenKind.Name },
                ..,
            ] => 3,
            _ => 0,
        };
        if (length == 0)
            return;

        if (
            line.Tokens
            is [_, { Kind: TokenKind.FullStop }, { Kind: TokenKind.Name }, ..]
                or [_, { Kind: TokenKind.Number }, _, { Kind: TokenKind.Name }, ..]
        )
            remarks.Note(
                line.Tokens[0].Through(line.Tokens[length - 1]),
                "A number set apart at the start of a line is read as the row's number, not as a coefficient."
            );
        line.Tokens.RemoveRange(0, length);
        line.StartsAfresh = true;
    }

    private static void TakeSense(Statement line)
    {
        var tokens = line.Tokens;
        if (line.SenseWord is not null || tokens.Count == 0)
            return;

        // "min: x >= 2" is a constraint called min, and "max + y <= 4" has a variable called max.
        var isName =
            tokens is [_, { IsRelation: true } or { Kind: TokenKind.Colon or TokenKind.Plus or TokenKind.Comma }, ..]
            && (
                tokens[1].Kind == TokenKind.Colon ? tokens.TakeWhile(token => token.Kind != TokenKind.Comma) : tokens
            ).Any(token => token.Kind is TokenKind.AtMost or TokenKind.AtLeast);
        if (KeywordTable.SenseOf(tokens[0]) is not null && !isName)
        {
            line.SenseWord = tokens[0];
            tokens.RemoveRange(0, tokens is [_, { Kind: TokenKind.Colon or TokenKind.FullStop }, ..] ? 2 : 1);
            return;
        }

        if (tokens is [.., var word, { Kind: TokenKind.Comma }] && KeywordTable.SenseOf(word) is not null)
            tokens.RemoveAt(tokens.Count - 1);
        (line.SenseWord, var length) = tokens switch
        {
            [.., { Kind: TokenKind.Arrow } or { Text: "=>" }, var last] when KeywordTable.SenseOf(last) is not null => (
                last,
                2
            ),
            [.., { Kind: TokenKind.Open }, var inside, { Kind: TokenKind.Close }]
                when KeywordTable.SenseOf(inside) is not null => (inside, 3),
            _ => (null, 0),
        };
        tokens.RemoveRange(tokens.Count - length, length);
    }

    private static void TakeLabel(Statement line)
    {
        var colon = line.Tokens.FindIndex(token =>
            token.Kind is not (TokenKind.Name or TokenKind.Number or TokenKind.Minus or TokenKind.FullStop)
        );
        if (
            colon <= 0
            || line.Tokens[colon].Kind != TokenKind.Colon
            || line.Tokens[0].Kind != TokenKind.Name
            || (
                colon == 1
                && line.Tokens[0].Is([.. KeywordTable.Domains, "variables"])
                && !line.Tokens.Exists(token => token.IsRelation)
            )
        )
            return;

        line.Label = Phrase(line.Tokens[..colon]);
        line.Tokens.RemoveRange(0, colon + 1);
    }

    // "x + y <= 4 (2)" numbers the equation and "… <= 100 (labour)" describes it. Neither multiplies.
    private static void TakeAside(Statement line, DiagnosticLog remarks)
    {
        var tokens = line.Tokens;
        var open = tokens.FindLastIndex(token => token.Kind == TokenKind.Open);
        if (
            open < 1
            || tokens[^1].Kind != TokenKind.Close
            || tokens[open] is not { AfterSpace: true, Text: "(" or "[" }
            || !(tokens[open - 1].EndsOperand || tokens[open - 1].Kind == TokenKind.Comma)
            || tokens[open - 1].Is("in")
            || tokens.Exists(token => token.Kind == TokenKind.In)
        )
        {
            return;
        }

        var inside = tokens[(open + 1)..^1];
        var isNumber = inside is [{ Kind: TokenKind.Number }];
        var isWords =
            inside is [{ Kind: TokenKind.Name }, ..]
            && inside.TrueForAll(token =>
                token.Kind is TokenKind.Name or TokenKind.Number
                || token is { Kind: TokenKind.Minus, AfterSpace: false }
            );
        if (isNumber && tokens[open - 1].Kind != TokenKind.Comma)
            remarks.Note(
                tokens[open].Through(tokens[^1]),
                "A number in brackets at the end of a line is read as the equation's number, not as a factor."
            );
        if (isWords && inside is [var word, ..] && word.Is(KeywordTable.Domains))
            tokens.AddRange(inside);
        else if (isWords)
            line.Aside = Phrase(inside);
        if (isNumber || isWords)
            tokens.RemoveRange(open, inside.Count + 2);
    }

    private static Token Phrase(List<Token> words) =>
        words[0].Through(words[^1]) with
        {
            Text = string.Concat(words.Select((word, i) => i > 0 && word.AfterSpace ? " " + word.Text : word.Text)),
        };
}
