using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Kinds;
using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Homework.Exercises.ExercisePhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Pivoting;

/// <summary>
/// Follows a student's tableaux. Each pivot has two points, for the choice and for the arithmetic, and is judged from the
/// student's own last tableau, so that what follows correctly from a slip earns its points.
/// </summary>
internal sealed class PivotMarker(
    Tableau start,
    PivotChoiceChecker referee,
    Rounding rounding,
    int? asked,
    Deadline deadline
)
{
    private const int MaxSkipped = 3;

    private readonly List<Finding> findings = [];
    private Position position = Position.Of(start);

    /// <summary>Where the student would be had their last step been right. They may notice the slip and go on from here.</summary>
    private Position? mended;
    private int pivots;
    private int earned;
    private int possible;

    private bool HasSlipped => findings.Exists(finding => finding.Slip is not null);

    private bool IsDone => pivots >= asked;

    /// <summary>Marks the work. One with a slip is out of at least <paramref name="needed"/> pivots, so that a slip is never a short cut.</summary>
    public Marking Mark(TypedTableaux work, int needed)
    {
        for (var k = 0; k < work.All.Count && !IsDone; k++)
            Follow(work.All[k], work.All.ElementAtOrDefault(k + 1));

        var isUnread = work.Fault is not null && !IsDone;
        if (isUnread)
            findings.Add(new(Slip.Unreadable, $"The rest could not be read. {work.Fault!}"));
        if (!IsDone)
            Conclude(work.Conclusion, isUnread);

        var credit = HasSlipped ? new Fraction(earned, Math.Max(earned + 1, Math.Max(possible, 2 * needed))) : 1;
        return new(credit, findings) { NeedsReview = isUnread };
    }

    private void Follow(TypedRow[] typed, TypedRow[]? next)
    {
        deadline.Check();
        if (
            new[] { position, mended }
                .OfType<Position>()
                .FirstOrDefault(from => Attempt.Differences(from.Exact, typed, rounding).Count == 0) is
            { } copied
        )
        {
            position = copied with
            {
                Typed =
                [
                    .. Attempt
                        .InOrderOf(copied.Exact, typed, rounding)
                        .Select(row => Array.ConvertAll(row.Entries, entry => entry.Value)),
                ],
            };
            return;
        }

        var attempt = Likeliest(position, typed);
        if (attempt?.Doubt != 0 && mended is not null && Likeliest(mended, typed) is { Doubt: 0 } afresh)
            attempt = afresh;
        if (
            attempt?.Doubt != 0
            && (TryMiscopied(attempt, typed) || IsHalfWay(attempt, typed, next) || TrySkipped(typed))
        )
            return;

        (pivots, possible) = (pivots + 1, possible + 2);
        if (attempt is null or { IsFarOff: true })
        {
            findings.Add(
                new(
                    Slip.NotAPivot,
                    $"The tableau on line {Integer(typed.Min(row => row.Line))} does not follow from the one before it by any pivot."
                )
            );
            position = Position.Of(
                (attempt?.Expected ?? position.Exact).WithEntries((i, j) => typed[i].Entries[j].Value)
            );
            return;
        }

        Judge(attempt);
    }

    private void Judge(Attempt attempt)
    {
        var before = attempt.From.Exact;
        var (entering, leaving) = (before.Columns[attempt.Column], before.Basis[attempt.Row]);
        var name =
            entering == leaving
                ? $"Pivot {Integer(pivots)} (on {Var(entering)} again)"
                : (Phrase)($"Pivot {Integer(pivots)} ({Var(entering)} enters, {Var(leaving)} leaves)");
        var objection = referee.Objection(before, attempt.Row, attempt.Column);
        if (objection is null && attempt.Faults.Count == 0)
            findings.Add(
                new(null, $"{name} {(HasSlipped ? "follows correctly from the tableau before it" : "is right")}.")
            );
        if (objection is not null)
            findings.Add(
                objection with
                {
                    Text =
                        $"{name}. {objection.Text}{(attempt.Faults.Count == 0 ? " Your row operations are right." : "")}",
                    Exhibit = new(before, (attempt.Row, attempt.Column), []),
                }
            );

        (position, mended) = (attempt.Reached, objection is null ? Position.Of(attempt.Expected) : attempt.From);
        if (attempt.Faults is [var first, ..])
        {
            var exhibit = new MarkedTableau(
                position.Exact,
                null,
                [.. attempt.Faults.SelectMany(fault => fault.Columns.Select(j => (fault.Row, j)))]
            );
            findings.Add(
                new(first.Slip, $"{name}{(objection is null ? " is well chosen" : "")}. {Describe(attempt, first)}")
                {
                    Exhibit = exhibit,
                }
            );
        }

        // A pivot to a second optimum is not asked for, so it cannot make up for a slip.
        if (objection is null && attempt.Faults.Count == 0 && before.IsOptimal)
            possible -= 2;
        else
            earned += (objection is null ? 1 : 0) + (attempt.Faults.Count == 0 ? 1 : 0);
    }

    private Phrase Describe(Attempt attempt, Attempt.Fault fault)
    {
        var (before, i, j) = (attempt.From.Exact, fault.Row, fault.Columns[0]);
        var (pivot, factor, right) = (
            before.At(attempt.Row, attempt.Column),
            before.At(i, attempt.Column),
            attempt.Expected.At(i, j)
        );
        var sum =
            i == attempt.Row
                ? $"{before.At(i, j)} ÷ {Operand(pivot)}"
                : (Phrase)($"{before.At(i, j)} − {Operand(factor)} × {Operand(attempt.Expected.At(attempt.Row, j))}");
        Phrase cause = fault.Slip switch
        {
            Slip.NotDivided when i == attempt.Row => $"The pivot row was not divided through by the pivot, {pivot}.",
            Slip.NotDivided => $"You used the pivot row as it was before it was divided by {pivot}.",
            Slip.NotCleared =>
                $"This row was left as it was. Every other row, the objective row too, needs the multiple of the pivot row that leaves 0 in the pivot column.",
            Slip.Sign when fault.Columns.Count > 1 && i != attempt.Row =>
                $"It is a slip of sign: this row needs {factor.Abs()} times the new pivot row {(factor.IsNegative ? "added" : "subtracted")}.",
            Slip.Sign => $"It is a slip of sign.",
            Slip.Rounding => $"It is rounded too roughly. {rounding.Rule}",
            _ => $"It looks like a slip of arithmetic.",
        };
        return $"The first wrong entry is {Place(before, i, j)} (line {Integer(attempt.Rows[i].Line)}): you have {attempt.Rows[i].Entries[j].Value}, but {sum} = {right}. {cause}";

        static Phrase Operand(Fraction value) => value.IsNegative ? $"({value})" : (Phrase)($"{value}");
    }

    private static Phrase Place(Tableau tableau, int i, int j) =>
        $"in {(i == tableau.Rows.Count ? $"the objective row" : (Phrase)($"row {Integer(i + 1)}"))}, {(j == tableau.Width ? $"on the right-hand side" : (Phrase)($"under {Var(tableau.Columns[j])}"))}";

    // Some write out the division and the clearing as separate tableaux. Such a one is unfinished, and the next completes the same pivot.
    private bool IsHalfWay(Attempt? attempt, TypedRow[] typed, TypedRow[]? next) =>
        attempt is not null
        && next is not null
        && Likeliest(position, next) is { } completed
        && new Attempt(position, completed.Row, completed.Column, typed, rounding) is var partial
        && partial.Doubt <= attempt.Doubt
        && partial.Faults.Any(fault => fault.Slip is Slip.NotCleared or Slip.NotDivided)
        && (
            Likeliest(partial.Reached, next) is not { } onward
            || completed.Doubt < onward.Doubt
            || (onward.Row, onward.Column) == (completed.Row, completed.Column)
        );

    private bool TryMiscopied(Attempt? attempt, TypedRow[] typed)
    {
        var changed = Attempt.Differences(position.Exact, typed, rounding);
        if (
            pivots > 0
            || changed.Count > 2
            || 10 * changed.Count > attempt?.Doubt
            || (attempt is not null && attempt.Faults.All(fault => fault.Slip != Slip.Arithmetic) && changed.Count > 1)
        )
            return false;

        var ((i, j), rows) = (changed[0], Attempt.InOrderOf(position.Exact, typed, rounding));
        var text = (Phrase)(
            $"The first tableau is miscopied {Place(start, i, j)}: you have {rows[i].Entries[j].Value} for {position.Exact.At(i, j)}. Your work is followed from your numbers."
        );
        (position, mended, possible) = (
            Position.Of(position.Exact.WithEntries((row, column) => rows[row].Entries[column].Value)),
            position,
            possible + 1
        );
        findings.Add(new(Slip.Arithmetic, text) { Exhibit = new(position.Exact, null, changed) });
        return true;
    }

    private bool TrySkipped(TypedRow[] typed)
    {
        List<Tableau> reached = [position.Exact];
        for (var depth = 1; depth <= MaxSkipped; depth++)
        {
            reached = [.. reached.SelectMany(Successors)];
            if (
                depth > 1
                && reached.Find(tableau => Attempt.Differences(tableau, typed, rounding).Count == 0) is { } found
            )
            {
                findings.Add(
                    new(
                        Slip.SkippedTableau,
                        $"The tableau on line {Integer(typed.Min(row => row.Line))} is right, but it is {Integer(depth)} pivots on from the one before. Show each tableau."
                    )
                );
                (position, mended, pivots, earned, possible) = (
                    Position.Of(found),
                    null,
                    pivots + depth,
                    earned + 2,
                    possible + 2 * depth
                );
                return true;
            }
        }

        return false;

        IEnumerable<Tableau> Successors(Tableau tableau)
        {
            deadline.Check();
            return tableau.ImprovingColumns.SelectMany(j =>
                RatioTest
                    .Primal(tableau, j)
                    .Least()
                    .Where(i => referee.Allows(tableau, i, j))
                    .Select(i => tableau.Pivot(i, j))
            );
        }
    }

    private void Conclude(Status? said, bool isUnread)
    {
        var last = position.Exact;
        if (PivotChoiceChecker.Unlimited(last) is { } column)
        {
            possible += said == Status.Unbounded ? 0 : 1;
            findings.Add(
                said == Status.Unbounded
                    ? new(
                        null,
                        $"The column of {Var(last.Columns[column])} improves and has no positive entry, so you are right to say unbounded."
                    )
                    : new(
                        said is null ? Slip.LeftOut : Slip.WrongStatus,
                        $"In your last tableau the column of {Var(last.Columns[column])} improves the objective and has no positive entry. Write under it what that shows."
                    )
            );
        }
        else if (referee.Choice(last) is var (_, entering))
        {
            possible += 2 * referee.After(last).Take((asked ?? PivotQuestion.MaxPivots + pivots) - pivots).Count();
            if (!isUnread)
                findings.Add(
                    new(
                        Slip.StoppedEarly,
                        $"The objective row still has {last.CostRow[entering]} under {Var(last.Columns[entering])}, and that column has a positive entry, so there is another pivot to make."
                    )
                );
        }
        else if (last.IsFeasible && said is not (null or Status.Optimal))
        {
            possible++;
            findings.Add(
                new(
                    Slip.WrongStatus,
                    $"Your last tableau does not show that the problem is {OptionCatalog.Word(said.Value)}. It is feasible, and no entry of its objective row is negative."
                )
            );
        }
        else if (!last.IsFeasible)
            findings.Add(
                new(
                    null,
                    $"Your last tableau has a negative right-hand side, so its point is not feasible. That is always the sign of an earlier slip."
                )
            );
        else if (!HasSlipped)
            findings.Add(
                new(
                    null,
                    $"No entry of the objective row is negative, so your last tableau is optimal, with {Var(last.Form.Problem.ObjectiveName)} = {last.Objective}."
                )
            );
    }

    private Attempt? Likeliest(Position from, TypedRow[] typed) =>
        Attempt.Likeliest(from, typed, rounding, referee.Allows, deadline);
}
