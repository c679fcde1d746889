using Simplex.Basics;
using Simplex.Formats;

namespace Simplex.Cells.Editor;

/// <summary>A magic's body while it is being typed.</summary>
/// <param name="Problem">The problem, if it can be read yet.</param>
/// <param name="Remarks">What the reader says of it.</param>
internal sealed record ParsedBody(LinearProgram? Problem, IReadOnlyList<Diagnostic> Remarks)
{
    /// <summary>A longer text is read when its cell is run, not at every keystroke.</summary>
    public const int MaxLength = 200_000;

    public static ParsedBody Read(string body)
    {
        // No file is opened because of what is half typed.
        if (body.Length > MaxLength || string.IsNullOrWhiteSpace(body) || ModelReader.IsLoad(body))
            return new ParsedBody(Problem: null, Remarks: []);

        try
        {
            var problem = ModelReader.Read(body);
            return new ParsedBody(problem, problem.Notes);
        }
        catch (SimplexException fault) when (fault.Diagnostic is { } remark)
        {
            return new ParsedBody(Problem: null, [remark]);
        }
        catch (Exception fault) when (fault is SimplexException or LimitException)
        {
            return new ParsedBody(Problem: null, [ErrorOnFirstLine(body, fault.Message)]);
        }
    }

    // A fault with no place of its own is put on the first line that is not blank.
    private static Diagnostic ErrorOnFirstLine(string body, string message)
    {
        var start = body.AsSpan().IndexOfAnyExcept(" \t\r\n");
        var line = body.AsSpan(0, start).Count('\n') + 1;
        return new Diagnostic(Severity.Error, line, column: 1, length: 1, message);
    }
}
