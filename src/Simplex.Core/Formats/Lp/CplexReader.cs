using Simplex.Basics;
using Simplex.Formats.Notation;

namespace Simplex.Formats.Lp;

/// <summary>Reads CPLEX LP, with what Gurobi, SCIP, HiGHS and the modelling tools add to it. CplexReader.Sections.cs finds the headings.</summary>
internal sealed partial class CplexReader(FileText file) : LpReader(file, isCplex: true)
{
    private readonly Dictionary<FileColumn, Place> binaries = [];
    private readonly List<(FileColumn Column, Place Place)> rowsThatAllowNegatives = [];

    public override string Format => "a CPLEX LP file";

    public override bool LayoutSuffices => true;

    protected override SimplexException CutShort() =>
        File.Error(
            File.End,
            "The LP file stops before End, so it may be cut short.",
            "If it is whole, add End as its last line."
        );

    protected override void ReadStatements()
    {
        ReadObjective();
        while (section != Section.End)
        {
            if (TakeHeading())
            {
                // "x >= 0" and then "integer" alone is a textbook's way, not an empty section.
                Clues.LooksLikeAlgebra |=
                    Clues.StatesSigns && section is Section.Generals or Section.Binaries && Heading() is not null;
                continue;
            }

            if (Token.Kind == LpKind.EndOfText || section == Section.Objective)
                throw Unexpected("+, - or 'Subject To' on a new line");

            if (section == Section.Constraints)
                ReadConstraint();
            else if (section == Section.Bounds)
                ReadBound();
            else if (section == Section.Unsupported)
                throw Unsupported(Token.Place, unsupported);
            else
                ReadInteger();
        }

        if (Token.Kind != LpKind.EndOfText)
            throw File.Error(
                Token.Place,
                "There is more text after End.",
                @"Move it before End, or start it with \ to make it a comment."
            );
        Finish();
        Clues.IsFileOnly |= File.Text.Contains('\\');
        if (FormatMarkers.LatexInLine(File.Text) is { } command)
        {
            Clues.LooksLikeAlgebra = true;
            File.Note(
                "latex",
                Severity.Warning,
                command,
                "In a CPLEX LP file a backslash starts a comment, so the rest of this line is not read."
            );
        }
    }

    private void ReadObjective()
    {
        Model.Sense = SenseOf(Token) ?? throw Unexpected("Maximize or Minimize");
        Take();
        if (Is(Token, "multi") && Is(After(After(Token)), "objective", "objectives"))
            throw Unsupported(Token.Place, "Several objectives");

        var label = TakeLabel();
        Model.Objective = new FileRow(File[label].ToString(), label);
        Model.Constant = ReadSum(Model.Objective);
    }

    /// <summary>Reads terms into a row for as long as signs join them, and returns the constant among them.</summary>
    private Fraction ReadSum(FileRow row)
    {
        var constant = Fraction.Zero;
        for (
            var isFirst = true;
            Token.Kind == LpKind.Sign || (isFirst && (Token.Kind == LpKind.Number || AtVariable()));
            isFirst = false
        )
        {
            Fraction coefficient = TakeSigns();
            var place = Token.Place;
            if (Token.Kind == LpKind.Number)
            {
                coefficient *= File.Number(Take().Place);
                if (!Take(LpKind.Times) && !AtVariable())
                {
                    NoteConstant(place);
                    constant += coefficient;
                    continue;
                }
            }

            Model.Add(row, TakeVariable(), coefficient, place);
        }

        return constant;
    }

    private bool AtVariable() =>
        Token.Kind == LpKind.Name && !(Token.StartsLine && (Heading() is not null || IsLabel(Token)));

    private void ReadConstraint()
    {
        var start = Token.Place;
        var row = Model.AddRow(TakeLabel());

        // The 2 of "2. x + y <= 6" may be the row's number.
        Clues.LooksLikeAlgebra |= row.Name.Length == 0 && Token.Kind == LpKind.Number && File[Token.Place][^1] == '.';
        var opening = AtRangeOpening()
            ? (Value: TakeLimit(ExtendedNumber.HugeSide), Relation: Mirror(TakeRelation()))
            : default((ExtendedNumber Value, Relation Relation)?);
        var constant = ReadSum(row);
        if (Token.Kind != LpKind.Relation)
            throw Unexpected(
                "+, - or a relation",
                Is(Token, "free") ? "A variable is made free in the Bounds section." : null
            );

        var relationPlace = Token.Place;
        var relation = TakeRelation();
        if (Token.Kind == LpKind.Name && After(Token) is { StartsLine: false } next && File[next.Place] is ['(', ..])
            throw Unsupported(Token.Place, "General constraints");

        var side = Token.Place;
        row.Limit(relation, TakeLimit(ExtendedNumber.HugeSide).Plus(-constant), File, side);
        if (opening is var (value, mirrored))
        {
            if (relation == Relation.Equal || mirrored != Mirror(relation))
                throw File.Error(
                    relationPlace,
                    "The two relations of a range must point the same way.",
                    "Write it as in 2 <= x + y <= 5."
                );
            row.Limit(mirrored, value.Plus(-constant), File, start);
        }

        // Without this, the 3y of "x <= 3 y" would quietly open the next constraint.
        if (Token.Kind == LpKind.Arrow)
            throw Unsupported(Token.Place, "Indicator constraints");
        if (!Token.StartsLine && !IsLabel(Token))
            throw Unexpected(
                "a new line",
                File[Token.Place] is ['/' or ',', ..] ? null : "The right side is one number; variables go on the left."
            );

        if (row is { Name: "", Length: 1 } && Model.EntriesOf(row) is [var only] && only.Value == 1)
            NoteSign(row, Model.Columns[only.Column], start);
    }

    // "2 <= x + y <= 5" opens a range, but "0 >= -1" is a whole row with no variables.
    private bool AtRangeOpening()
    {
        var number = Token.Kind == LpKind.Sign ? After(Token) : Token;
        if (!IsNumber(number) || After(number) is not { Kind: LpKind.Relation } relation)
            return false;

        var right = After(relation) is { Kind: LpKind.Sign } sign ? After(sign) : After(relation);
        return !(IsNumber(right) && After(right).StartsLine);
    }

    private ExtendedNumber TakeLimit(int huge)
    {
        var sign = TakeSigns();
        if (!IsNumber(Token))
            throw Unexpected(
                "a number",
                section == Section.Constraints
                    ? "The right side is one number; variables go on the left."
                    : "A bound is written as in 0 <= x <= 4, x >= -5 or x free."
            );
        return TakeExtended(huge).Times(sign);
    }

    // In a textbook, "x >= -5" lets x be negative. Here it is one more row, and x ≥ 0 still holds.
    private void NoteSign(FileRow row, FileColumn column, Place place)
    {
        var allowsNegatives = row.Lower is { IsNegative: true }
            ? row.Lower != row.Upper
            : row is { Lower: null, Upper: null or { IsZero: true } };
        Clues.StatesSigns |= allowsNegatives || row.Lower is { IsZero: true };
        if (allowsNegatives)
            rowsThatAllowNegatives.Add((column, place));
    }

    private void ReadBound()
    {
        var start = Token.Place;
        var opening =
            Token.Kind != LpKind.Name || (IsNumber(Token) && Model.FindColumn(start) is null)
                ? (Value: TakeLimit(ExtendedNumber.HugeBound), Relation: Mirror(TakeRelation()))
                : default((ExtendedNumber Value, Relation Relation)?);
        var column = TakeDeclared();
        if (opening is var (value, relation))
        {
            column.Limit(relation, value, File, start);
            if (Token.Kind != LpKind.Relation)
                return;
        }
        else if (Is(Token, "free"))
        {
            Take();
            column.SetBounds(null, null);
            return;
        }

        var place =
            Token.Kind == LpKind.Relation
                ? Token.Place
                : throw Unexpected("a relation or 'free'", "A bound is written as in 0 <= x <= 4, x >= -5 or x free.");
        var closing = TakeRelation();
        if (opening is not null && (closing == Relation.Equal || opening.Value.Relation != Mirror(closing)))
            throw File.Error(
                place,
                "The two relations of a bound must point the same way.",
                "Write it as in 2 <= x <= 5."
            );
        column.Limit(closing, TakeLimit(ExtendedNumber.HugeBound), File, place);
    }

    private void ReadInteger()
    {
        var place = Token.Place;
        var column = TakeDeclared();
        column.IsInteger = true;
        if (section == Section.Binaries)
            binaries[column] = place;
    }

    private FileColumn TakeDeclared()
    {
        if (Token.Kind == LpKind.Name && Model.FindColumn(Token.Place) is null)
        {
            // "x, y" must not declare a variable called "x,".
            if (File[Token.Place] is [.., ',' or ';'])
                throw Unexpected("a variable", "Names are set apart by spaces or lines alone.");
            Clues.LooksLikeAlgebra |= Is(Token, KeywordTable.All);
            File.Note(
                "unused",
                Severity.Warning,
                Token.Place,
                $"{File.Quote(Token.Place)} is in neither the objective nor a constraint.",
                "Check its spelling."
            );
        }

        return TakeVariable();
    }

    private void Finish()
    {
        const string LostConstant = @"\* constant term";
        if (File.Text.IndexOf(LostConstant, StringComparison.Ordinal) is >= 0 and var comment)
            File.Note(
                "constant",
                Severity.Warning,
                new Place(comment, LostConstant.Length),
                "GLPK puts the objective's constant in this comment, so it is not counted.",
                "To count it, add it to the objective."
            );

        foreach (var (column, place) in binaries)
        {
            if (column.Lower < 0 || column.Upper > 1)
                File.Note(
                    "binary",
                    Severity.Warning,
                    place,
                    $"{File.Quote(place)} is binary, so its wider bounds are cut to 0 and 1.",
                    "To keep them, list it under General."
                );
            column.MakeBinary();
        }

        foreach (var (column, place) in rowsThatAllowNegatives.Where(row => !row.Column.StatesLower))
        {
            var name = Excerpt.Of(column.Name);
            File.Note(
                "sign",
                Severity.Warning,
                place,
                $"In a CPLEX LP file this is a constraint, and {name} >= 0 still holds.",
                $"To let {name} be negative, give its lower bound in a Bounds section."
            );
            if (Clues.IfNotation.Count == 0)
                Clues.IfNotation.Add(
                    File.Remark(
                        Severity.Note,
                        place,
                        $"This lets {name} be negative. In a CPLEX LP file it would not.",
                        "To keep the variable non-negative, give the line a label."
                    )
                );
        }
    }
}
