using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>Reads one side of a relation. Products and quotients run left to right, so 1/2x is half of x.</summary>
internal sealed class ExpressionParser
{
    /// <summary>Room for the quotient of two numbers at the limits on digits and exponents.</summary>
    private const int MaxBits = 8 * (Limits.Digits + Limits.Exponent);

    private readonly List<Token> tokens;
    private readonly DiagnosticLog remarks;
    private int at;

    private ExpressionParser(List<Token> tokens, DiagnosticLog remarks) =>
        (this.tokens, this.remarks) = (tokens, remarks);

    private Token? Next => at < tokens.Count ? tokens[at] : null;

    /// <summary>Reads all of the tokens, of which there must be at least one.</summary>
    public static LinearSum Read(List<Token> tokens, DiagnosticLog remarks)
    {
        var parser = new ExpressionParser(tokens, remarks);
        var sum = parser.ReadSum(0);
        return parser.Next is { } extra ? throw parser.Unexpected(extra) : sum;
    }

    private LinearSum ReadSum(int depth)
    {
        var sum = new LinearSum();
        do
        {
            var term = ReadProduct(depth);
            sum.Add(term, 1);
            RequireModest(sum.Constant);
            foreach (var name in term.Terms.Keys)
                RequireModest(sum.Terms[name]);
        } while (Next is { IsSign: true });
        return sum;
    }

    private LinearSum ReadProduct(int depth)
    {
        var begin = at;
        var (product, scale) = (ReadFactor(depth), Fraction.One);
        while (
            Next
                is {
                    Kind: TokenKind.Times or TokenKind.Slash or TokenKind.Name or TokenKind.Open or TokenKind.Number
                } token
        )
        {
            if (token.Kind == TokenKind.Number)
                throw tokens[at - 1].Kind == TokenKind.Number
                    ? remarks.Error(
                        tokens[at - 1].Through(token),
                        "Two numbers stand side by side.",
                        "Write one number without spaces, or put an operator or a semicolon between them."
                    )
                    : remarks.Error(
                        token,
                        $"The number {Excerpt.Of(token.Text)} follows '{Excerpt.Of(tokens[at - 1].Text)}' with no operator.",
                        "Put a coefficient before its variable (2x), a subscript against it (x2), or add the missing + or relation."
                    );

            at += token.Kind is TokenKind.Times or TokenKind.Slash ? 1 : 0;
            var factor = ReadFactor(depth);
            var whole = tokens[begin].Through(tokens[at - 1]);
            if (token.Kind == TokenKind.Slash && !factor.IsConstant)
                throw remarks.Error(
                    whole,
                    "Dividing by a variable is not linear.",
                    "Multiply both sides by the denominator: for x/y <= 2, write x <= 2y."
                );
            if (token.Kind == TokenKind.Slash && factor.Constant.IsZero)
                throw remarks.Error(whole, "This divides by zero.", "Change the denominator.");
            if (!product.IsConstant && !factor.IsConstant)
            {
                throw remarks.Error(
                    whole,
                    $"The product of {Excerpt.Of(product.Terms.GetAt(0).Key)} and {Excerpt.Of(factor.Terms.GetAt(0).Key)} is not linear.",
                    token.Kind == TokenKind.Times
                        ? "Each term must be a number times one variable."
                        : "Add the missing + or -, join a two-word name with _, or start a comment with #."
                );
            }

            // The numbers are gathered apart, so that a long sum is multiplied only once.
            (product, var number) = factor.IsConstant ? (product, factor.Constant) : (factor, product.Constant);
            scale *= token.Kind == TokenKind.Slash ? 1 / number : number;
            RequireModest(scale);
        }

        return scale == 1 ? product : product.Times(scale);
    }

    private LinearSum ReadFactor(int depth)
    {
        var negative = false;
        for (; Next is { IsSign: true } sign; at++)
            negative ^= sign.Kind == TokenKind.Minus;

        var token = Next
            ?? throw remarks.Error(
                tokens[^1],
                $"Nothing follows '{tokens[^1].Text}'.",
                "Add the missing term, or remove the sign."
            );
        at++;
        var factor = token.Kind switch
        {
            TokenKind.Number => new LinearSum { Constant = token.Value + MixedPart(token) },
            TokenKind.Name => new LinearSum { Terms = { [token.Text] = 1 } },
            TokenKind.Open => ReadBrackets(token, depth + 1),
            _ => throw Unexpected(token),
        };
        return negative ? factor.Times(-1) : factor;
    }

    /// <summary>The 2/3 of "22 2/3", or zero.</summary>
    private Fraction MixedPart(Token whole)
    {
        if (!whole.Value.IsInteger || Next is not { Kind: TokenKind.Number } top || top.Line != whole.Line)
            return 0;
        if (top.Text.Length == 1 && !top.Value.IsInteger)
            return tokens[at++].Value;
        if (
            at + 2 >= tokens.Count
            || tokens[at + 1].Kind != TokenKind.Slash
            || tokens[at + 2] is not { Kind: TokenKind.Number, Value.IsInteger: true } bottom
            || !top.Value.IsInteger
            || top.Value >= bottom.Value
            || top.Text[0] == '0'
            || top.Text.Length == 3
        )
        {
            return 0;
        }

        at += 3;
        remarks.Note(
            whole.Through(bottom),
            $"{whole.Text} {top.Text}/{bottom.Text} is read as the mixed number {whole.Value + top.Value / bottom.Value}."
        );
        return top.Value / bottom.Value;
    }

    private LinearSum ReadBrackets(Token open, int depth)
    {
        if (depth > Limits.Nesting)
            throw remarks.Error(
                open,
                $"Brackets are nested deeper than the limit of {Limits.Nesting}.",
                "Multiply some of them out."
            );
        if (
            open.Text == "[" && at > 1 && tokens[at - 2].Kind == TokenKind.Name && !open.AfterSpace
            || open.Text == "("
                && at > 1
                && tokens[at - 2].Kind == TokenKind.Name
                && Next is { Kind: TokenKind.Number }
                && at + 1 < tokens.Count
                && tokens[at + 1].Kind is TokenKind.Close or TokenKind.Comma
        )
            throw remarks.Error(
                tokens[at - 2].Through(open),
                "Brackets after a name could be an index or a factor.",
                "Write x1 for a subscript, or 2x for a multiple."
            );

        var inside = ReadSum(depth);
        if (Next is not { Kind: TokenKind.Close })
            throw Next is null
                ? remarks.Error(open, $"This '{open.Text}' is not closed.", "Add the closing bracket.")
                : Unexpected(Next);
        at++;
        return inside;
    }

    private void RequireModest(Fraction value)
    {
        if (value.Numerator.GetBitLength() + value.Denominator.GetBitLength() > MaxBits)
            throw remarks.Error(
                tokens[at - 1],
                $"The arithmetic here makes a number far beyond the limit of {Limits.Digits} digits.",
                "Use smaller numbers."
            );
    }

    private SimplexException Unexpected(Token token) =>
        token.Kind switch
        {
            TokenKind.Close => remarks.Error(
                token,
                $"This '{token.Text}' closes nothing, or comes too early.",
                "Check the brackets."
            ),
            TokenKind.Ellipsis => remarks.Error(token, "Dots cannot stand for terms.", "Write out every term."),
            TokenKind.Infinity => remarks.Error(
                token,
                "Infinity can only stand alone as a bound.",
                "Leave the limit out, or write 'x free'."
            ),
            TokenKind.Colon => remarks.Error(
                token,
                "A label must come first on its line.",
                "Write it as in 'labour: 2x + y <= 100'."
            ),
            TokenKind.Arrow => remarks.Error(
                token,
                "An arrow must be followed by max or min at the end of the objective.",
                "Write it as in 'z = 3x + 4y -> max'."
            ),
            _ => remarks.Error(
                token,
                $"'{Excerpt.Of(token.Text)}' is not expected here.",
                "Write terms such as 3x, joined by + and -."
            ),
        };
}
