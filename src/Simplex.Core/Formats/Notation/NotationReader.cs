using Simplex.Basics;

namespace Simplex.Formats.Notation;

/// <summary>Reads a problem as a textbook prints it: text → tokens → lines → statements → model.</summary>
internal static class NotationReader
{
    public static IReadOnlyList<(string Word, string Help)> Keywords { get; } =
    [
        ("max", "Starts an objective to maximise: max z = 3x1 + 4x2"),
        ("maximize", "Starts an objective to maximise: maximize profit: 7x + 5y"),
        ("min", "Starts an objective to minimise: min cost = 2x + 3y"),
        ("minimize", "Starts an objective to minimise: minimize cost: 2x + 3y"),
        ("subject to", "May stand before the constraints, as may s.t. and such that."),
        ("free", "Lets a variable be negative: x free"),
        ("unrestricted", "Lets a variable be negative: x unrestricted"),
        ("int", "Allows whole numbers only: int x, y"),
        ("integer", "Allows whole numbers only: x, y integer"),
        ("bin", "Allows only 0 and 1: bin x, y"),
        ("in", "Gives a variable bounds that take no row: x in [2, 5]"),
        ("variables", "Fixes the order of the columns: variables y, x"),
        ("load", "Reads a model from a file beside the notebook: load model.mps"),
        ("tableau", "Starts a tableau typed as a matrix, with the objective row last."),
        ("end", "May close the problem."),
    ];

    public static LinearProgram Read(string text, string? source)
    {
        var remarks = new DiagnosticLog(source);
        var start = new Token(TokenKind.Stop, "", 1, 1, 1, true);
        if (text.Length > Limits.NotationLength)
            throw remarks.Error(
                start,
                $"The text is longer than the notation's limit of {Limits.NotationLength} characters.",
                "Save a model of this size as an MPS or LP file."
            );
        if (TableauReader.Recognises(text))
            return TableauReader.Read(text, source);

        var statements = LineJoiner.Join(LineSplitter.Read(new Lexer(text, remarks).Read(), remarks), remarks);
        if (statements.Count == 0)
            throw remarks.Error(
                start,
                "There is no problem to read.",
                "Start with an objective, as in 'max z = 3x + 4y', and put each constraint on a line below."
            );

        var draft = new ProblemBuilder(remarks);
        var clauses = new ClauseReader(draft, remarks);
        foreach (var statement in statements)
        {
            if (statement.SenseWord is not { } sense)
                clauses.Read(statement.Tokens, statement.Label, statement.Aside);
            else if (ObjectiveReader.Read(statement, sense, draft, remarks) is [_, ..] rest)
                clauses.Read(rest, null, null);
        }

        return draft.Finish(statements[0].First);
    }

    /// <summary>Whether a name, written without quotes, is read back as itself.</summary>
    public static bool IsPlainName(string name) =>
        name.Length is > 0 and <= Limits.NameLength
        && char.IsLetter(name[0])
        && name.All(c => (char.IsLetter(c) && c < '\u2100') || char.IsAsciiDigit(c) || c == '_')
        && Naming.Canonical(name) == name
        && !KeywordTable.All.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The words in a text that could be variables, for completions. The text need not be valid.</summary>
    public static IReadOnlyList<string> NamesIn(string text) =>
        [.. text.Split('\n').SelectMany(NamesInLine).Distinct()];

    private static IEnumerable<string> NamesInLine(string line)
    {
        try
        {
            var tokens = new Lexer(line, new DiagnosticLog(null)).Read();
            return tokens
                .Where(
                    (token, i) =>
                        token.Kind == TokenKind.Name
                        && !token.Is([.. KeywordTable.All, "to", "that"])
                        && tokens[i + 1].Kind != TokenKind.Colon
                )
                .Select(token => token.Text);
        }
        catch (SimplexException)
        {
            return [];
        }
    }
}
