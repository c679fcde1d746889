namespace Simplex.Formats.Lp;

internal sealed partial class CplexReader
{
    private enum Section
    {
        Objective,
        Constraints,
        Bounds,
        Generals,
        Binaries,
        Unsupported,
        End,
    }

    private Section section;
    private string unsupported = "";
    private bool headingsAreCapitalised;

    /// <summary>A heading: the section it opens, its last token and, for a section we refuse, what that holds.</summary>
    private sealed record Opening(Section Section, LpToken Last, string Things = "");

    private bool TakeHeading()
    {
        if (Heading() is not { } heading)
            return false;

        (section, unsupported, headingsAreCapitalised) = (
            heading.Section,
            heading.Things,
            char.IsUpper(File[Token.Place][0])
        );
        while (Token.Place.Start <= heading.Last.Place.Start)
            Take();
        return true;
    }

    /// <summary>The heading that starts here. Variables and rows may be called bin, gen or end too, so what follows decides.</summary>
    private Opening? Heading()
    {
        if (Token is not { Kind: LpKind.Name, StartsLine: true })
            return null;

        var next = After(Token);
        if (TwoWordHeading(next) is { } twoWords)
            return After(twoWords.Last) is { Kind: LpKind.Colon } colon ? twoWords with { Last = colon } : twoWords;
        if (OneWordHeading() is not { } heading || next.Kind == LpKind.Relation)
            return null;
        if (next.Kind == LpKind.Colon)
            return heading.Section == Section.Constraints && section == Section.Objective
                ? heading with
                {
                    Last = next,
                }
                : null;
        if (heading.Section == Section.Constraints)
            return section == Section.Objective ? heading : null;
        if (!next.StartsLine && (next.Kind == LpKind.Sign || Is(next, "free")))
            return null;

        // In a list of integers, a variable is told from a heading by its indentation or by its small letter.
        var isListed =
            section is Section.Generals or Section.Binaries
            && Model.FindColumn(Token.Place) is not null
            && next.Kind != LpKind.EndOfText
            && (
                File.Text[Token.Place.Start - 1] != '\n'
                || (headingsAreCapitalised && char.IsLower(File[Token.Place][0]))
            );
        return isListed ? null : heading;
    }

    private Opening? TwoWordHeading(LpToken next) =>
        next.StartsLine ? null
        : (Is(Token, "subject") && Is(next, "to")) || (Is(Token, "such") && Is(next, "that"))
            ? new(Section.Constraints, next)
        : (Is(Token, "lazy") && Is(next, "constraints")) || (Is(Token, "user") && Is(next, "cuts"))
            ? new(Section.Constraints, next)
        : Is(Token, "general") && Is(next, "constraints", "constraint", "constrs")
            ? new(Section.Unsupported, next, "General constraints")
        : Is(Token, "semi") && next.Kind == LpKind.Sign && Is(After(next), "continuous")
            ? new(Section.Unsupported, After(next), "Semi-continuous variables")
        : null;

    private Opening? OneWordHeading() =>
        File[Token.Place].ToString().ToUpperInvariant() switch
        {
            "ST" or "ST." or "S.T." or "S.T" => new(Section.Constraints, Token),
            "BOUND" or "BOUNDS" => new(Section.Bounds, Token),
            "GEN" or "GENERAL" or "GENERALS" or "INT" or "INTEGER" or "INTEGERS" => new(Section.Generals, Token),
            "BIN" or "BINARY" or "BINARIES" => new(Section.Binaries, Token),
            "SEMI" or "SEMIS" or "SEMICONTINUOUS" => new(Section.Unsupported, Token, "Semi-continuous variables"),
            "SOS" or "SOS1" or "SOS2" => new(Section.Unsupported, Token, "Special ordered sets (SOS)"),
            "PWL" or "PWLOBJ" => new(Section.Unsupported, Token, "Piecewise-linear terms"),
            "GENCONS" => new(Section.Unsupported, Token, "General constraints"),
            "END" => new(Section.End, Token),
            _ => null,
        };
}
