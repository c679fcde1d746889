using Simplex.Basics;
using Simplex.Formats;

namespace Simplex.Interactive.Editor;

/// <summary>A cell's body while it is being typed: the problem if it can be read yet, and what the reader says of it.</summary>
internal sealed record ParsedBody(LinearProgram? Problem, IReadOnlyList<Diagnostic> Remarks)
{
    /// <summary>A longer text is read when its cell is run, not at every keystroke.</summary>
    public const int LongestText = 200_000;

    public static ParsedBody Read(string body)
    {
        // No file is opened because of what is half typed.
        if (body.Length > LongestText || string.IsNullOrWhiteSpace(body) || ModelReader.IsLoad(body))
            return new ParsedBody(null, []);

        try
        {
            var problem = ModelReader.Read(body);
            return new ParsedBody(problem, problem.Notes);
        }
        catch (Exception fault) when (fault is SimplexException or LimitException)
        {
            var first = body.AsSpan().IndexOfAnyExcept(" \t\r\n");
            return new ParsedBody(
                null,
                [
                    (fault as SimplexException)?.Diagnostic
                        ?? new Diagnostic(Severity.Error, body.AsSpan(0, first).Count('\n') + 1, 1, 1, fault.Message),
                ]
            );
        }
    }
}
