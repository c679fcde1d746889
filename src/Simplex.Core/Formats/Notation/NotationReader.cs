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
        var log = new DiagnosticLog(source);
        var start = new Token(TokenKind.Stop, "", Line: 1, Column: 1, Length: 1, AfterSpace: true);
        if (text.Length > Limits.NotationLength)
        {
            throw log.Error(
                start,
                $"The text is longer than the notation's limit of {Limits.NotationLength} characters.",
                "Save a model of this size as an MPS or LP file."
            );
        }

        if (TableauReader.Recognises(text))
            return TableauReader.Read(text, source);

        var tokens = new Lexer(text, log).Read();
        var lines = LineSplitter.Read(tokens, log);
        var statements = LineJoiner.Join(lines, log);
        if (statements.Count == 0)
        {
            throw log.Error(
                start,
                "There is no problem to read.",
                "Start with an objective, as in 'max z = 3x + 4y', and put each constraint on a line below."
            );
        }

        var builder = new ProblemBuilder(log);
        var clauses = new ClauseReader(builder, log);
        foreach (var statement in statements)
        {
            if (statement.SenseWord is not { } senseWord)
            {
                clauses.Read(statement.Tokens, statement.Label, statement.Aside);
                continue;
            }

            var afterObjective = ObjectiveReader.Read(statement, senseWord, builder, log);
            if (afterObjective.Count > 0)
                clauses.Read(afterObjective, label: null, aside: null);
        }

        return builder.Finish(statements[0].First);
    }

    /// <summary>Whether a name, written without quotes, is read back as itself.</summary>
    public static bool IsPlainName(string name) =>
        name.Length is > 0 and <= Limits.NameLength
        && char.IsLetter(name[0])
        && name.All(IsPlainCharacter)
        && Naming.Canonical(name) == name
        && !KeywordTable.All.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The words in a text that could be variables, for completions. The text need not be valid.</summary>
    public static IReadOnlyList<string> NamesIn(string text) =>
        [.. text.Split('\n').SelectMany(NamesInLine).Distinct()];

    // From U+2100 on there are letters, such as ℎ and the full-width ones, that the lexer turns into others.
    private static bool IsPlainCharacter(char c) =>
        (char.IsLetter(c) && c < '\u2100') || char.IsAsciiDigit(c) || c == '_';

    private static List<string> NamesInLine(string line)
    {
        List<Token> tokens;
        try
        {
            tokens = new Lexer(line, new DiagnosticLog(source: null)).Read();
        }
        catch (SimplexException)
        {
            return [];
        }

        var names = new List<string>();
        foreach (var (token, next) in tokens.Zip(tokens.Skip(1)))
        {
            var isKeyword = token.Is(KeywordTable.All) || token.Is("to", "that");
            var isLabel = next.Kind == TokenKind.Colon;
            if (token.IsName && !isKeyword && !isLabel)
                names.Add(token.Text);
        }

        return names;
    }
}
