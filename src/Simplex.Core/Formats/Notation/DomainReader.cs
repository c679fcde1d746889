namespace Simplex.Formats.Notation;

/// <summary>Reads domains said in words: "int x", "x is free", "x in [2, 5]", "x ∈ {0, 1}", "variables x".</summary>
internal sealed class DomainReader(ProblemBuilder builder, DiagnosticLog log)
{
    /// <summary>The variables last named, to which a following "and integer" applies.</summary>
    private HashSet<Token> subjects = [];

    public void StartList() => subjects = [];

    public void Remember(IEnumerable<Token> names) => subjects.UnionWith(names);

    public bool TryRead(List<Token> clause)
    {
        if (clause is [{ IsName: true } subject, { IsIn: true }, _, ..])
            return Declare([subject], ReadSet(clause[2..]));

        // "int: x" is "int x".
        if (clause is [_, { Kind: TokenKind.Colon }, ..])
            clause = [clause[0], .. clause[2..]];
        if (!clause.TrueForAll(token => token.IsName))
            return false;

        if (clause.Count > 1 && clause[0].Is("variables"))
        {
            builder.FixOrder(clause[1..]);
            return true;
        }

        // "x unrestricted in sign" is "x unrestricted".
        if (clause.Count > 2 && clause[^2].Is("in") && clause[^1].Is("sign"))
            clause = clause[..^2];

        if (Named(clause[^1]) is { } after)
            return clause.Count == 1 ? Declare([.. subjects], after) : ReadPredicate(clause[..^1], after);

        return clause.Count > 1 && Named(clause[0]) is { } before && Declare(Variables(clause[1..]), before);
    }

    /// <summary>Reads the words before the last of "x must be nonnegative integer" and its like.</summary>
    private bool ReadPredicate(List<Token> words, Domain domain)
    {
        var nouns = words.FindAll(token => !token.Is("is", "are", "be", "must", "an"));
        if (nouns.Count > 1 && Named(nouns[^1]) is { } adjective)
        {
            nouns = nouns[..^1];
            domain = domain.And(adjective);
        }

        return Declare(Variables(nouns), domain);
    }

    /// <summary>
    /// The names without a leading "all". Alone, or before "variables", it stands for every variable.
    /// </summary>
    private static List<Token> Variables(List<Token> nouns)
    {
        if (nouns.Count == 0 || !nouns[0].Is("all"))
            return nouns;

        var rest = nouns[1..];
        if (!rest.TrueForAll(word => word.Is("variables", "vars")))
            return rest;

        return [nouns[0] with { Text = ProblemBuilder.EveryVariable }];
    }

    /// <summary>Returns whether there was any name to declare.</summary>
    private bool Declare(List<Token> names, Domain domain)
    {
        foreach (var name in names)
        {
            log.Count(name, 1);
            builder.Declare(name, domain);
        }

        subjects.UnionWith(names);
        return names.Count > 0;
    }

    private static Domain? Named(Token word)
    {
        if (word.Is(KeywordTable.Free))
            return Domain.Free;
        if (word.Is(KeywordTable.Integer))
            return Domain.Integer;
        if (word.Is(KeywordTable.Binary))
            return Domain.Binary;
        if (word.Is(KeywordTable.NonNegative))
            return Domain.NonNegative;
        if (word.Is(KeywordTable.NonPositive))
            return Domain.NonPositive;

        return null;
    }

    private Domain ReadSet(List<Token> set)
    {
        if (set is [{ Text: "{" }, .. var members, { Text: "}" }] && IsZeroAndOne(members))
            return Domain.Binary;

        var comma = set.FindIndex(token => token.Kind == TokenKind.Comma);
        var hasTwoEnds = comma > 1 && comma < set.Count - 2;
        if (hasTwoEnds && set is [{ Text: "[" or "(" }, .., { Text: "]" or ")" }])
            return ReadInterval(set, comma);

        var name = string.Concat(set.Select(token => token.Text)).Replace("_", "");
        return name switch
        {
            "R" or "ℝ" => Domain.Real,
            "R+" or "ℝ+" or "R⁺" or "ℝ⁺" => Domain.NonNegative,
            "Z" or "ℤ" => Domain.Integer,
            "N" or "ℕ" or "N0" or "ℕ0" or "Z+" or "ℤ+" or "Z⁺" or "ℤ⁺" => Domain.Natural,
            _ => throw log.Error(
                set[0].Through(set[^1]),
                "This set is not one that a linear program can state.",
                "Use an interval such as [2, 5], or {0, 1}, Z or R."
            ),
        };
    }

    private static bool IsZeroAndOne(List<Token> members) =>
        members is [{ Kind: TokenKind.Number, Value.IsZero: true }, { Kind: TokenKind.Comma }, { Text: "1" }];

    private Domain ReadInterval(List<Token> interval, int comma)
    {
        var lowerEnd = interval[1..comma];
        var upperEnd = interval[(comma + 1)..^1];
        Fraction? lower = IsMinusInfinity(lowerEnd) ? null : ReadNumber(lowerEnd);
        Fraction? upper = IsPlusInfinity(upperEnd) ? null : ReadNumber(upperEnd);

        var whole = interval[0].Through(interval[^1]);
        var isOpenAtLower = interval[0].Text == "(" && lower is not null;
        var isOpenAtUpper = interval[^1].Text == ")" && upper is not null;
        if (isOpenAtLower || isOpenAtUpper)
            log.Note(whole, "An open end is read as closed, since a linear program includes its boundary.");
        if (lower > upper)
            log.Warn(whole, $"Nothing is at least {lower} and at most {upper}.", "Check the order of the two ends.");

        return Domain.Real with
        {
            Lower = lower,
            Upper = upper,
        };
    }

    private static bool IsMinusInfinity(List<Token> end) =>
        end is [{ Kind: TokenKind.Minus }, { Kind: TokenKind.Infinity }];

    private static bool IsPlusInfinity(List<Token> end) =>
        end is [{ Kind: TokenKind.Infinity }] or [{ Kind: TokenKind.Plus }, { Kind: TokenKind.Infinity }];

    private Fraction ReadNumber(List<Token> end)
    {
        var sum = ExpressionParser.Read(end, log);
        if (!sum.IsConstant)
        {
            throw log.Error(
                end[0].Through(end[^1]),
                "The ends of an interval must be numbers.",
                "Write a constraint such as x <= y."
            );
        }

        return sum.Constant;
    }
}
