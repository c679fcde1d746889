using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;

namespace Simplex.Homework.Pivoting;

/// <summary>Where a student has got to.</summary>
/// <param name="Exact">Their tableau, with its slips kept and its rounded entries made exact.</param>
/// <param name="Typed">The numbers that they wrote, and will compute with next.</param>
internal sealed record Position(Tableau Exact, Fraction[][] Typed)
{
    public static Position Of(Tableau tableau) =>
        new(
            tableau,
            [
                .. Enumerable
                    .Range(0, tableau.Rows.Count + 1)
                    .Select(i => Enumerable.Range(0, tableau.Width + 1).Select(j => tableau.At(i, j)).ToArray()),
            ]
        );
}

/// <summary>A typed tableau, read as the result of one particular pivot: which entries are then wrong, and what would explain them.</summary>
internal sealed class Attempt
{
    private readonly Rounding rounding;

    public Attempt(Position from, int row, int column, TypedRow[] typed, Rounding rounding)
    {
        (From, Row, Column, this.rounding) = (from, row, column, rounding);
        Expected = from.Exact.Pivot(row, column);
        Rows = InOrderOf(Expected, typed, rounding);

        // The pivot row comes first, because the other rows are worked out from it.
        var rows = Enumerable.Range(0, Rows.Length).OrderBy(i => i != row);
        Faults =
        [
            .. rows.Select(i =>
                    (
                        Row: i,
                        Columns: Enumerable.Range(0, Width + 1).Where(j => !IsRight(i, j) && !Follows(i, j)).ToList()
                    )
                )
                .Where(wrong => wrong.Columns.Count > 0)
                .Select(wrong => new Fault(wrong.Row, wrong.Columns, Diagnose(wrong.Row, wrong.Columns))),
        ];
    }

    /// <summary>The wrong entries of one row, and the slip that explains them all.</summary>
    public sealed record Fault(int Row, IReadOnlyList<int> Columns, Slip Slip);

    public Position From { get; }

    public int Row { get; }

    public int Column { get; }

    public Tableau Expected { get; }

    /// <summary>The typed rows, in the order of the expected ones.</summary>
    public TypedRow[] Rows { get; }

    public IReadOnlyList<Fault> Faults { get; }

    /// <summary>How unlikely it is that this pivot was meant. A named slip is one mistake however many entries it spoils.</summary>
    public int Doubt => Faults.Sum(fault => fault.Slip == Slip.Arithmetic ? 10 * fault.Columns.Count : 8);

    /// <summary>Whether so much is wrong, for no reason that we know, that the tableau is hardly a try at this pivot.</summary>
    public bool IsFarOff =>
        Faults.Where(fault => fault.Slip == Slip.Arithmetic).Sum(fault => fault.Columns.Count) is > 2 and var wrong
        && 2 * wrong > Rows.Length * (Width + 1 - From.Exact.Rows.Count);

    /// <summary>Where the student stands if they go on from what they typed.</summary>
    public Position Reached =>
        new(
            Faults.Count == 0
                ? Expected
                : Expected.WithEntries(
                    (i, j) =>
                        IsRight(i, j) || (Follows(i, j) && Follows(Row, j)) || (Follows(i, j) && IsRight(Row, j))
                            ? Expected.At(i, j)
                            : Rows[i].Entries[j].Value
                ),
            [.. Rows.Select(row => Array.ConvertAll(row.Entries, entry => entry.Value))]
        );

    private int Width => Expected.Width;

    /// <summary>The pivot that best explains a typed tableau. Of equally good ones, a preferred one is taken. Null where no pivot is possible.</summary>
    public static Attempt? Likeliest(
        Position from,
        TypedRow[] typed,
        Rounding rounding,
        Func<Tableau, int, int, bool> isPreferred,
        Deadline deadline
    )
    {
        var tableau = from.Exact;

        // After a slip, a basic column may be no unit column, and can be pivoted on again.
        var columns = Enumerable
            .Range(0, tableau.Width)
            .Where(j =>
                !tableau.BasicColumns.Contains(j)
                || tableau.CostRow.Sign(j) != 0
                || tableau.Rows.Sum(row =>
                    row.Sign(j) == 0 ? 0
                    : row[j] == 1 ? 1
                    : 2
                ) != 1
            );
        var pivots = columns.SelectMany(j =>
            Enumerable
                .Range(0, tableau.Rows.Count)
                .Where(i => tableau.Rows[i].Sign(j) != 0)
                .Select(i => (Row: i, Column: j))
        );
        Attempt? best = null;
        foreach (var (row, column) in pivots.OrderBy(pivot => !isPreferred(tableau, pivot.Row, pivot.Column)))
        {
            deadline.Check();
            var attempt = new Attempt(from, row, column, typed, rounding);
            best = attempt.Doubt < (best?.Doubt ?? int.MaxValue) ? attempt : best;
            if (best!.Doubt == 0)
                break;
        }

        return best;
    }

    /// <summary>The entries in which a typed tableau differs from a given one, whatever the order of its constraint rows.</summary>
    public static List<(int Row, int Column)> Differences(Tableau tableau, TypedRow[] typed, Rounding rounding) =>
        [
            .. InOrderOf(tableau, typed, rounding)
                .SelectMany(
                    (row, i) =>
                        row
                            .Entries.Index()
                            .Where(entry => !rounding.Accepts(entry.Item, tableau.At(i, entry.Index)))
                            .Select(entry => (i, entry.Index))
                ),
        ];

    /// <summary>The typed rows, with any that is right but out of place moved to its place.</summary>
    public static TypedRow[] InOrderOf(Tableau tableau, TypedRow[] typed, Rounding rounding)
    {
        TypedRow[] rows = [.. typed];
        for (var i = 0; i < tableau.Rows.Count; i++)
        {
            if (
                !Fits(i, i)
                && Enumerable.Range(0, tableau.Rows.Count).FirstOrDefault(k => Fits(k, i) && !Fits(k, k), -1)
                    is >= 0
                        and var found
            )
                (rows[i], rows[found]) = (rows[found], rows[i]);
        }

        return rows;

        bool Fits(int k, int i) =>
            rows[k].Entries.Index().All(entry => rounding.Accepts(entry.Item, tableau.At(i, entry.Index)));
    }

    private bool IsRight(int i, int j) => rounding.Accepts(Rows[i].Entries[j], Expected.At(i, j));

    // An entry computed correctly from the student's own rounded numbers, or from a slip in their pivot row, is no new slip.
    private bool Follows(int i, int j)
    {
        var old = From.Typed;
        return i == Row
            ? !old[i][Column].IsZero && rounding.Accepts(Rows[i].Entries[j], old[i][j] / old[i][Column])
            : rounding.Accepts(Rows[i].Entries[j], old[i][j] - old[i][Column] * Rows[Row].Entries[j].Value);
    }

    private Slip Diagnose(int i, List<int> wrong)
    {
        var (old, factor) = (From.Exact, From.Exact.At(i, Column));
        if (i == Row && (Are(wrong, j => old.At(i, j)) || (wrong.Count > 1 && Are(wrong, j => old.At(i, j) * factor))))
            return Slip.NotDivided;
        if (
            i != Row
            && Are(Enumerable.Range(0, Width + 1).Where(j => j != Column), j => old.At(i, j))
            && !factor.IsZero
        )
            return Slip.NotCleared;
        if (
            Are(wrong, j => -Expected.At(i, j))
            || (i != Row && Are(wrong, j => old.At(i, j) + factor * Expected.At(Row, j)))
        )
            return Slip.Sign;
        if (i != Row && wrong.Count > 1 && Are(wrong, j => old.At(i, j) - factor * old.At(Row, j)))
            return Slip.NotDivided;
        return wrong.TrueForAll(j => Rounding.IsRough(Rows[i].Entries[j], Expected.At(i, j)))
            ? Slip.Rounding
            : Slip.Arithmetic;

        bool Are(IEnumerable<int> columns, Func<int, Fraction> value) =>
            columns.All(j => rounding.Accepts(Rows[i].Entries[j], value(j)));
    }
}
