namespace Simplex.Formats.Notation;

/// <summary>
/// Cuts the tokens into lines, at line ends, semicolons, full stops and each way of saying "subject to".
/// </summary>
internal sealed class LineSplitter(List<Token> tokens, DiagnosticLog log)
{
    private readonly List<Statement> lines = [];

    /// <summary>The tokens since the last cut.</summary>
    private List<Token> current = [];

    /// <summary>Whether something since the last line forbids the next to continue it.</summary>
    private bool startsAfresh = true;

    /// <summary>The word "end", once it has stood alone on a line.</summary>
    private Token? end;

    public static List<Statement> Read(List<Token> tokens, DiagnosticLog log) => new LineSplitter(tokens, log).Split();

    private List<Statement> Split()
    {
        var at = 0;
        while (at < tokens.Count)
        {
            at += LeaderLength(at);
            var token = tokens[at];
            var headingLength = HeadingLength(at);
            if (headingLength > 0 || token.IsLineEnd || IsSentenceEnd(at))
            {
                FinishLine();
                startsAfresh |= token.Kind != TokenKind.LineBreak;
            }
            else
            {
                current.Add(token);
            }

            at += Math.Max(1, headingLength);
        }

        return lines;
    }

    private void FinishLine()
    {
        var finished = current;
        current = [];
        if (finished.Count == 1 && finished[0].Is("end"))
        {
            end = finished[0];
            return;
        }

        if (LineTrimmer.Trim(finished, log) is not { } line)
            return;

        if (end is not null && !MayFollowEnd(line))
        {
            throw log.Error(
                line.First,
                $"There is more text after the 'end' on line {end.Line}.",
                "Remove the 'end', or start a comment with #."
            );
        }

        line.StartsAfresh |= startsAfresh;
        lines.Add(line);
        startsAfresh = false;
    }

    // LINDO puts these two declarations after the end. Its "int" there means binary, so that stays refused.
    private static bool MayFollowEnd(Statement line) =>
        line.Tokens is [var word, { IsName: true }] && word.Is("gin", "free");

    /// <summary>How many tokens from here on are the dots and the number of "x + y ≤ 4 … (2)".</summary>
    private int LeaderLength(int at)
    {
        if (tokens[at].Kind != TokenKind.Ellipsis || current is not [.., { EndsOperand: true }])
            return 0;

        var open = tokens.FindIndex(at, token => token.Kind is not (TokenKind.Ellipsis or TokenKind.FullStop));
        var lineEnd = open + 3;
        var isNumberInBrackets =
            lineEnd < tokens.Count
            && tokens[open].Kind == TokenKind.Open
            && tokens[open + 1].Kind is TokenKind.Number or TokenKind.Name
            && tokens[open + 2].Kind == TokenKind.Close
            && tokens[lineEnd].IsLineEnd;
        return isNumberInBrackets ? lineEnd - at : 0;
    }

    private bool IsSentenceEnd(int at)
    {
        if (tokens[at].Kind != TokenKind.FullStop)
            return false;

        // The stop in "Max. z" and "2. x + y" ends nothing.
        var isAbbreviation = current is [{ Kind: TokenKind.Number } or { IsSenseWord: true }];
        var next = tokens[at + 1];
        return !isAbbreviation && (next.AfterSpace || next.IsLineEnd);
    }

    /// <summary>How many tokens from here on say "subject to", with any "the constraints:" after it.</summary>
    private int HeadingLength(int at)
    {
        var length = HeadingWords(at);
        while (length > 0 && ExtendsHeading(tokens[at + length]))
            length++;

        return length;
    }

    private static bool ExtendsHeading(Token token) =>
        token.Is("the", "constraints", "conditions", "restrictions")
        || token.Kind is TokenKind.Colon or TokenKind.FullStop;

    private int HeadingWords(int at)
    {
        var word = tokens[at];
        if (!word.IsName)
            return 0;

        var next = tokens[at + 1];
        if (word.Is("subject", "subjected") && next.Is("to"))
            return 2;
        if (word.Is("such") && next.Is("that"))
            return 2;
        if (word.Is("st", "where", "with"))
            return CouldBeVariable(next) ? 0 : 1;
        if (current.Count > 0)
            return 0;

        var hasColon = next.Kind == TokenKind.Colon;
        if (word.Is("constraints") && hasColon)
            return 1;

        var standsAlone = tokens[hasColon ? at + 2 : at + 1].IsLineEnd;
        return word.Is("constraints", "bounds") && standsAlone ? 1 : 0;
    }

    /// <summary>Whether the word before this token stands where a term would, as the st of "2 st + y" does.</summary>
    private bool CouldBeVariable(Token next)
    {
        var followsCompleteText = current is [] or [.., { Kind: TokenKind.Name or TokenKind.Comma or TokenKind.Close }];
        var followsSenseWord = current is [{ IsSenseWord: true }];
        var isOperator =
            next.Kind is TokenKind.Plus or TokenKind.Times or TokenKind.Slash or TokenKind.Comma or TokenKind.In;
        return !followsCompleteText || followsSenseWord || isOperator || next.IsRelation || next.IsDomainWord;
    }
}
