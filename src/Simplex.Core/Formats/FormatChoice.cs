using Simplex.Formats.Lp;
using Simplex.Formats.Notation;

namespace Simplex.Formats;

/// <summary>
/// Settles whether a text is an LP file or the textbook notation. Some texts are valid as both, with different meanings,
/// so the choice rests on clues, and a note says so wherever it matters. docs/files.md states the rules.
/// </summary>
internal sealed class FormatChoice(FileText file, LpReader reader, MarkerStrength mark)
{
    private readonly FormatEvidence clues = reader.Clues;

    public LinearProgram Read()
    {
        if (mark == MarkerStrength.Certain)
            return reader.Read();

        var (asFile, fault) = Attempt(reader.Read);
        return asFile is null ? ReadInvalidFile(fault!) : ReadValidFile(asFile);
    }

    private LinearProgram ReadValidFile(LinearProgram asFile)
    {
        if ((mark == MarkerStrength.Strong || clues.IsFileOnly) && !clues.LooksLikeAlgebra)
            return asFile;

        var (asNotation, fault) = Attempt(ReadNotation);
        if (asNotation is null)
            return clues.LooksLikeAlgebra && mark < MarkerStrength.Layout ? throw fault! : asFile;

        // Where the two agree, the notation is the better reading, since it warns of a student's slips.
        if (
            mark == MarkerStrength.Layout
            && reader.LayoutSuffices
            && clues is { StatesSigns: false, LooksLikeAlgebra: false }
        )
            return Agree(asFile, asNotation) ? asNotation : asFile;

        return mark == MarkerStrength.Strong
            ? asNotation.WithNotes(
                file.Remark(
                    Severity.Warning,
                    default,
                    $"This looks like {reader.Format}, but holds algebra that the format would misread, so it is read as the textbook notation."
                )
            )
            : asNotation.WithNotes([.. clues.IfNotation]);
    }

    private LinearProgram ReadInvalidFile(SimplexException fault)
    {
        // A cell whose last line lacks its semicolon was typed so. A file's was more likely lost.
        if (
            clues is { IsCutShort: true, StatesSigns: false }
            && (
                mark == MarkerStrength.Strong
                || (mark == MarkerStrength.Layout && !reader.LayoutSuffices && file.Source is not null)
            )
        )
            throw fault;

        var (asNotation, notationFault) = Attempt(ReadNotation);
        if (asNotation is null)
        {
            var isMeantAsFile =
                mark == MarkerStrength.Strong
                || clues.IsUnsupported
                || (mark == MarkerStrength.Layout && GotFurther(fault, notationFault!));
            throw isMeantAsFile ? fault : notationFault!;
        }

        var isDoubtful =
            mark == MarkerStrength.Strong || (mark == MarkerStrength.Layout && clues.IsCutShort && !clues.StatesSigns);
        return isDoubtful && fault.Diagnostic is { } why
            ? asNotation.WithNotes(
                new Diagnostic(
                    Severity.Warning,
                    why.Line,
                    why.Column,
                    why.Length,
                    $"This is read as the textbook notation, since it is not valid as {reader.Format}. {why.Message}",
                    why.Suggestion,
                    why.Source
                )
            )
            : asNotation;
    }

    private LinearProgram ReadNotation() => NotationReader.Read(file.Text, file.Source);

    private static bool Agree(LinearProgram a, LinearProgram b) =>
        (a.Sense, a.Objective.Constant, a.Constraints.Count) == (b.Sense, b.Objective.Constant, b.Constraints.Count)
        && a.Variables.ToHashSet().SetEquals(b.Variables)
        && Agree(a.Objective.Terms, b.Objective.Terms)
        && a.Constraints.Zip(b.Constraints, (x, y) =>
                (x.Name, x.Lower, x.Upper) == (y.Name, y.Lower, y.Upper) && Agree(x.Terms, y.Terms)
            )
            .All(same => same);

    private static bool Agree(IEnumerable<Term> a, IEnumerable<Term> b) =>
        a.ToHashSet().SetEquals(b.Where(term => !term.Coefficient.IsZero));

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
