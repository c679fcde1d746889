using Simplex.Formats.Notation;

namespace Simplex.Homework.Answers;

/// <summary>What all readers of exercises and answers have in common.</summary>
internal static class AnswerText
{
    public static string WithoutComment(string line) => line.Split('#', 2)[0].Split("//", 2)[0];

    /// <summary>A text without its comments and spaces, for telling whether two say the same.</summary>
    public static string Gist(string text) =>
        string.Concat(text.Split('\n').SelectMany(WithoutComment).Where(c => !char.IsWhiteSpace(c)));

    public static SimplexException Error(int line, string cause, string suggestion, int column = 1, int length = 1) =>
        new(new Diagnostic(Severity.Error, line, column, Math.Max(1, length), cause, suggestion));

    /// <summary>The status that some words name, or null where they name none or several.</summary>
    public static Status? StatusIn(string text) =>
        string.Join(
            ' ',
            text.ToLowerInvariant()
                .Split([' ', '\t', '\u00A0', '.', '!', '"', '\''], StringSplitOptions.RemoveEmptyEntries)
                .Where(word =>
                    word
                        is not (
                            "the"
                            or "it"
                            or "problem"
                            or "lp"
                            or "is"
                            or "has"
                            or "an"
                            or "so"
                            or "this"
                            or "tableau"
                        )
                )
        ) switch
        {
            "optimal" or "optimum" or "optimal solution" or "many optima" or "multiple optima" => Status.Optimal,
            "infeasible" or "unfeasible" or "not feasible" or "no feasible point" or "no feasible solution" =>
                Status.Infeasible,
            "unbounded" or "not bounded" or "unbounded solution" => Status.Unbounded,
            _ => null,
        };

    /// <summary>The value of arithmetic in the notation, such as 68/3, 22 2/3 or 2*price + 1. <paramref name="valueOf"/> gives each name's.</summary>
    public static Fraction Arithmetic(string text, int line, Func<string, Fraction> valueOf, int column = 1)
    {
        try
        {
            var remarks = new DiagnosticLog(null);
            var tokens = new Lexer(text, remarks).Read()[..^1];
            if (tokens.Count == 0)
                throw Error(1, "A number is missing here.", "Write one such as 3, -1/2 or 0.5.");

            return ExpressionParser.Read([.. tokens.SelectMany(Valued)], remarks).Constant;
        }
        catch (SimplexException fault) when (fault.Diagnostic is { } at)
        {
            throw new SimplexException(at with { Line = line, Column = column + at.Column - 1 });
        }

        Token[] Valued(Token token) =>
            token.Kind != TokenKind.Name
                ? [token]
                :
                [
                    token with
                    {
                        Kind = TokenKind.Open,
                    },
                    token with
                    {
                        Kind = TokenKind.Number,
                        Value = valueOf(token.Text),
                    },
                    token with
                    {
                        Kind = TokenKind.Close,
                    },
                ];
    }
}
