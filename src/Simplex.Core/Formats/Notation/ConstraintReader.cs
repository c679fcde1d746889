using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>Reads the relations on one line, each as a row, a range or a variable's sign.</summary>
internal sealed class ConstraintReader(ProblemBuilder draft, DiagnosticLog remarks, Token? label, Token? aside)
{
    private int rows;

    /// <summary>One side of a relation. Its sum is null where it is an infinity.</summary>
    private sealed record Side(List<Token> Tokens, LinearSum? Sum)
    {
        public Token? LoneVariable => Tokens is [{ Kind: TokenKind.Name } name] ? name : null;

        public Fraction? Number => Sum is { IsConstant: true } ? Sum.Constant : (Fraction?)null;
    }

    public void Read(List<Token> clause)
    {
        if (clause is [var all, _, _, ..] && all.Is("all") && clause[1].Kind == TokenKind.Name)
            clause = clause[1].Is("variables", "vars")
                ? [clause[1] with { Text = ProblemBuilder.EveryVariable }, .. clause[2..]]
                : clause[1..];

        var relations = clause.FindAll(token => token.IsRelation);
        var sides = ReadSides(clause, relations);
        if (
            relations.Find(token => token.Kind == TokenKind.AtMost) is not null
            && relations.Find(token => token.Kind == TokenKind.AtLeast) is not null
        )
            throw remarks.Error(
                relations[1],
                "The relations on this line point both ways.",
                "Put each constraint on a line of its own, or a comma between them."
            );

        // "x <= 4 y <= 6" is likelier two constraints than a chain through 4y.
        for (var i = 1; i + 1 < sides.Count; i++)
        {
            if (
                sides[i - 1].Sum is { IsConstant: false }
                && sides[i].Tokens
                    is [{ Kind: TokenKind.Number }, { Kind: TokenKind.Name, AfterSpace: true }, ..]
                        or [{ Kind: TokenKind.Number }, { IsSign: true }, ..]
                        or [{ Kind: TokenKind.Minus }, { Kind: TokenKind.Number }, { AfterSpace: true }, ..]
            )
                throw remarks.Error(
                    relations[i],
                    "This line could be one chain of relations or two constraints.",
                    "Put a comma or a semicolon between two constraints."
                );
        }

        if (
            sides is [{ Number: { } left }, { Sum.IsConstant: false } middle, { Number: { } right }]
            && relations[0].Kind == relations[1].Kind
            && relations[0].Kind != TokenKind.Equal
        )
        {
            var (lower, upper) = relations[0].Kind == TokenKind.AtMost ? (left, right) : (right, left);
            if (lower > upper)
                remarks.Warn(
                    clause[0].Through(clause[^1]),
                    $"Nothing is at least {lower} and at most {upper}.",
                    "Check the order of the two ends."
                );
            else if (label is not null || middle.LoneVariable is null || lower.IsPositive)
            {
                AddRow(middle.Tokens, middle.Sum, lower, upper);
                return;
            }
        }

        foreach (var (i, relation) in relations.Index())
            ReadPair(sides[i], relation, sides[i + 1]);
    }

    private List<Side> ReadSides(List<Token> clause, List<Token> relations)
    {
        List<List<Token>> parts =
        [
            [],
        ];
        foreach (var token in clause)
        {
            if (token.IsRelation)
                parts.Add([]);
            else
                parts[^1].Add(token);
        }

        if (parts.FindIndex(part => part.Count == 0) is >= 0 and var empty)
        {
            var relation = relations[Math.Max(0, empty - 1)];
            throw remarks.Error(
                relation,
                $"There is nothing on the {(empty == 0 ? "left" : "right")} of '{relation.Text}'.",
                "Write a constraint as in 2x + y <= 10."
            );
        }

        return
        [
            .. parts.Select(part => new Side(
                part,
                part is [{ Kind: TokenKind.Infinity }] or [{ IsSign: true }, { Kind: TokenKind.Infinity }]
                    ? null
                    : ExpressionParser.Read(part, remarks)
            )),
        ];
    }

    private void ReadPair(Side left, Token relation, Side right)
    {
        var kind = relation.Kind;
        if (left.Sum is null || (left.Sum.IsConstant && right.Sum is { IsConstant: false }))
            (left, right, kind) = (
                right,
                left,
                kind == TokenKind.AtMost ? TokenKind.AtLeast
                : kind == TokenKind.AtLeast ? TokenKind.AtMost
                : kind
            );

        if (left.Sum is null || right.Sum is null)
        {
            var isNegative = right.Tokens[0].Kind == TokenKind.Minus;
            if (left.Sum is null || kind != (isNegative ? TokenKind.AtLeast : TokenKind.AtMost))
                throw remarks.Error(
                    relation,
                    "No number can meet this infinite limit.",
                    "Check the sign of the infinity."
                );
            if (left.LoneVariable is { } name && isNegative)
                draft.Declare(name, new Domain { IsOpenBelow = true });
            else
                draft.Use(left.Tokens);
        }
        else if (
            label is null
            && left.LoneVariable is { } variable
            && right.Number is { } bound
            && (kind == TokenKind.AtLeast ? !bound.IsPositive : kind == TokenKind.AtMost && bound.IsZero)
        )
            draft.Declare(
                variable,
                kind == TokenKind.AtLeast
                    ? new Domain { Lower = bound }
                    : new Domain { Upper = bound, IsOpenBelow = true }
            );
        else
        {
            draft.NoteUnit(right.Tokens);
            AddRow(
                [.. left.Tokens, .. right.Tokens],
                left.Sum.Times(1).Add(right.Sum, -1),
                kind == TokenKind.AtMost ? null : Fraction.Zero,
                kind == TokenKind.AtLeast ? null : Fraction.Zero
            );
        }
    }

    // A label on several rows gives them the names cap, cap_2, ….
    private void AddRow(List<Token> tokens, LinearSum sum, Fraction? lower, Fraction? upper)
    {
        var name =
            label is not null && rows++ > 0 ? label with { Text = Naming.Numbered(label.Text + "_", rows) } : label;
        draft.AddRow(new ProblemBuilder.Row(name, aside, tokens, sum, lower - sum.Constant, upper - sum.Constant));
    }
}
