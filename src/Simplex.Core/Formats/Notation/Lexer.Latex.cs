using Simplex.Basics;

namespace Simplex.Formats.Notation;

// The LaTeX of a lecture slide: layout commands vanish, and the rest become the tokens they print as.
internal sealed partial class Lexer
{
    private static readonly string[] Greek =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega".Split(
            ' '
        );

    private readonly Stack<(Group Group, Token Opening)> groups = new();

    private enum Group
    {
        /// <summary>Braces that print nothing and group nothing.</summary>
        Silent,
        Brackets,
        Numerator,
        Denominator,
    }

    private void ReadCommand()
    {
        at++;
        SkipWhile(char.IsAsciiLetter);
        if (at == start + 1 && at < text.Length && Peek() is not ('\n' or '\r'))
            at++;

        var command = text[(start + 1)..at];
        switch (command)
        {
            case "le" or "leq" or "leqslant" or "leqq":
                Add(TokenKind.AtMost);
                break;
            case "ge" or "geq" or "geqslant" or "geqq":
                Add(TokenKind.AtLeast);
                break;
            case "lt":
                AddStrict('<');
                break;
            case "gt":
                AddStrict('>');
                break;
            case "cdot" or "times" or "ast":
                Add(TokenKind.Times);
                break;
            case "to" or "rightarrow" or "longrightarrow" or "Rightarrow" or "Longrightarrow":
                Add(TokenKind.Arrow);
                break;
            case "ldots" or "dots" or "cdots":
                Add(TokenKind.Ellipsis);
                break;
            case "infty":
                Add(TokenKind.Infinity);
                break;
            case "in":
                Add(TokenKind.In);
                break;
            case "forall":
                Add(TokenKind.Name, "∀");
                break;
            case "max" or "min":
                SkipArgument('_', "{", "}");
                Add(TokenKind.Name, command);
                afterSpace = true;
                break;
            case "\\" or "cr" or "newline":
                SkipArgument(null, "[", "]");
                Add(TokenKind.LineBreak);
                break;
            case "quad" or "qquad":
                SeparateIfComplete();
                break;
            case "frac" or "dfrac" or "tfrac" or "nicefrac":
                ReadFraction();
                break;
            case "text"
            or "textrm"
            or "textbf"
            or "textit"
            or "mbox"
            or "mathrm"
            or "mathbf"
            or "mathit"
            or "mathbb"
            or "boldsymbol"
            or "operatorname":
                SkipWhile(c => c is ' ' or '*');
                if (Peek() == '{')
                    OpenGroup(Group.Silent);
                break;
            case "begin" or "end" or "label" or "tag" or "hspace" or "vspace" or "phantom":
                while (SkipArgument(null, "{", "}") && command == "begin")
                    SkipArgument(null, "[", "]");
                afterSpace = true;
                break;
            case "left" or "right":
                at += Peek() == '.' ? 1 : 0;
                break;
            case "{" or "}":
                at--;
                ReadBrace();
                break;
            case ""
            or " "
            or ","
            or ";"
            or ":"
            or "!"
            or "["
            or "]"
            or "("
            or ")"
            or "$"
            or "displaystyle"
            or "nonumber"
            or "notag"
            or "limits"
            or "hline"
            or "big"
            or "Big":
                afterSpace = true;
                break;
            case var _ when Array.IndexOf(Greek, command) is >= 0 and var letter:
                ReadName(((char)('α' + letter)).ToString());
                break;
            default:
                throw Error(
                    $"The LaTeX command \\{Excerpt.Of(command)} is not read.",
                    "Write this part out in plain terms, such as 2x1 + 3x2 <= 5."
                );
        }
    }

    // A wide space sets two constraints apart, but also follows "max" or a label.
    private void SeparateIfComplete()
    {
        afterSpace = true;
        if (
            tokens.Count > firstOfLine
            && tokens[^1].EndsOperand
            && RecentTokens().Any(token => token.IsRelation)
            && !text.AsSpan(at).TrimStart().StartsWith("(")
            && !text.AsSpan(at).TrimStart().StartsWith(@"\text{(")
        )
        {
            Add(TokenKind.LineBreak);
        }
    }

    private bool SkipArgument(char? mark, string open, string close)
    {
        var opening = mark + open;
        if (mark is not null && Peek() == mark && char.IsLetter(Peek(1)))
            at += 2;
        if (!Ahead(opening))
            return false;

        var depth = 0;
        for (at += opening.Length - 1; at < text.Length && Peek() is not ('\n' or '\r'); )
        {
            depth +=
                Ahead(open) ? 1
                : Ahead(close) ? -1
                : 0;
            at++;
            if (depth == 0)
                return true;
        }

        throw Error($"This '{open}' is not closed.", $"Add '{close}'.");
    }

    // \frac{a}{b} becomes ((a)/(b)).
    private void ReadFraction()
    {
        if (tokens.Count > firstOfLine && tokens[^1].Kind == TokenKind.Number)
            throw Error(
                "A number before a fraction could be a mixed number or a product.",
                @"Write one fraction, such as \frac{5}{2}, or put \cdot between them."
            );

        SkipWhile(c => c == ' ');
        if (char.IsAsciiDigit(Peek()) && Peek(1) is >= '1' and <= '9')
        {
            var value = new Fraction(Peek() - '0', Peek(1) - '0');
            at += 2;
            Add(Here(TokenKind.Number) with { Value = value });
            return;
        }

        Add(TokenKind.Open, "{");
        OpenFractionPart(Group.Numerator);
    }

    private void OpenFractionPart(Group part)
    {
        SkipWhile(c => c == ' ');
        if (Peek() != '{')
            throw Error("This fraction lacks a part.", @"Write it as \frac{1}{2}.");
        OpenGroup(part);
    }

    private void OpenGroup(Group group)
    {
        at++;
        groups.Push((group, Here(TokenKind.Open, "{")));
        if (group != Group.Silent)
            Add(TokenKind.Open, "{");
    }

    // A brace that opens a line is the tall one before a system of constraints, and may never close.
    private void ReadBrace()
    {
        if (Peek() == '{')
        {
            var opensSystem =
                tokens.Count == firstOfLine
                || tokens[^1].Kind == TokenKind.Colon
                || tokens[^1].Is("to", "that", "st")
                || Peek(1) == '}';
            OpenGroup(opensSystem ? Group.Silent : Group.Brackets);
            return;
        }

        at++;
        var group = groups.TryPop(out var open) ? open.Group : Group.Silent;
        if (group != Group.Silent)
            Add(TokenKind.Close, "}");
        if (group == Group.Denominator)
            Add(TokenKind.Close, "}");
        if (group == Group.Numerator)
        {
            Add(TokenKind.Slash, "/");
            OpenFractionPart(Group.Denominator);
        }
    }

    private void RequireClosedGroups()
    {
        if (groups.FirstOrDefault(open => open.Group != Group.Silent).Opening is { } opening)
            throw remarks.Error(opening, "This '{' is not closed.", "Add '}'.");
    }
}
