namespace Simplex.Formats.Notation;

/// <summary>Joins a line to the one above where it can only be its continuation.</summary>
internal static class LineJoiner
{
    /// <summary>A longer line is not searched for "in", so that joining many lines to it stays quick.</summary>
    private const int MaxTokensSearched = 200;

    public static List<Statement> Join(List<Statement> lines, DiagnosticLog log)
    {
        var relationLines = RelationLinesBelow(lines);
        var statements = new List<Statement>();
        foreach (var (i, line) in lines.Index())
        {
            var below = new LinesBelow(lines.ElementAtOrDefault(i + 1), relationLines[i]);
            if (statements.Count > 0 && Continues(statements[^1], line, below, log))
                Append(statements[^1], line);
            else
                statements.Add(line);
        }

        return statements;
    }

    private static void Append(Statement above, Statement line)
    {
        above.Tokens.AddRange(line.Tokens);
        above.HasRelation |= line.HasRelation;
        above.OpenBrackets += line.OpenBrackets;
        above.Label ??= line.Label;
        above.Aside ??= line.Aside;
        above.SenseWord ??= line.SenseWord;
    }

    /// <summary>
    /// For each line, the next one with a relation, if each line up to it starts with a sign or a relation.
    /// </summary>
    private static Statement?[] RelationLinesBelow(List<Statement> lines)
    {
        var found = new Statement?[lines.Count];
        for (var i = lines.Count - 2; i >= 0; i--)
        {
            var next = lines[i + 1];
            var isBare = next is { StartsAfresh: false, Label: null, SenseWord: null };
            if (isBare && next.Tokens is [{ IsSign: true } or { IsRelation: true }, ..])
                found[i] = next.HasRelation ? next : found[i + 1];
        }

        return found;
    }

    private static bool Continues(Statement above, Statement line, LinesBelow below, DiagnosticLog log)
    {
        if (line.StartsAfresh)
            return false;
        if (above.Tokens.Count == 0)
            return ContinuesHeading(above, line);
        if (line.Label is not null)
            return false;
        if (line.SenseWord is { } senseWord)
            return EndsObjective(above, line, senseWord);
        if (above.SenseWord is not null)
            return ContinuesObjective(above, line, below, log);

        var first = line.Tokens[0];
        if (IsUnfinished(above) || first.IsRelation || first.Kind is TokenKind.Times or TokenKind.Slash)
            return true;

        return above.HasRelation ? ContinuesConstraint(above, line, below, log) : ContinuesLeftSide(above, line);
    }

    /// <summary>The line above is only a label, or only "Maximize".</summary>
    private static bool ContinuesHeading(Statement above, Statement line)
    {
        if (above.SenseWord is null)
            return line.Label is null;

        return line.SenseWord is null && !line.Tokens.Exists(token => token.IsInequality);
    }

    /// <summary>The line has the "→ max" of an objective that began above it.</summary>
    private static bool EndsObjective(Statement above, Statement line, Token senseWord)
    {
        if (above.SenseWord is not null || line.HasRelation)
            return false;
        if (line.Tokens.Count == 0)
            return senseWord.Column > 1;

        var first = line.Tokens[0];
        return senseWord.Column > first.Column && (IsUnfinished(above) || first.IsSign);
    }

    private static bool ContinuesObjective(Statement objective, Statement line, LinesBelow below, DiagnosticLog log)
    {
        // A line with a relation just under it is that constraint's left side.
        var isUnfinished = IsUnfinished(objective);
        if (!isUnfinished && below.NextStartsWithRelation)
            return false;

        // "max z", and under it "= 3x + 4y".
        var first = line.Tokens[0];
        if (line.HasRelation)
            return first.Kind == TokenKind.Equal && objective.Tokens.Count == 1;
        if (isUnfinished)
            return true;
        if (!first.IsSign || objective.Tokens[^1].Kind == TokenKind.Comma)
            return false;

        var constraintNeedsStart = below.WithRelation?.Tokens[0] is { IsRelation: true } or { Kind: TokenKind.Plus };
        if (first.Kind == TokenKind.Minus && constraintNeedsStart)
        {
            throw log.Error(
                first,
                "This line could continue the objective or start a constraint.",
                "Put 'subject to' or a semicolon after the objective."
            );
        }

        return true;
    }

    /// <summary>The line above has no relation yet: it is a left side, or a list of variables.</summary>
    private static bool ContinuesLeftSide(Statement above, Statement line)
    {
        if (above.Tokens[^1].Kind == TokenKind.Comma)
            return true;
        if (above.Tokens is [{ IsDomainWord: true }] && !line.HasRelation)
            return true;

        return line.Tokens[0].IsSign && !IsDeclaration(above);
    }

    /// <summary>
    /// The line above is a whole constraint, so this one can only add a domain or more of its right side.
    /// </summary>
    private static bool ContinuesConstraint(Statement above, Statement line, LinesBelow below, DiagnosticLog log)
    {
        var first = line.Tokens[0];
        var followsComma = above.Tokens[^1].Kind == TokenKind.Comma;
        if (first.Is("and") || (followsComma && line.Tokens is [{ IsDomainWord: true }]))
            return true;
        if (!first.IsSign || line.HasRelation || followsComma)
            return false;

        // A relation further down claims this line as the start of its left side. The exception is a line with a plus,
        // where the line of the relation has a minus and so can start a constraint itself.
        if (below.WithRelation is { } relationLine)
        {
            var startsItself = first.Kind == TokenKind.Plus && relationLine.Tokens[0].Kind == TokenKind.Minus;
            if (!startsItself)
                return false;
        }

        if (above.Tokens is [.., { IsRelation: true }, { Kind: TokenKind.Number }])
        {
            log.Warn(
                first,
                $"Line {first.Line} has no relation, so it is read as continuing the right side of the line above.",
                "If it is a constraint of its own, add its relation."
            );
        }

        return true;
    }

    /// <summary>Whether a statement stops inside brackets, or after an operator or a relation.</summary>
    private static bool IsUnfinished(Statement statement)
    {
        var last = statement.Tokens[^1];
        var canEnd = last.EndsOperand || last.Kind is TokenKind.Comma or TokenKind.Indices;
        return statement.OpenBrackets > 0 || !canEnd;
    }

    private static bool IsDeclaration(Statement line)
    {
        var first = line.Tokens[0];
        var last = line.Tokens[^1];
        if (first.IsDomainWord || first.Is("variables") || last.IsDomainWord || last.Is("sign"))
            return true;

        return line.Tokens.Count < MaxTokensSearched && line.Tokens.Exists(token => token.IsIn);
    }

    /// <summary>What comes under a line.</summary>
    /// <param name="Next">The very next line.</param>
    /// <param name="WithRelation">The line whose relation could complete it.</param>
    private readonly record struct LinesBelow(Statement? Next, Statement? WithRelation)
    {
        public bool NextStartsWithRelation =>
            WithRelation is not null && WithRelation == Next && WithRelation.Tokens[0].IsRelation;
    }
}
