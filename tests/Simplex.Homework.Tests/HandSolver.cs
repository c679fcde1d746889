using Simplex.Basics;
using Simplex.Homework.Exercises;
using Simplex.Homework.Pivoting;

namespace Simplex.Homework.Tests;

/// <summary>A simulated student, who pivots a plain matrix and shares no code with the marker.</summary>
internal sealed class HandSolver(Tableau start, Random random, int? places = null)
{
    private readonly List<Fraction[][]> tableaux = [StudentTableau.Of(start).Typed];
    private readonly List<(int Row, int Column)> chosen = [];

    /// <summary>
    /// Whether a pivot was finished in a second tableau, which is a way of writing correct work and no slip.
    /// </summary>
    public bool HasRepeatedPivot => chosen.Zip(chosen.Skip(1)).Any(pair => pair.First == pair.Second);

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
        if (Pick(PivotsFor(slip)) is not { } pivot)
            return false;

        var old = Now;
        Pivot(pivot);
        SpoilLastPivot(slip, old, pivot.Row, pivot.Column);
        return true;
    }

    public override string ToString()
    {
        var paragraphs = tableaux.Select(rows => string.Join('\n', rows.Select(WriteRow))).ToList();
        if (IsUnbounded)
            paragraphs.Add("unbounded");

        return string.Join("\n\n", paragraphs);
    }

    private static Fraction[] Subtract(Fraction[] row, Fraction factor, Fraction[] pivotRow) =>
        [.. row.Zip(pivotRow, (entry, pivotEntry) => entry - factor * pivotEntry)];

    /// <summary>The pivots at which a slip can be made.</summary>
    private List<(int Row, int Column)> PivotsFor(Slip slip)
    {
        var all = Columns.SelectMany(j => Rows.Select(i => (Row: i, Column: j))).ToList();
        var improving = all.FindAll(at => Now[^1][at.Column].IsNegative);
        return slip switch
        {
            Slip.WrongColumn => all.FindAll(at => Now[^1][at.Column].IsPositive && HasLeastRatio(at)),
            Slip.WrongRatio => improving.FindAll(at => Now[at.Row][at.Column].IsPositive && !HasLeastRatio(at)),
            Slip.NegativeRatio => improving.FindAll(at => Now[at.Row][at.Column].IsNegative),
            Slip.NotDivided => Legal().FindAll(at => Now[at.Row][at.Column] != 1),
            _ => Legal(),
        };

        bool HasLeastRatio((int Row, int Column) at) => LeastRatioRows(at.Column).Contains(at.Row);
    }

    /// <summary>Puts a slip in the row operations into the last tableau. A slip of choice changes nothing.</summary>
    private void SpoilLastPivot(Slip slip, Fraction[][] old, int row, int column)
    {
        var clearedRows = Enumerable.Range(0, old.Length).Where(k => k != row && !old[k][column].IsZero).ToList();
        var other = Pick(clearedRows).Value;
        var (i, j) = Pick(ChangedEntries(old, column)) ?? (other, column);
        var isFirstVariant = random.Next(2) == 0;

        switch (slip)
        {
            case Slip.NotDivided when isFirstVariant:
                Now[row] = old[row];
                break;
            case Slip.NotDivided:
                tableaux[^1] = [.. old.Select((line, k) => k == row ? line : Subtract(line, line[column], old[row]))];
                break;
            case Slip.Sign when isFirstVariant || Now[i][j].IsZero:
                Now[other] = Subtract(old[other], -old[other][column], Now[row]);
                break;
            case Slip.Sign:
                Now[i][j] = -Now[i][j];
                break;
            case Slip.NotCleared:
                Now[other] = old[other];
                break;
            case Slip.Arithmetic:
                List<int> errors = [-3, -2, -1, 1, 2, 3, 10];
                errors.RemoveAll(error => Now[i][j] + error == -Now[i][j]);
                Now[i][j] += Pick(errors).Value;
                break;
        }
    }

    /// <summary>The entries outside the pivot column that the last pivot changed to something other than 0.</summary>
    private List<(int Row, int Column)> ChangedEntries(Fraction[][] old, int pivotColumn)
    {
        var changed = new List<(int Row, int Column)>();
        for (var i = 0; i < old.Length; i++)
        {
            for (var j = 0; j < old[i].Length; j++)
            {
                if (j != pivotColumn && Now[i][j] != old[i][j] && !Now[i][j].IsZero)
                    changed.Add((i, j));
            }
        }

        return changed;
    }

    private string WriteRow(Fraction[] row) => string.Join(' ', row.Select(Write));

    private string Write(Fraction value) => places is { } kept ? NumberText.Rounded(value, kept) : value.ToString();

    private T? Pick<T>(List<T> choices)
        where T : struct => choices.Count == 0 ? null : choices[random.Next(choices.Count)];

    private List<int> LeastRatioRows(int j)
    {
        var limitingRows = Rows.Where(i => Now[i][j].IsPositive && !Now[i][^1].IsNegative);
        var least = limitingRows.GroupBy(i => Now[i][^1] / Now[i][j]).MinBy(tied => tied.Key);
        return least?.ToList() ?? [];
    }

    private List<(int Row, int Column)> Legal() =>
        [.. Columns.Where(j => Now[^1][j].IsNegative).SelectMany(LeastRatioRows, (j, i) => (i, j))];

    private void Pivot((int Row, int Column) at)
    {
        var pivot = Now[at.Row][at.Column];
        var pivotRow = Array.ConvertAll(Now[at.Row], entry => entry / pivot);
        var next = Array.ConvertAll(Now, row => Subtract(row, row[at.Column], pivotRow));
        next[at.Row] = pivotRow;

        chosen.Add(at);
        tableaux.Add(next);
    }
}
