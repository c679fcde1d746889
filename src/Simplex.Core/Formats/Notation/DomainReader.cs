namespace Simplex.Formats.Notation;

/// <summary>Reads domains said in words: "int x", "x is free", "x in [2, 5]", "x ∈ {0, 1}", "variables x".</summary>
internal sealed class DomainReader(ProblemBuilder draft, DiagnosticLog remarks)
{
    /// <summary>The variables last named, to which a following "and integer" applies.</summary>
    private HashSet<Token> subjects = [];

    public void StartList() => subjects = [];

    public void Remember(IEnumerable<Token> names) => subjects.UnionWith(names);

    public bool TryRead(List<Token> clause)
    {
        if (
            clause is [{ Kind: TokenKind.Name } subject, var sign, _, ..]
            && (sign.Kind == TokenKind.In || sign.Is("in"))
        )
            return Declare([subject], ReadSet(clause[2..]));

        clause = clause is [_, { Kind: TokenKind.Colon }, ..] ? [clause[0], .. clause[2..]] : clause;
        if (!clause.TrueForAll(token => token.Kind == TokenKind.Name))
            return false;

        if (clause is [var heading, _, ..] && heading.Is("variables"))
        {
            draft.FixOrder(clause[1..]);
            return true;
        }

        clause = clause is [_, .., var @in, var last] && @in.Is("in") && last.Is("sign") ? clause[..^2] : clause;
        var nouns = clause[..^1].FindAll(token => !token.Is("is", "are", "be", "must", "an"));
        if (Named(clause[^1]) is { } after && (clause.Count > 1 || subjects.Count > 0))
        {
            if (nouns is [.., var adjective] && nouns.Count > 1 && Named(adjective) is { } also)
                (nouns, after) = (nouns[..^1], after.And(also));
            return Declare(clause.Count == 1 ? [.. subjects] : Everyone(nouns), after);
        }

        return clause.Count > 1 && Named(clause[0]) is { } before && Declare(Everyone(clause[1..]), before);
    }

    private static List<Token> Everyone(List<Token> nouns) =>
        nouns is [var all, .. var rest] && all.Is("all")
            ? rest.TrueForAll(word => word.Is("variables", "vars"))
                ? [all with { Text = ProblemBuilder.EveryVariable }]
                : rest
            : nouns;

    private bool Declare(List<Token> names, Domain domain)
    {
        foreach (var name in names)
        {
            remarks.Count(name, 1);
            draft.Declare(name, domain);
        }

        subjects.UnionWith(names);
        return names.Count > 0;
    }

    private static Domain? Named(Token word) =>
        word.Is(KeywordTable.Free) ? new Domain { IsOpenBelow = true, IsCalledFree = true }
        : word.Is(KeywordTable.Integer) ? new Domain { IsInteger = true }
        : word.Is(KeywordTable.Binary)
            ? new Domain
            {
                IsInteger = true,
                Lower = 0,
                Upper = 1,
            }
        : word.Is(KeywordTable.NonNegative) ? new Domain { Lower = 0 }
        : word.Is(KeywordTable.NonPositive) ? new Domain { Upper = 0, IsOpenBelow = true }
        : null;

    private Domain ReadSet(List<Token> set)
    {
        var whole = set[0].Through(set[^1]);
        if (
            set
            is [
                { Text: "{" },
                { Kind: TokenKind.Number, Value.IsZero: true },
                { Kind: TokenKind.Comma },
                { Text: "1" },
                { Text: "}" },
            ]
        )
            return new Domain
            {
                IsInteger = true,
                Lower = 0,
                Upper = 1,
            };

        var comma = set.FindIndex(token => token.Kind == TokenKind.Comma);
        if (set is [{ Text: "[" or "(" }, .., { Text: "]" or ")" }] && comma > 1 && comma < set.Count - 2)
        {
            var (lower, upper) = (ReadEnd(set[1..comma], isLower: true), ReadEnd(set[(comma + 1)..^1], isLower: false));
            if ((set[0].Text == "(" && lower is not null) || (set[^1].Text == ")" && upper is not null))
                remarks.Note(whole, "An open end is read as closed, since a linear program includes its boundary.");
            if (lower > upper)
                remarks.Warn(
                    whole,
                    $"Nothing is at least {lower} and at most {upper}.",
                    "Check the order of the two ends."
                );
            return new Domain
            {
                Lower = lower,
                Upper = upper,
                IsOpenBelow = true,
            };
        }

        return string.Concat(set.Select(token => token.Text)).Replace("_", "") switch
        {
            "R" or "ℝ" => new Domain { IsOpenBelow = true },
            "R+" or "ℝ+" or "R⁺" or "ℝ⁺" => new Domain { Lower = 0 },
            "Z" or "ℤ" => new Domain { IsInteger = true },
            "N" or "ℕ" or "N0" or "ℕ0" or "Z+" or "ℤ+" or "Z⁺" or "ℤ⁺" => new Domain { IsInteger = true, Lower = 0 },
            _ => throw remarks.Error(
                whole,
                "This set is not one that a linear program can state.",
                "Use an interval such as [2, 5], or {0, 1}, Z or R."
            ),
        };
    }

    private Fraction? ReadEnd(List<Token> end, bool isLower)
    {
        if (
            isLower
                ? end is [{ Kind: TokenKind.Minus }, { Kind: TokenKind.Infinity }]
                : end is [{ Kind: TokenKind.Infinity }] or [{ Kind: TokenKind.Plus }, { Kind: TokenKind.Infinity }]
        )
            return null;
        return ExpressionParser.Read(end, remarks) is { IsConstant: true } sum
            ? sum.Constant
            : throw remarks.Error(
                end[0].Through(end[^1]),
                "The ends of an interval must be numbers.",
                "Write a constraint such as x <= y."
            );
    }
}
