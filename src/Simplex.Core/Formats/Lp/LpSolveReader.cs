using Simplex.Basics;

namespace Simplex.Formats.Lp;

/// <summary>Reads lp_solve's LP format: an objective, constraints and declarations, each closed by a semicolon.</summary>
internal sealed class LpSolveReader(FileText file) : LpReader(file, isCplex: false)
{
    private readonly List<(FileColumn Column, Place Place)> disguisedNegativeBounds = [];
    private readonly List<(FileColumn Column, Place Place)> atMostZero = [];

    /// <summary>What stands between relations: terms, which are not yet collected, and a constant.</summary>
    private sealed record Side(Place Place, List<Entry> Entries, ExtendedNumber Constant);

    public override string Format => "an lp_solve LP file";

    // A student's x >= 1 must keep its row in the tableau, semicolon or not.
    public override bool LayoutSuffices => false;

    protected override SimplexException CutShort() =>
        File.Error(
            File.End,
            "The lp_solve file stops before its closing semicolon, so it may be cut short.",
            "If it is whole, end the last statement with ';'."
        );

    protected override void ReadStatements()
    {
        ReadObjective();
        while (Token.Kind != LpKind.EndOfText)
        {
            if (!TryReadDeclaration())
                ReadConstraint();
            EndStatement();
        }

        foreach (
            var (column, place) in disguisedNegativeBounds.Where(bound =>
                bound.Column.Lower is not { IsNegative: false }
            )
        )
        {
            Clues.IsFileOnly = true;
            File.Note(
                "sign",
                Severity.Note,
                place,
                $"In an lp_solve file this is a bound, and lets {Excerpt.Of(column.Name)} be negative.",
                "To keep the variable non-negative, give the line a label."
            );
        }

        foreach (var (column, place) in atMostZero.Where(bound => !bound.Column.StatesLower))
        {
            var name = Excerpt.Of(column.Name);
            File.Note(
                "zero",
                Severity.Warning,
                place,
                $"In an lp_solve file {name} >= 0 still holds, so this fixes it at 0.",
                $"To let it be negative, add {name} >= -1e30;"
            );
            if (Clues.IfNotation.Count == 0)
                Clues.IfNotation.Add(
                    File.Remark(
                        Severity.Warning,
                        place,
                        $"This lets {name} be negative. In an lp_solve file it would fix it at 0.",
                        $"For that, write {name} = 0."
                    )
                );
        }
    }

    private void EndStatement()
    {
        if (!Take(LpKind.Semicolon))
            throw Unexpected("a semicolon");
    }

    private void ReadObjective()
    {
        var start = Token.Place;
        var statesSense = SenseOf(Token) is not null;
        Model.Sense = SenseOf(Token) ?? Sense.Maximize;
        if (statesSense)
            Take();
        if (statesSense && !Take(LpKind.Colon))
            throw Unexpected("a colon");

        var side = ReadSide();
        if (Token.Kind is LpKind.Relation or LpKind.Colon)
            throw File.Error(
                Token.Place,
                "An lp_solve file opens with the objective, which holds no relation or label.",
                "Write it as in 'max: 3x + 4y;', with its semicolon."
            );
        if (side.Constant.IsInfinite)
            throw File.Error(side.Place, "The objective cannot be infinite.");
        if (!statesSense && side.Entries.Count > 0)
            File.Note(
                "sense",
                Severity.Warning,
                start,
                "The objective has no direction, so it is maximised.",
                "Start it with 'max:' or 'min:' to be sure."
            );

        AddEntries(Model.Objective, side, 1);
        Model.Constant = side.Constant.Value;
        EndStatement();
    }

    private Side ReadSide()
    {
        var (start, entries, constant) = (Token.Place, new List<Entry>(), default(ExtendedNumber));
        for (var isFirst = true; Token.Kind is LpKind.Sign or LpKind.Number or LpKind.Name; isFirst = false)
        {
            if (!isFirst && Token.Kind != LpKind.Sign)
                AllowMissingSign();

            var (sign, place) = (TakeSigns(), Token.Place);
            var value = (IsNumber(Token) ? TakeExtended(ExtendedNumber.HugeSide) : new(1)).Times(sign);
            var hasNumber = Token.Place.Start != place.Start;
            if (hasNumber && !Take(LpKind.Times) && Token.Kind != LpKind.Name)
            {
                NoteConstant(place);
                constant = value.IsInfinite ? value : constant.Plus(value.Value);
            }
            else if (value.IsInfinite)
                throw File.Error(place, "A coefficient cannot be infinite.");
            else if (entries.Count < FileModelBuilder.MaxCoefficients)
                entries.Add(new Entry(TakeVariable().Index, value.Value));
            else
                throw Model.TooManyCoefficients(place);
        }

        return new(start, entries, constant);
    }

    // The format reads "3 x y" as 3x + y, which is seldom what a person means.
    private void AllowMissingSign()
    {
        if (IsLabel(Token))
            throw Unexpected("a semicolon");

        Clues.LooksLikeAlgebra = true;
        File.Note(
            "plus",
            Severity.Warning,
            Token.Place,
            $"There is no sign before {File.Quote(Token.Place)}, so it is added, as lp_solve reads it.",
            "Write the + to be sure. A product is not linear."
        );
    }

    private void ReadConstraint()
    {
        var label = TakeLabel();
        if (label.Length > 0 && Token.Kind == LpKind.Relation)
        {
            ReadRange(label);
            return;
        }

        var (left, relation, right) = (ReadFilledSide(), TakeRelation(), ReadFilledSide());
        if (Token.Kind == LpKind.Relation)
        {
            var place = Token.Place;
            var (second, last) = (TakeRelation(), ReadFilledSide());
            if (left.Entries.Count + last.Entries.Count > 0 || second != relation || relation == Relation.Equal)
                throw File.Error(
                    place,
                    "Two relations in one statement must point the same way and have numbers on the outside.",
                    "Write a range as in 2 <= x + y <= 5, and end each constraint with ';'."
                );
            Limit(label, right, (Mirror(relation), left), (relation, last));
        }
        else if (left.Entries.Count == 0 && right.Entries.Count > 0)
        {
            Limit(label, right, (Mirror(relation), left));
        }
        else
        {
            Limit(label, left, (relation, right));
        }
    }

    private Side ReadFilledSide() =>
        Token.Kind is LpKind.Sign or LpKind.Number or LpKind.Name
            ? ReadSide()
            : throw Unexpected("a number or a variable");

    // With no label, a statement that names one variable once is a bound. Any other is a row.
    private void Limit(Place label, Side body, params ReadOnlySpan<(Relation Relation, Side Side)> limits)
    {
        if (body.Constant.IsInfinite)
            throw File.Error(body.Place, "Infinity can stand only alone on its side.");

        if (label.Length == 0 && body.Entries is [{ Value.IsZero: false } only] && limits[0].Side.Entries.Count == 0)
        {
            foreach (var (relation, side) in limits)
            {
                var bound = side.Constant.Plus(-body.Constant.Value).Times(Fraction.One / only.Value);
                Bound(
                    Model.Columns[only.Column],
                    only.Value.IsNegative ? Mirror(relation) : relation,
                    bound,
                    isPlain: only.Value == 1 && body.Constant.Value.IsZero,
                    body.Place
                );
            }

            return;
        }

        var row = Model.AddRow(label);
        AddEntries(row, body, 1);
        foreach (var (relation, side) in limits)
        {
            AddEntries(row, side, -1);
            row.Limit(relation, side.Constant.Plus(-body.Constant.Value), File, side.Place);
        }
    }

    private void AddEntries(FileRow row, Side side, int sign)
    {
        foreach (var (column, value) in side.Entries)
            Model.Add(row, Model.Columns[column], sign * value, side.Place);
    }

    // A variable's first lower bound replaces x ≥ 0. After that, the tighter of two bounds holds.
    private void Bound(FileColumn column, Relation relation, ExtendedNumber bound, bool isPlain, Place place)
    {
        var (lower, upper) = (column.StatesLower ? column.Lower : null, column.Upper);
        column.Limit(relation, bound, File, place);
        if (lower is not null && !(column.Lower > lower))
            column.SetLower(lower);
        if (upper is not null && !(column.Upper < upper))
            column.SetUpper(upper);

        if (relation != Relation.AtMost && bound.Value.IsNegative && (!isPlain || relation == Relation.Equal))
            disguisedNegativeBounds.Add((column, place));
        if (relation == Relation.AtMost && bound.Value.IsZero && isPlain)
            atMostZero.Add((column, place));
    }

    // "name: <= 6;" gives an earlier row its other limit.
    private void ReadRange(Place label)
    {
        var row = Model.FindRow(label)
            ?? throw File.Error(
                label,
                $"There is no earlier constraint named {File.Quote(label)} for this range to limit."
            );
        var (relation, side) = (TakeRelation(), ReadFilledSide());
        if (
            side.Entries.Count > 0
            || relation == Relation.Equal
            || (relation == Relation.AtMost ? row.Upper : row.Lower) is not null
        )
            throw File.Error(
                label.Through(side.Place),
                $"A range must give {File.Quote(label)} a number on the side where it has no limit yet."
            );

        Clues.IsFileOnly = true;
        row.Limit(relation, side.Constant, File, side.Place);
    }

    private bool TryReadDeclaration()
    {
        if (Token.Kind != LpKind.Name || After(Token).Kind != LpKind.Name)
            return false;
        if (Is(Token, "sec", "sin"))
            throw Unsupported(Token.Place, "Semi-continuous variables");
        if (Is(Token, "sos") || (File[Token.Place] is ['s' or 'S', 'o' or 'O', 's' or 'S', >= '1' and <= '9']))
            throw Unsupported(Token.Place, "Special ordered sets (SOS)");
        if (!Is(Token, "int", "integer", "bin", "binary", "free"))
            return false;

        var keyword = Take();
        while (Token.Kind == LpKind.Name)
        {
            var name = Take().Place;
            if (Model.FindColumn(name) is { } column)
                Declare(column, keyword, name);
            else
                File.Note(
                    "unused",
                    Severity.Warning,
                    name,
                    $"{File.Quote(name)} is not a variable of the lines above, so it is passed over.",
                    "Check its spelling, and put declarations last."
                );
            Take(LpKind.Comma);
        }

        return true;
    }

    private void Declare(FileColumn column, LpToken keyword, Place name)
    {
        var isFree = Is(keyword, "free");
        column.IsInteger |= !isFree;
        if (isFree && column is { StatesLower: true, Lower: not null })
            throw File.Error(
                name,
                $"{File.Quote(name)} is declared free, but has a lower bound.",
                "Keep one of the two."
            );
        if (isFree)
            column.SetLower(null);
        else if (Is(keyword, "bin", "binary"))
            column.MakeBinary();
    }
}
