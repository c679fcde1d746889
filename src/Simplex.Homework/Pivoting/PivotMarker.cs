using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Exercises;
using Simplex.Homework.Kinds;

namespace Simplex.Homework.Pivoting;

/// <summary>
/// Follows a student's tableaux. Each pivot has two points, for the choice and for the arithmetic, and is judged from
/// the student's own last tableau, so that what follows correctly from a slip earns its points.
/// </summary>
/// <param name="given">The tableau to start from.</param>
/// <param name="choiceChecker">Judges the choice of each pivot.</param>
/// <param name="rounding">How close a decimal must be.</param>
/// <param name="pivotsAsked">How many pivots to make; null to carry the method to its end.</param>
/// <param name="deadline">The time left for marking.</param>
internal sealed class PivotMarker(
    Tableau given,
    PivotChoiceChecker choiceChecker,
    Rounding rounding,
    int? pivotsAsked,
    Deadline deadline
)
{
    private const int PointsPerPivot = 2;

    /// <summary>The most pivots that are looked through for a tableau that does not follow by one.</summary>
    private const int MaxPivotsAtOnce = 3;

    private const int MaxMiscopiedEntries = 2;

    private readonly List<Finding> findings = [];
    private StudentTableau current = StudentTableau.Of(given);

    /// <summary>
    /// Where the student would be had their last step been right. They may notice the slip and go on from here.
    /// </summary>
    private StudentTableau? corrected;
    private int pivotsMade;
    private int pointsEarned;
    private int pointsPossible;

    private bool HasSlipped => findings.Exists(finding => finding.Slip is not null);

    private bool HasMadePivotsAsked => pivotsAsked is { } count && pivotsMade >= count;

    /// <summary>Marks the work, for which a right answer takes <paramref name="pivotsNeeded"/> pivots.</summary>
    public Marking Mark(PivotAnswer answer, int pivotsNeeded)
    {
        var tableaux = answer.Tableaux;
        for (var k = 0; k < tableaux.Count && !HasMadePivotsAsked; k++)
            Follow(tableaux[k], tableaux.ElementAtOrDefault(k + 1));

        if (HasMadePivotsAsked)
            return new Marking(Credit(pivotsNeeded), findings);

        if (answer.Fault is { } fault)
            findings.Add(new Finding(Slip.Unreadable, $"The rest could not be read. {fault}"));
        JudgeEnding(answer);
        return new Marking(Credit(pivotsNeeded), findings) { NeedsReview = answer.Fault is not null };
    }

    private Fraction Credit(int pivotsNeeded)
    {
        if (!HasSlipped)
            return 1;

        // Work with a slip is out of at least the pivots needed, so that a slip is never a short cut.
        // It also loses at least one point.
        var outOf = Math.Max(pointsPossible, PointsPerPivot * pivotsNeeded);
        return new Fraction(pointsEarned, Math.Max(outOf, pointsEarned + 1));
    }

    private void Follow(TypedTableau typed, TypedTableau? next)
    {
        deadline.Check();
        if (TryAsCopyOf(current, typed) || TryAsCopyOf(corrected, typed))
            return;

        // A tableau that no pivot gives exactly may be something other than a pivot with a slip in it.
        var attempt = LikeliestNextPivot(typed);
        if (attempt is null || !attempt.IsCorrect)
        {
            if (TryAsMiscopy(typed, attempt) || IsHalfOfPivot(typed, attempt, next) || TryAsSeveralPivots(typed))
                return;
        }

        pivotsMade++;
        pointsPossible += PointsPerPivot;
        if (attempt is null || attempt.IsFarOff)
        {
            findings.Add(PivotFindings.NotAPivot(typed));
            current = StudentTableau.Of(typed.WithBasisOf(attempt?.Expected ?? current.Exact));
            return;
        }

        JudgePivot(attempt);
    }

    private PivotAttempt? LikeliestNextPivot(TypedTableau typed)
    {
        var attempt = LikeliestPivot(current, typed);
        if (corrected is null || attempt is { IsCorrect: true })
            return attempt;

        var afterCorrection = LikeliestPivot(corrected, typed);
        return afterCorrection is { IsCorrect: true } ? afterCorrection : attempt;
    }

    private PivotAttempt? LikeliestPivot(StudentTableau from, TypedTableau typed) =>
        PivotAttempt.Likeliest(from, typed, rounding, choiceChecker, deadline);

    private void JudgePivot(PivotAttempt attempt)
    {
        var before = attempt.From.Exact;
        var objection = choiceChecker.Objection(before, attempt.Row, attempt.Column);
        var isWellChosen = objection is null;
        var isRight = isWellChosen && attempt.IsCorrect;

        if (isRight)
            findings.Add(PivotFindings.RightPivot(pivotsMade, attempt, HasSlipped));
        if (objection is not null)
            findings.Add(PivotFindings.WrongChoice(pivotsMade, attempt, objection));
        if (!attempt.IsCorrect)
            findings.Add(PivotFindings.WrongArithmetic(pivotsMade, attempt, isWellChosen, rounding));

        current = attempt.Reached;
        corrected = isWellChosen ? StudentTableau.Of(attempt.Expected) : attempt.From;

        // A pivot to a second optimum is not asked for, so it cannot make up for a slip.
        if (isRight && before.IsOptimal)
        {
            pointsPossible -= PointsPerPivot;
            return;
        }

        if (isWellChosen)
            pointsEarned++;
        if (attempt.IsCorrect)
            pointsEarned++;
    }

    /// <summary>Goes on from a tableau, if the typed one only writes it out again.</summary>
    private bool TryAsCopyOf(StudentTableau? original, TypedTableau typed)
    {
        if (original is null || !typed.Matches(original.Exact, rounding))
            return false;

        current = StudentTableau.Of(original.Exact, typed.InOrderOf(original.Exact, rounding));
        return true;
    }

    /// <summary>Takes the typed tableau for the first one wrongly copied, unless a pivot explains it better.</summary>
    private bool TryAsMiscopy(TypedTableau typed, PivotAttempt? attempt)
    {
        if (pivotsMade > 0)
            return false;

        var differences = typed.DifferencesFrom(current.Exact, rounding);
        if (differences.Count > MaxMiscopiedEntries)
            return false;

        if (attempt is not null)
        {
            var isPivotLikelier = attempt.Penalty < PivotAttempt.PenaltyPerEntry * differences.Count;
            var hasOnlyNamedSlips = attempt.WrongRows.All(wrong => wrong.Slip != Slip.Arithmetic);
            if (isPivotLikelier || (hasOnlyNamedSlips && differences.Count > 1))
                return false;
        }

        var copy = typed.InOrderOf(current.Exact, rounding).WithBasisOf(current.Exact);
        findings.Add(PivotFindings.Miscopied(current.Exact, copy, differences));
        corrected = current;
        current = StudentTableau.Of(copy);
        pointsPossible++;
        return true;
    }

    // Some write out the division and the clearing as separate tableaux. The first of those is unfinished, and the
    // next completes the same pivot.
    private bool IsHalfOfPivot(TypedTableau typed, PivotAttempt? attempt, TypedTableau? next)
    {
        if (attempt is null || next is null)
            return false;
        if (LikeliestPivot(current, next) is not { } whole)
            return false;

        var half = new PivotAttempt(current, whole.Row, whole.Column, typed, rounding);
        var isUnfinished = half.WrongRows.Any(wrong => wrong.Slip is Slip.NotCleared or Slip.NotDivided);
        if (!isUnfinished || half.Penalty > attempt.Penalty)
            return false;

        // The other reading is that this tableau has a slip, and that the next is a new pivot from it.
        if (LikeliestPivot(half.Reached, next) is not { } onward)
            return true;

        var isSamePivot = onward.Row == whole.Row && onward.Column == whole.Column;
        return isSamePivot || whole.Penalty < onward.Penalty;
    }

    /// <summary>Looks for the typed tableau a few allowed pivots ahead. It earns the points of one pivot.</summary>
    private bool TryAsSeveralPivots(TypedTableau typed)
    {
        var reachable = OnePivotFurther([current.Exact]);
        for (var count = 2; count <= MaxPivotsAtOnce; count++)
        {
            reachable = OnePivotFurther(reachable);
            if (reachable.Find(tableau => typed.Matches(tableau, rounding)) is not { } found)
                continue;

            findings.Add(PivotFindings.SkippedTableaux(typed, count));
            current = StudentTableau.Of(found);
            corrected = null;
            pivotsMade += count;
            pointsEarned += PointsPerPivot;
            pointsPossible += PointsPerPivot * count;
            return true;
        }

        return false;
    }

    private List<Tableau> OnePivotFurther(List<Tableau> tableaux)
    {
        var successors = new List<Tableau>();
        foreach (var tableau in tableaux)
        {
            deadline.Check();
            successors.AddRange(choiceChecker.AllowedSuccessors(tableau));
        }

        return successors;
    }

    /// <summary>
    /// Judges where the work stops, and what it concludes. A wrong or missing conclusion counts as a point not earned.
    /// </summary>
    private void JudgeEnding(PivotAnswer answer)
    {
        var last = current.Exact;
        if (PivotChoiceChecker.UnboundedColumn(last) is { } column)
        {
            JudgeUnboundedEnding(column, answer.Conclusion);
        }
        else if (choiceChecker.NextPivot(last) is { } pivot)
        {
            var maxPivotsLeft = pivotsAsked is { } count ? count - pivotsMade : PivotQuestion.MaxPivots;
            var pivotsLeft = choiceChecker.TableauxAfter(last).Take(maxPivotsLeft).Count();
            pointsPossible += PointsPerPivot * pivotsLeft;

            // The missing pivots may be in the part that could not be read.
            if (answer.Fault is null)
                findings.Add(PivotFindings.StoppedEarly(last, pivot.Column));
        }
        else if (!last.IsFeasible)
        {
            findings.Add(PivotFindings.EndsInfeasible());
        }
        else if (answer.Conclusion is { } conclusion && conclusion != Status.Optimal)
        {
            findings.Add(PivotFindings.MissedOptimum(conclusion));
            pointsPossible++;
        }
        else if (!HasSlipped)
        {
            findings.Add(PivotFindings.EndsOptimal(last));
        }
    }

    private void JudgeUnboundedEnding(int column, Status? conclusion)
    {
        if (conclusion == Status.Unbounded)
        {
            findings.Add(PivotFindings.RightlyUnbounded(current.Exact, column));
            return;
        }

        findings.Add(PivotFindings.MissedUnbounded(current.Exact, column, conclusion));
        pointsPossible++;
    }
}
