using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Homework.Pivoting;

namespace Simplex.Homework.Tests;

/// <summary>A simulated student, who pivots a plain matrix and shares no code with the marker.</summary>
internal sealed class HandSolver(Tableau start, Random random, int? places = null)
{
    private readonly List<Fraction[][]> tableaux = [StudentTableau.Of(start).Typed];
    private readonly List<(int Row, int Column)> chosen = [];

    /// <summary>Whether a pivot was finished in a second tableau, which is a way of writing correct work and no slip.</summary>
    public bool HasMended => chosen.Zip(chosen.Skip(1)).Any(pair => pair.First == pair.Second);

    public int Pivots => tableaux.Count - 1;

    public bool IsUnbounded => Columns.Any(j => Now[^1][j].IsNegative && Rows.All(i => !Now[i][j].IsPositive));

    public bool IsFinished => IsUnbounded || Legal().Count == 0;

    private Fraction[][] Now => tableaux[^1];

    private IEnumerable<int> Rows => Enumerable.Range(0, Now.Length - 1);

    private IEnumerable<int> Columns => Enumerable.Range(0, Now[0].Length - 1);

    public void PivotLegally() => Pivot(Pick(Legal()).Value);

    /// <summary>Goes on correctly from the last tableau, whatever is wrong with it.</summary>
    public void Finish()
    {
        while (!IsFinished && Pivots < 10)
            PivotLegally();
    }

    /// <summary>Makes the next pivot with a slip, if this tableau gives occasion for it.</summary>
    public bool TrySlip(Slip slip)
    {
        var all = Columns.SelectMany(j => Rows.Select(i => (Row: i, Column: j))).ToList();
        var next = Pick(
            slip switch
            {
                Slip.WrongColumn => all.FindAll(at =>
                    Now[^1][at.Column].IsPositive && Least(at.Column).Contains(at.Row)
                ),
                Slip.WrongRatio => all.FindAll(at =>
                    Now[^1][at.Column].IsNegative
                    && Now[at.Row][at.Column].IsPositive
                    && !Least(at.Column).Contains(at.Row)
                ),
                Slip.NegativeRatio => all.FindAll(at =>
                    Now[^1][at.Column].IsNegative && Now[at.Row][at.Column].IsNegative
                ),
                Slip.NotDivided => Legal().FindAll(at => Now[at.Row][at.Column] != 1),
                _ => Legal(),
            }
        );
        if (next is not var (row, column))
            return false;

        var old = Now;
        Pivot((row, column));
        var other = Pick([.. Rows.Append(old.Length - 1).Where(i => i != row && !old[i][column].IsZero)]).Value;
        var (i, j) = Pick([
                .. Rows.Append(old.Length - 1)
                    .SelectMany(i =>
                        Columns
                            .Append(old[0].Length - 1)
                            .Where(j => j != column && Now[i][j] != old[i][j] && !Now[i][j].IsZero)
                            .Select(j => (i, j))
                    ),
            ])
            .GetValueOrDefault((other, column));
        switch (slip, random.Next(2))
        {
            case (Slip.NotDivided, 0):
                Now[row] = old[row];
                break;
            case (Slip.NotDivided, _):
                tableaux[^1] =
                [
                    .. old.Select(
                        (line, k) => k == row ? line : [.. line.Zip(old[row], (a, b) => a - line[column] * b)]
                    ),
                ];
                break;
            case (Slip.Sign, var variant) when variant == 0 || Now[i][j].IsZero:
                Now[other] = [.. old[other].Zip(Now[row], (a, b) => a + old[other][column] * b)];
                break;
            case (Slip.Sign, _):
                Now[i][j] = -Now[i][j];
                break;
            case (Slip.NotCleared, _):
                Now[other] = old[other];
                break;
            case (Slip.Arithmetic, _):
                Now[i][j] += Pick([
                    .. new[] { -3, -2, -1, 1, 2, 3, 10 }.Where(error => Now[i][j] + error != -Now[i][j]),
                ]).Value;
                break;
        }

        return true;
    }

    public override string ToString() =>
        string.Join(
            "\n\n",
            tableaux.Select(rows => string.Join('\n', rows.Select(row => string.Join(' ', row.Select(Write)))))
        ) + (IsUnbounded ? "\n\nunbounded" : "");

    private string Write(Fraction value) => places is { } kept ? NumberText.Rounded(value, kept) : value.ToString();

    private T? Pick<T>(List<T> choices)
        where T : struct => choices.Count == 0 ? null : choices[random.Next(choices.Count)];

    private List<int> Least(int j) =>
        Rows.Where(i => Now[i][j].IsPositive && !Now[i][^1].IsNegative)
            .GroupBy(i => Now[i][^1] / Now[i][j])
            .OrderBy(tied => tied.Key)
            .FirstOrDefault()
            ?.ToList()
        ?? [];

    private List<(int Row, int Column)> Legal() =>
        [.. Columns.Where(j => Now[^1][j].IsNegative).SelectMany(j => Least(j).Select(i => (i, j)))];

    private void Pivot((int Row, int Column) at)
    {
        chosen.Add(at);
        var unit = Array.ConvertAll(Now[at.Row], entry => entry / Now[at.Row][at.Column]);
        tableaux.Add([
            .. Now.Select(
                (row, i) => i == at.Row ? unit : [.. row.Zip(unit, (entry, step) => entry - row[at.Column] * step)]
            ),
        ]);
    }
}
