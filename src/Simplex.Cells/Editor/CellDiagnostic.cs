using Simplex.Cells.Magics;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cells.Editor;

/// <summary>A remark that an editor shows while a cell is being typed.</summary>
/// <param name="Span">What to underline.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Message">The cause, and any way to put it right.</param>
/// <param name="MessageWithPlace">The same after its line and column, for a front end that cannot underline.</param>
internal sealed record CellDiagnostic(CellSpan Span, Severity Severity, string Message, string MessageWithPlace)
{
    /// <summary>The remarks on a <c>#!simplex</c> part: on its options first, and then on its problem.</summary>
    public static List<CellDiagnostic> AllIn(MagicPart part)
    {
        var remarks = ParsedBody.Read(part.Body).Remarks.ToList();
        try
        {
            MagicOptions.Read(part);
        }
        catch (SimplexException fault) when (fault.Diagnostic is { } wrongOption)
        {
            remarks.Insert(0, wrongOption);
        }

        return remarks.ConvertAll(Of);
    }

    // The readers count from 1, and editors from 0.
    private static CellDiagnostic Of(Diagnostic remark)
    {
        var line = Math.Max(remark.Line - 1, 0);
        var column = Math.Max(remark.Column - 1, 0);
        var span = CellSpan.OnLine(line, column, remark.Length);
        var message = $"{remark.Message} {remark.Suggestion}".TrimEnd();
        return new CellDiagnostic(span, remark.Severity, message, remark.ToString());
    }
}
