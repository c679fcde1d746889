using Simplex.Formats.Notation;

namespace Simplex.Homework.Answers;

/// <summary>What all readers of exercises and answers have in common.</summary>
internal static class AnswerText
{
    private static readonly char[] WordSeparators = [' ', '\t', '\u00A0', '.', '!', '"', '\''];

    /// <summary>Words that may stand around a status, as in "so the problem is unbounded".</summary>
    private static readonly HashSet<string> FillerWords =
    [
        "the",
        "it",
        "problem",
        "lp",
        "is",
        "has",
        "an",
        "so",
        "this",
        "tableau",
    ];

    /// <summary>A line up to its first # or //.</summary>
    public static string WithoutComment(string line) => line.Split('#', 2)[0].Split("//", 2)[0];

    /// <summary>A text without its comments and spaces, for telling whether two say the same.</summary>
    public static string WithoutCommentsOrSpaces(string text)
    {
        var characters = text.Split('\n').SelectMany(WithoutComment);
        return string.Concat(characters.Where(c => !char.IsWhiteSpace(c)));
    }

    public static SimplexException Error(int line, string cause, string suggestion, int column = 1, int length = 1) =>
        new(new Diagnostic(Severity.Error, line, column, Math.Max(1, length), cause, suggestion));

    /// <summary>A model in the notation. No file is ever loaded, since the text may be a student's.</summary>
    public static LinearProgram ReadModel(string text) => NotationReader.Read(text, source: null);

    /// <summary>The status that some words name, or null where they name none or several.</summary>
    public static Status? StatusIn(string text)
    {
        var words = text.ToLowerInvariant().Split(WordSeparators, StringSplitOptions.RemoveEmptyEntries);
        var significant = string.Join(' ', words.Where(word => !FillerWords.Contains(word)));
        return significant switch
        {
            "optimal" or "optimum" or "optimal solution" or "many optima" or "multiple optima" => Status.Optimal,
            "infeasible" or "unfeasible" or "not feasible" => Status.Infeasible,
            "no feasible point" or "no feasible solution" => Status.Infeasible,
            "unbounded" or "not bounded" or "unbounded solution" => Status.Unbounded,
            _ => null,
        };
    }

    /// <summary>The value of arithmetic in the notation, such as 68/3, 22 2/3 or 2*price + 1.</summary>
    /// <param name="text">The arithmetic.</param>
    /// <param name="line">Its line in the cell, for messages.</param>
    /// <param name="valueOf">Gives the value of each name in it.</param>
    /// <param name="column">The column at which it starts, for messages.</param>
    public static Fraction Evaluate(string text, int line, Func<string, Fraction> valueOf, int column = 1)
    {
        try
        {
            // The lexer's last token only marks the end.
            var log = new DiagnosticLog(source: null);
            var tokens = new Lexer(text, log).Read()[..^1];
            if (tokens.Count == 0)
                throw Error(1, "A number is missing here.", "Write one such as 3, -1/2 or 0.5.");

            var withValues = tokens.SelectMany(token => WithNameReplaced(token, valueOf));
            return ExpressionParser.Read([.. withValues], log).Constant;
        }
        catch (SimplexException fault) when (fault.Diagnostic is { } diagnostic)
        {
            throw new SimplexException(diagnostic with { Line = line, Column = column + diagnostic.Column - 1 });
        }
    }

    // A name's value goes in brackets, so that "2 price" is still a product.
    private static Token[] WithNameReplaced(Token token, Func<string, Fraction> valueOf)
    {
        if (token.Kind != TokenKind.Name)
            return [token];

        var open = token with { Kind = TokenKind.Open };
        var number = token with { Kind = TokenKind.Number, Value = valueOf(token.Text) };
        var close = token with { Kind = TokenKind.Close };
        return [open, number, close];
    }
}
