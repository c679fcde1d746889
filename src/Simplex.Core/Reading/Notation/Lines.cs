namespace Simplex.Reading;

/// <summary>Cuts the tokens into lines and takes off what a printed problem puts around its algebra: row numbers, labels, "subject to", asides and full stops.</summary>
internal static class Lines
{
    public static List<Statement> Read(List<Token> tokens, Remarks remarks)
    {
        var lines = new List<Statement>();
        var current = new List<Token>();
        var afresh = true;
        Token? end = null;
        for (var i = 0; i < tokens.Count; i++)
        {
            i += LeaderLength(tokens, i, current);
            var (token, heading) = (tokens[i], HeadingLength(tokens, i, current));
            var isSentenceEnd = token.Kind == Kind.FullStop && tokens[i + 1].AfterSpace | tokens[i + 1].Kind is Kind.Stop or Kind.LineBreak && !IsAbbreviation(current);
            if (heading == 0 && !isSentenceEnd && token.Kind is not (Kind.LineBreak or Kind.Stop))
            {
                current.Add(token);
                continue;
            }

            if (current is [var only] && only.Is("end"))
                end = only;
            else if (Trim(current, remarks) is { } line)
            {
                // LINDO puts these two declarations after the end. Its "int" there means binary, so that stays refused.
                if (end is not null && !(line.Tokens is [var word, { Kind: Kind.Name }] && word.Is("gin", "free")))
                    throw remarks.Error(line.First, $"There is more text after the 'end' on line {end.Line}.", "Remove the 'end', or start a comment with #.");
                line.StartsAfresh |= afresh;
                lines.Add(line);
                afresh = false;
            }
            else
                afresh |= current.Count > 0;

            afresh |= token.Kind != Kind.LineBreak;
            current = [];
            i += Math.Max(0, heading - 1);
        }

        return lines;
    }

    /// <summary>How many tokens from here on are the dots and the number of "x + y ≤ 4 … (2)".</summary>
    private static int LeaderLength(List<Token> tokens, int i, List<Token> before)
    {
        if (tokens[i].Kind != Kind.Ellipsis || before is not [.., { EndsOperand: true }])
            return 0;

        var dots = tokens.FindIndex(i, token => token.Kind is not (Kind.Ellipsis or Kind.FullStop)) - i;
        return tokens.GetRange(i + dots, Math.Min(4, tokens.Count - i - dots)) is [{ Kind: Kind.Open }, { Kind: Kind.Number or Kind.Name }, { Kind: Kind.Close }, { Kind: Kind.LineBreak or Kind.Stop }] ? dots + 3 : 0;
    }

    // The stop in "Max. z" and "2. x + y" ends nothing.
    private static bool IsAbbreviation(List<Token> line) => line is [var only] && (only.Kind == Kind.Number || Words.SenseOf(only) is not null);

    /// <summary>How many tokens from here on say "subject to" in one way or another.</summary>
    private static int HeadingLength(List<Token> tokens, int i, List<Token> before)
    {
        var token = tokens[i];
        if (token.Kind != Kind.Name)
            return 0;

        var next = tokens[i + 1];
        var noTermBefore = before is [] or [.., { Kind: Kind.Name or Kind.Comma or Kind.Close }] && !(before is [var only] && Words.SenseOf(only) is not null);
        var noOperatorAfter = !(next.IsRelation || next.Kind is Kind.Plus or Kind.Times or Kind.Slash or Kind.Comma or Kind.In || next.Is(Words.Domains));
        var standsAlone = before.Count == 0 && (next.Kind == Kind.Colon ? tokens[i + 2] : next).Kind is Kind.LineBreak or Kind.Stop;
        var length =
            (token.Is("subject", "subjected") && next.Is("to")) || (token.Is("such") && next.Is("that")) ? 2
            : (token.Is("st", "where", "with") && noTermBefore && noOperatorAfter) || (token.Is("constraints", "bounds") && standsAlone)
                || (token.Is("constraints") && before.Count == 0 && next.Kind == Kind.Colon) ? 1
            : 0;
        while (length > 0 && (tokens[i + length].Is("the", "constraints", "conditions", "restrictions") || tokens[i + length].Kind is Kind.Colon or Kind.FullStop))
            length++;
        return length;
    }

    private static Statement? Trim(List<Token> tokens, Remarks remarks)
    {
        var line = new Statement(tokens);
        if (tokens is [{ Kind: Kind.Colon or Kind.Comma }, ..])
            tokens.RemoveAt(0);
        TakeRowNumber(line, remarks);
        if (tokens is [var and, ..] && and.Is("and") && !(tokens is [_, var next, ..] && (next.IsRelation || next.Kind == Kind.Plus || next.Is(Words.Domains))))
        {
            tokens.RemoveAt(0);
            line.StartsAfresh = true;
        }

        TakeSense(line);
        TakeLabel(line);
        TakeSense(line);
        if (line.SenseWord is not null && line.Label?.Text.ToLowerInvariant() is "objective function" or "objective" && line.Label?.Column < line.SenseWord?.Column)
            line.Label = null;
        TakeAside(line, remarks);
        line.HasRelation = tokens.Exists(token => token.IsRelation);
        line.OpenBrackets = tokens.Sum(token => token.Kind switch { Kind.Open => 1, Kind.Close => -1, _ => 0 });
        return tokens.Count > 0 || line.Label is not null || line.SenseWord is not null ? line : null;
    }

    private static void TakeRowNumber(Statement line, Remarks remarks)
    {
        var length = line.Tokens switch
        {
            [{ Kind: Kind.Number or Kind.Name }, { Kind: Kind.Close, Text: ")" }, ..] => 2,
            [{ Kind: Kind.Number }, { Kind: Kind.Colon }, ..] => 2,
            [{ Kind: Kind.Number }, { Kind: Kind.FullStop }, { AfterSpace: true }, ..] => 2,
            [{ Text: "(" }, { Kind: Kind.Number, Value.IsInteger: true }, { Text: ")" }, { AfterSpace: true, Kind: Kind.Number or Kind.Name or Kind.Minus or Kind.Open }, ..] => 3,
            [{ Text: "(" }, { Kind: Kind.Name }, { Text: ")" }, { AfterSpace: true, Kind: Kind.Number or Kind.Name }, ..] => 3,
            _ => 0,
        };
        if (length == 0)
            return;

        if (line.Tokens is [_, { Kind: Kind.FullStop }, { Kind: Kind.Name }, ..] or [_, { Kind: Kind.Number }, _, { Kind: Kind.Name }, ..])
            remarks.Note(line.Tokens[0].Through(line.Tokens[length - 1]), "A number set apart at the start of a line is read as the row's number, not as a coefficient.");
        line.Tokens.RemoveRange(0, length);
        line.StartsAfresh = true;
    }

    private static void TakeSense(Statement line)
    {
        var tokens = line.Tokens;
        if (line.SenseWord is not null || tokens.Count == 0)
            return;

        // "min: x >= 2" is a constraint called min, and "max + y <= 4" has a variable called max.
        var isName = tokens is [_, { IsRelation: true } or { Kind: Kind.Colon or Kind.Plus or Kind.Comma }, ..]
            && (tokens[1].Kind == Kind.Colon ? tokens.TakeWhile(token => token.Kind != Kind.Comma) : tokens).Any(token => token.Kind is Kind.AtMost or Kind.AtLeast);
        if (Words.SenseOf(tokens[0]) is not null && !isName)
        {
            line.SenseWord = tokens[0];
            tokens.RemoveRange(0, tokens is [_, { Kind: Kind.Colon or Kind.FullStop }, ..] ? 2 : 1);
            return;
        }

        if (tokens is [.., var word, { Kind: Kind.Comma }] && Words.SenseOf(word) is not null)
            tokens.RemoveAt(tokens.Count - 1);
        (line.SenseWord, var length) = tokens switch
        {
            [.., { Kind: Kind.Arrow } or { Text: "=>" }, var last] when Words.SenseOf(last) is not null => (last, 2),
            [.., { Kind: Kind.Open }, var inside, { Kind: Kind.Close }] when Words.SenseOf(inside) is not null => (inside, 3),
            _ => (null, 0),
        };
        tokens.RemoveRange(tokens.Count - length, length);
    }

    private static void TakeLabel(Statement line)
    {
        var colon = line.Tokens.FindIndex(token => token.Kind is not (Kind.Name or Kind.Number or Kind.Minus or Kind.FullStop));
        if (colon <= 0 || line.Tokens[colon].Kind != Kind.Colon || line.Tokens[0].Kind != Kind.Name || (colon == 1 && line.Tokens[0].Is([.. Words.Domains, "variables"]) && !line.Tokens.Exists(token => token.IsRelation)))
            return;

        line.Label = Phrase(line.Tokens[..colon]);
        line.Tokens.RemoveRange(0, colon + 1);
    }

    // "x + y <= 4 (2)" numbers the equation and "… <= 100 (labour)" describes it. Neither multiplies.
    private static void TakeAside(Statement line, Remarks remarks)
    {
        var tokens = line.Tokens;
        var open = tokens.FindLastIndex(token => token.Kind == Kind.Open);
        if (open < 1 || tokens[^1].Kind != Kind.Close || tokens[open] is not { AfterSpace: true, Text: "(" or "[" } || !(tokens[open - 1].EndsOperand || tokens[open - 1].Kind == Kind.Comma)
            || tokens[open - 1].Is("in") || tokens.Exists(token => token.Kind == Kind.In))
        {
            return;
        }

        var inside = tokens[(open + 1)..^1];
        var isNumber = inside is [{ Kind: Kind.Number }];
        var isWords = inside is [{ Kind: Kind.Name }, ..] && inside.TrueForAll(token => token.Kind is Kind.Name or Kind.Number || token is { Kind: Kind.Minus, AfterSpace: false });
        if (isNumber && tokens[open - 1].Kind != Kind.Comma)
            remarks.Note(tokens[open].Through(tokens[^1]), "A number in brackets at the end of a line is read as the equation's number, not as a factor.");
        if (isWords && inside is [var word, ..] && word.Is(Words.Domains))
            tokens.AddRange(inside);
        else if (isWords)
            line.Aside = Phrase(inside);
        if (isNumber || isWords)
            tokens.RemoveRange(open, inside.Count + 2);
    }

    private static Token Phrase(List<Token> words) =>
        words[0].Through(words[^1]) with { Text = string.Concat(words.Select((word, i) => i > 0 && word.AfterSpace ? " " + word.Text : word.Text)) };
}
