using Simplex.Basics;

namespace Simplex.Formats.Notation;

// The LaTeX of a lecture slide: layout commands vanish, and the rest become the tokens they print as.
internal sealed partial class Lexer
{
    /// <summary>In the order of Unicode, from α on.</summary>
    private static readonly string[] Greek = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau "
        + "upsilon phi chi psi omega"
    ).Split(' ');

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
        // A command is a backslash and some letters, or a backslash and any one other character.
        at++;
        SkipWhile(char.IsAsciiLetter);
        if (at == start + 1 && at < text.Length && Peek() is not ('\n' or '\r'))
            at++;

        var command = text[(start + 1)..at];
        if (KindOfCommand(command) is { } kind)
            Add(kind);
        else if (Greek.Contains(command))
            ReadName(GreekLetter(command));
        else if (!TryReadLayout(command))
            ReadMathematics(command);
    }

    /// <summary>The token of a command that is one symbol.</summary>
    private static TokenKind? KindOfCommand(string command) =>
        command switch
        {
            "le" or "leq" or "leqslant" or "leqq" => TokenKind.AtMost,
            "ge" or "geq" or "geqslant" or "geqq" => TokenKind.AtLeast,
            "cdot" or "times" or "ast" => TokenKind.Times,
            "to" or "rightarrow" or "longrightarrow" or "Rightarrow" or "Longrightarrow" => TokenKind.Arrow,
            "ldots" or "dots" or "cdots" => TokenKind.Ellipsis,
            "infty" => TokenKind.Infinity,
            "in" => TokenKind.In,
            _ => null,
        };

    private static string GreekLetter(string command) => ((char)('α' + Array.IndexOf(Greek, command))).ToString();

    /// <summary>Reads a command that only sets type or space, or breaks a line.</summary>
    private bool TryReadLayout(string command)
    {
        switch (command)
        {
            case "\\" or "cr" or "newline":
                SkipArgument('[', ']');
                Add(TokenKind.LineBreak);
                return true;
            case "quad" or "qquad":
                SeparateIfComplete();
                return true;
            case "text" or "textrm" or "textbf" or "textit" or "mbox":
            case "mathrm" or "mathbf" or "mathit" or "mathbb" or "boldsymbol" or "operatorname":
                SkipWhile(c => c is ' ' or '*');
                if (Peek() == '{')
                    OpenGroup(Group.Silent);
                return true;
            case "begin":
                while (SkipArgument('{', '}'))
                    SkipArgument('[', ']');
                afterSpace = true;
                return true;
            case "end" or "label" or "tag" or "hspace" or "vspace" or "phantom":
                SkipArgument('{', '}');
                afterSpace = true;
                return true;
            case "left" or "right":
                if (Peek() == '.')
                    at++;
                return true;
            case "" or " " or "," or ";" or ":" or "!" or "[" or "]" or "(" or ")" or "$":
            case "displaystyle" or "nonumber" or "notag" or "limits" or "hline" or "big" or "Big":
                afterSpace = true;
                return true;
            default:
                return false;
        }
    }

    private void ReadMathematics(string command)
    {
        switch (command)
        {
            case "lt":
                AddStrict('<');
                break;
            case "gt":
                AddStrict('>');
                break;
            case "forall":
                Add(TokenKind.Name, "∀");
                break;
            case "max" or "min":
                SkipSubscript();
                Add(TokenKind.Name, command);
                afterSpace = true;
                break;
            case "frac" or "dfrac" or "tfrac" or "nicefrac":
                ReadFraction();
                break;
            case "{" or "}":
                at--;
                ReadBrace();
                break;
            default:
                throw Error(
                    $"The LaTeX command \\{Excerpt.Of(command)} is not read.",
                    "Write this part out in plain terms, such as 2x1 + 3x2 <= 5."
                );
        }
    }

    // A wide space sets two constraints apart, but also follows "max" or a label, and comes before a remark.
    private void SeparateIfComplete()
    {
        afterSpace = true;
        if (IsAtLineStart || !tokens[^1].EndsOperand)
            return;

        var rest = text.AsSpan(at).TrimStart();
        var remarkFollows = rest.StartsWith("(") || rest.StartsWith(@"\text{(");
        if (!remarkFollows && RecentTokens().Any(token => token.IsRelation))
            Add(TokenKind.LineBreak);
    }

    /// <summary>Skips the _x or _{…} under a max or a min.</summary>
    private void SkipSubscript()
    {
        if (Peek() == '_' && char.IsLetter(Peek(1)))
            at += 2;

        if (Ahead("_{"))
        {
            at++;
            SkipArgument('{', '}');
        }
    }

    /// <summary>Skips the argument that opens here, if one does. It must close on its line.</summary>
    private bool SkipArgument(char open, char close)
    {
        if (Peek() != open)
            return false;

        var depth = 0;
        while (at < text.Length && Peek() is not ('\n' or '\r'))
        {
            if (Peek() == open)
                depth++;
            else if (Peek() == close)
                depth--;

            at++;
            if (depth == 0)
                return true;
        }

        throw Error($"This '{open}' is not closed.", $"Add '{close}'.");
    }

    // \frac{a}{b} becomes ((a)/(b)).
    private void ReadFraction()
    {
        if (!IsAtLineStart && tokens[^1].Kind == TokenKind.Number)
        {
            throw Error(
                "A number before a fraction could be a mixed number or a product.",
                @"Write one fraction, such as \frac{5}{2}, or put \cdot between them."
            );
        }

        // \frac12 needs no braces.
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
                IsAtLineStart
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
            throw log.Error(opening, "This '{' is not closed.", "Add '}'.");
    }
}
