using Simplex.Reading.Lp;

namespace Simplex.Reading;

/// <summary>
/// Settles whether a text is an LP file or the textbook notation. Some texts are valid as both, with different meanings,
/// so the choice rests on clues, and a note says so wherever it matters. docs/files.md states the rules.
/// </summary>
internal sealed class FormatChoice(FileText file, LpReader reader, Mark mark)
{
    private readonly Clues clues = reader.Clues;

    public LinearProgram Read()
    {
        if (mark == Mark.Certain)
            return reader.Read();

        var (asFile, fault) = Attempt(reader.Read);
        return asFile is null ? ReadInvalidFile(fault!) : ReadValidFile(asFile);
    }

    private LinearProgram ReadValidFile(LinearProgram asFile)
    {
        var isFile = mark == Mark.Strong || clues.IsFileOnly || (mark == Mark.Layout && reader.LayoutSuffices && !clues.StatesSigns);
        if (isFile && !clues.LooksLikeAlgebra)
            return asFile;

        var (asNotation, fault) = Attempt(ReadNotation);
        if (asNotation is null)
            return clues.LooksLikeAlgebra && mark < Mark.Layout ? throw fault! : asFile;

        return mark == Mark.Strong
            ? asNotation.WithNotes(file.Remark(Severity.Warning, default, $"This looks like {reader.Format}, but holds algebra that the format would misread, so it is read as the textbook notation."))
            : asNotation.WithNotes([.. clues.IfNotation]);
    }

    private LinearProgram ReadInvalidFile(SimplexException fault)
    {
        // A cell whose last line lacks its semicolon was typed so. A file's was more likely lost.
        if (clues.IsCutShort && (mark == Mark.Strong || (mark == Mark.Layout && !reader.LayoutSuffices && file.Source is not null)))
            throw fault;

        var (asNotation, notationFault) = Attempt(ReadNotation);
        if (asNotation is null)
        {
            var isMeantAsFile = mark == Mark.Strong || clues.IsUnsupported || (mark == Mark.Layout && GotFurther(fault, notationFault!));
            throw isMeantAsFile ? fault : notationFault!;
        }

        var isDoubtful = mark == Mark.Strong || (mark == Mark.Layout && clues.IsCutShort && !clues.StatesSigns);
        return isDoubtful && fault.Diagnostic is { } why
            ? asNotation.WithNotes(new Diagnostic(Severity.Warning, why.Line, why.Column, why.Length, $"This is read as the textbook notation, since it is not valid as {reader.Format}. {why.Message}", why.Suggestion, why.Source))
            : asNotation;
    }

    private LinearProgram ReadNotation() => NotationReader.Read(file.Text, file.Source);

    private static bool GotFurther(SimplexException one, SimplexException other) =>
        one.Diagnostic is { } a && other.Diagnostic is { } b && (a.Line, a.Column).CompareTo((b.Line, b.Column)) > 0;

    private static (LinearProgram? Model, SimplexException? Fault) Attempt(Func<LinearProgram> read)
    {
        try
        {
            return (read(), null);
        }
        catch (SimplexException fault)
        {
            return (null, fault);
        }
    }
}
